using Conformance.Model.IO;

namespace Conformance.Harness.Suites.Workbooks;

/// <summary>The <c>nord2000</c> suite, read from the publisher's four workbooks.</summary>
internal static class WorkbookSuite
{
    public const string Id = "nord2000";

    private const string Credits =
        "B. Plovsing and E. Thysell, Test Cases for Road Traffic Noise Nord2000, Version December 2018 (RL 18-18), "
        + "Miljøstyrelsens Referencelaboratorium for Støjmålinger. "
        + "The figures are those of the workbooks that the user supplied.";

    private static readonly string[] StandingCaveats =
    [
        "The workbook reader has been tried on replicas only, never on the publisher's files. "
            + "It checks what it reads against itself.",
        "No checksum of the 2018 workbooks is known, so their edition is taken from their names and sheets. "
            + "Compare the recorded SHA-256 with that of the publisher's files.",
    ];

    /// <summary>All 120, whichever workbooks there are.</summary>
    public static IReadOnlyList<string> CaseIds { get; } =
        [.. WorkbookKind.All.SelectMany(kind => kind.CaseNames.Select(name => $"{kind.Method}/{name}"))];

    /// <summary>The folder in the user's cache that <c>fetch</c> has filled; null if it has not.</summary>
    /// <remarks>Looking for the folder first spares a run without workbooks the setting up of their kinds.</remarks>
    public static string? FindCached() =>
        WorkbookFolder.Cache() is var cache && Directory.Exists(cache)
            && WorkbookKind.All.Any(kind => WorkbookFolder.Candidates(cache, kind).Length > 0)
            ? cache
            : null;

    public static Suite Load(string folder) =>
        Of([.. WorkbookFolder.Find(folder).Select(file => new Workbook(file.Kind, file.Path, InputFile.ReadBytes(file.Path)))]);

    public static Suite Of(IReadOnlyList<Workbook> workbooks) => new(
        new SuiteInfo
        {
            Id = Id,
            Title = "Nord2000 road traffic test cases (RL 18-18)",
            Credits = Credits,
            CaseIds = CaseIds,
            Provenances = [Provenance.UserSupplied],
            References = [.. workbooks.Select(workbook => workbook.File)],
            Obstacles = [.. Obstacles(workbooks)],
            Edition = string.Join(", ", workbooks.Select(workbook => workbook.Edition.Name).Distinct()),
            Caveats = [.. workbooks.SelectMany(workbook => workbook.Caveats), .. StandingCaveats],
            Declaration = Declaration.Nord2000,
        },
        [.. workbooks.SelectMany(workbook => workbook.Cases)]);

    private static IEnumerable<string> Obstacles(IReadOnlyList<Workbook> workbooks)
    {
        string[] replicas = [.. workbooks.Where(workbook => workbook.Edition.IsReplica).Select(workbook => workbook.File.Name)];
        if (replicas.Length > 0)
        {
            yield return $"The levels are not the published ones: {Words.Some(replicas)} "
                + (replicas.Length == 1 ? "calls itself a replica." : "call themselves replicas.");
        }

        foreach (Workbook workbook in workbooks.Where(workbook => workbook.Edition.Objection is not null))
        {
            yield return $"Only the 2018 edition ({Edition.CurrentDate}) certifies, and {workbook.File.Name} "
                + $"{workbook.Edition.Objection}.";
        }

        foreach (WorkbookKind kind in WorkbookKind.All.Except(workbooks.Select(workbook => workbook.Kind)))
        {
            yield return $"The workbook {kind.FileName} is not in the folder, so its {kind.CaseNames.Count} cases cannot be run.";
        }
    }
}
