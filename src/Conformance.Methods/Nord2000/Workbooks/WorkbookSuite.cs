using System.Collections.Concurrent;
using Conformance.Harness;
using Conformance.Harness.Suites;
using Conformance.Model.IO;

namespace Conformance.Methods.Nord2000.Workbooks;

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
    public static IReadOnlyList<string> CaseIdsOf(string suiteId) =>
        [.. WorkbookKind.All.SelectMany(kind => kind.CaseNames.Select(name => kind.CaseId(suiteId, name)))];

    /// <summary>The folder in the user's cache that <c>fetch</c> has filled; null if it has not.</summary>
    /// <remarks>Looking for the folder first spares a run without workbooks the setting up of their kinds.</remarks>
    public static string? FindCached() =>
        WorkbookFolder.Cache() is var cache && Directory.Exists(cache)
            && WorkbookKind.All.Any(kind => WorkbookFolder.Candidates(cache, kind).Length > 0)
            ? cache
            : null;

    public static Suite Load(string folder)
    {
        WorkbookFolder.Require(folder);
        var unreadable = new ConcurrentDictionary<WorkbookKind, Problem>();
        Workbook?[] workbooks = ReadEach(WorkbookKind.All, kind =>
        {
            try
            {
                return Read(folder, kind);
            }
            catch (InputException problem)
            {
                // A record names files, never this machine's paths.
                string message = problem.Message.Replace(Path.Join(folder, " ")[..^1], "", StringComparison.Ordinal);
                unreadable[kind] = new Problem(message, [.. kind.CaseNames.Select(name => kind.CaseId(Id, name))]);
                return null;
            }
        });
        Suite suite = Of([.. workbooks.OfType<Workbook>()], unreadable);
        return suite.Info.References is [_, ..] files
            ? suite with { Info = suite.Info with { Origin = FetchNotes.Describe(folder, files) } }
            : suite;
    }

    /// <summary>Reads the workbooks side by side.</summary>
    public static T[] ReadEach<T>(IEnumerable<WorkbookKind> kinds, Func<WorkbookKind, T> read)
    {
        Task<T>[] reading = [.. kinds.Select(kind => Task.Run(() => read(kind)))];
        return Array.ConvertAll(reading, task => task.GetAwaiter().GetResult());
    }

    public static Suite Of(IReadOnlyList<Workbook> workbooks, IReadOnlyDictionary<WorkbookKind, Problem>? unreadable = null)
    {
        unreadable ??= new Dictionary<WorkbookKind, Problem>();
        string[] caveats = [.. workbooks.SelectMany(workbook => workbook.Caveats)];
        var info = new SuiteInfo
        {
            Id = Id,
            Title = "Nord2000 road traffic test cases (RL 18-18)",
            Credits = Credits,
            CaseIds = CaseIdsOf(Id),
            Provenances = [Provenance.UserSupplied],
            References = [.. workbooks.Select(workbook => workbook.File)],
            ReasonsNotToCertify = [.. ReasonsNotToCertify(workbooks, unreadable.Keys)],
            Edition = string.Join(", ", workbooks.Select(workbook => workbook.Edition.Name).Distinct()),
            Caveats = [.. caveats, .. StandingCaveats],
            Problems =
            [
                .. WorkbookKind.All.Where(unreadable.ContainsKey).Select(kind => unreadable[kind]),
                .. workbooks.SelectMany(workbook => workbook.Problems),
            ],
            Declaration = Nord2000Family.Declaration,
        };
        return new Suite(info, [.. workbooks.SelectMany(workbook => workbook.Cases)]) { Warnings = caveats };
    }

    // Null if the folder does not have it.
    private static Workbook? Read(string folder, WorkbookKind kind)
    {
        string[] paths = WorkbookFolder.Candidates(folder, kind);
        if (paths.Length == 0)
        {
            return null;
        }

        // A copy's name is the longer one.
        string path = paths.MinBy(each => each.Length)!;
        byte[] bytes = InputFile.ReadBytes(path);
        string names = Words.List(paths.Select(each => Path.GetFileName(each)));
        if (paths.Any(other => other != path && !InputFile.ReadBytes(other).SequenceEqual(bytes)))
        {
            throw new InputException($"More than one file could be the {kind.Title} workbook: {names}. Keep one.");
        }

        var workbook = new Workbook(kind, Path.GetFileName(path), bytes);
        if (paths.Length > 1)
        {
            workbook.AddCaveat($"The files {names} are the same, byte for byte.");
        }

        return workbook;
    }

    private static IEnumerable<string> ReasonsNotToCertify(
        IReadOnlyList<Workbook> workbooks, IEnumerable<WorkbookKind> unreadable)
    {
        string[] replicas = [.. workbooks.Where(workbook => workbook.Edition.IsReplica).Select(workbook => workbook.File.Name)];
        if (replicas.Length > 0)
        {
            yield return $"The levels are not the published ones: {Words.List(replicas)} "
                + (replicas.Length == 1 ? "calls itself a replica." : "call themselves replicas.");
        }

        foreach (Workbook workbook in workbooks.Where(workbook => workbook.Edition.Objection is not null))
        {
            yield return $"Only the 2018 edition ({Edition.CurrentDate}) certifies, and {workbook.File.Name} "
                + $"{workbook.Edition.Objection}.";
        }

        foreach (WorkbookKind kind in WorkbookKind.All.Except(workbooks.Select(workbook => workbook.Kind)).Except(unreadable))
        {
            yield return $"The workbook {kind.FileName} is not in the folder, so its {kind.CaseNames.Count} cases cannot be run.";
        }
    }
}
