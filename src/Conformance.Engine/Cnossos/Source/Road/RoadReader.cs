using System.Globalization;
using Conformance.Engine.Cnossos.Source.Input;
using Conformance.Engine.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Source.Road;

/// <summary>Reads a road input, and refuses what is impossible. <see cref="RoadWarnings"/> looks for what is odd.</summary>
internal static class RoadReader
{
    private const string ReferenceSurface = "0";

    private static readonly string[] JunctionFields = ["type", "distance"];
    private static readonly string[] EntryFields = ["category", "Q", "v", "studded_fraction"];

    /// <summary>One period of a line, in the form of <c>cnossos/road</c>. With no slope it has those of its pieces.</summary>
    /// <exception cref="InputException">Lists the errors, one a line.</exception>
    public static RoadSegment Read(JsonField input, Edition edition, List<string> warnings) =>
        InputProblems.Collect(warnings, problems => Read(input, edition, problems, maySlope: input.Optional("slope") is null));

    /// <summary>An input of <c>cnossos/road</c>.</summary>
    public static RoadSegment Read(JsonField input, Edition edition, InputProblems problems, bool maySlope = false) =>
        Read(new JsonInputField(input), edition, RoadCatalogue.Of(input, edition, problems), problems, maySlope);

    /// <param name="maySlope">Whether the caller will give the segment another slope.</param>
    public static RoadSegment Read(
        InputField field, Edition edition, RoadCatalogue catalogue, InputProblems problems, bool maySlope = false)
    {
        var input = new PartReader(
            field, problems, "edition", "temperature", "slope", "surface", "studded_months", "junction", "traffic", "catalogue");
        string? surfaceId = input.RequiredInXml(
            "surface", "Surface", id => catalogue.Surfaces.IdInAnyCase(id is XmlField xml ? xml["Ref"] : id), ReferenceSurface);
        RoadSurface? surface = surfaceId is null ? null : problems.Try(() => catalogue.Surfaces.Get(surfaceId, problems));
        PartReader? junction = input.Open(field.Optional("junction", "SpeedVariations"), JunctionFields);
        int junctionType = junction is null or { Owner: XmlField { Parts: [] } }
            ? 0
            : (int)junction.NumberOrZeroInXml("type", "Type", ReadJunctionType);
        RoadEntry[] entries = ReadEntries(input, edition, catalogue);
        ILookup<string, RoadEntry> byCategory = entries.ToLookup(entry => entry.Id);
        var segment = new RoadSegment
        {
            Edition = edition,
            Temperature = input.NumberOrZeroInXml("temperature", "Taverage", part => part.Number(-273.15, 1000), neutral: 20),
            Slope = input.Optional("slope", "Slope", part => part.Number(-1000, 1000), 0),
            SurfaceId = surfaceId!,
            StuddedMonths = input.Optional("studded_months", "Tstudded", part => ReadMonths(part, edition, problems), 0),
            JunctionType = junctionType,
            JunctionDistance = junctionType == 0
                ? junction?.Optional("distance", "Distance", part => part.Number(), 0) ?? 0
                : junction!.NumberOrZeroInXml("distance", "Distance", part => part.Number()),
            Traffic = [.. problems.Each([.. catalogue.Categories.Ids], Traffic).SelectMany(traffic => traffic)],
            Height = catalogue.Constants.Get(RoadCatalogue.SourceHeight, problems),
            ReferenceSpeed = catalogue.Constants.Get(RoadCatalogue.ReferenceSpeed, problems),
            ReferenceTemperature = ReferenceTemperature(catalogue, edition, problems),
        };
        problems.ThrowIfErrors();
        new RoadWarnings(segment, surface!, problems).Check(field, byCategory, maySlope);
        return segment.Emitting.Any()
            ? segment
            : throw field.Error($"the source is silent and has no level: {WhySilent(segment)}");

        RoadTraffic[] Traffic(string id)
        {
            string junctionId = RoadCatalogue.JunctionId(junctionType.ToString(CultureInfo.InvariantCulture), id);
            JunctionCoefficients? coefficients =
                junctionType != 0 && catalogue.Junctions.Has(junctionId) ? catalogue.Junctions.Get(junctionId, problems) : null;
            var none = new RoadTraffic(
                id, catalogue.Categories.Get(id, problems), surface?[id] ?? SurfaceCorrection.None, coefficients, 0, 0, 0);
            RoadTraffic[] traffic = byCategory.Contains(id) ? [.. byCategory[id].Select(entry => entry.Of(none))] : [none];
            return junctionType == 0 || coefficients is not null || !Array.Exists(traffic, each => each.Emits(edition))
                ? traffic
                : throw junction!.Owner["type", "Type"].Error($"the catalogue has no junction {UserText.Truncate(junctionId)}.");
        }
    }

    private static RoadEntry[] ReadEntries(PartReader input, Edition edition, RoadCatalogue catalogue)
    {
        PartReader[] entries = input.Items("traffic", "Category", EntryFields);
        HashSet<string> seen = [];
        return input.Problems.Each(input.IsXml ? LastOfEachKnown(entries, catalogue) : entries, entry => new RoadEntry(
            entry.Required("category", "Ref", ReadId),
            entry.NumberOrZeroInXml("Q", "Q", flow => flow.Number(0, SourceLimits.Flow)),
            entry.NumberOrZeroInXml("v", "V", speed => speed.Number(0, SourceLimits.Speed)),
            entry.Optional("studded_fraction", "Fstud", fraction => fraction.Number(0, 1), 0),
            entry.Owner));

        string ReadId(InputField category) =>
            category.Text() is var id && !catalogue.Categories.Has(id) ? throw category.Error(catalogue.Categories.Unknown(id))
            : seen.Add(id) || edition != Edition.Reference ? id
            : throw category.Error(
                $"category '{UserText.Truncate(id)}' is given twice. The legal editions add such entries; the reference cannot.");
    }

    // This is what the reference program makes of its own files, without a word.
    private static PartReader[] LastOfEachKnown(PartReader[] entries, RoadCatalogue catalogue)
    {
        OrderedDictionary<string, PartReader> kept = [];
        foreach (PartReader entry in entries)
        {
            if (entry.Required("category", "Ref", part => part) is not { } category)
            {
                continue;
            }

            string id = category.Text();
            if (!catalogue.Categories.Has(id))
            {
                Drop(entry, category.Message($"{catalogue.Categories.Unknown(id)} That traffic is left out."));
                continue;
            }

            if (kept.TryGetValue(id, out PartReader? earlier))
            {
                string remark = $"category '{UserText.Truncate(id)}' is given twice. This entry replaces the earlier one.";
                Drop(earlier, category.Message(remark));
            }

            kept[id] = entry;
        }

        return [.. kept.Values];

        static void Drop(PartReader entry, string warning)
        {
            entry.Problems.Warn(warning);
            ((XmlField)entry.Owner).Parts.Clear();
        }
    }

    private static double ReadJunctionType(InputField field) =>
        field.Number(0, 9) is var type && double.IsInteger(type) ? type : throw field.Error("must be a whole number.");

    private static double ReadMonths(InputField field, Edition edition, InputProblems problems)
    {
        double months = field.Number(0, 12);
        if (edition != Edition.Reference || double.IsInteger(months))
        {
            return months;
        }

        problems.Warn(field.Message($"the reference edition takes whole months, so this counts as {(int)months}."));
        return Math.Truncate(months);
    }

    private static double ReferenceTemperature(RoadCatalogue catalogue, Edition edition, InputProblems problems)
    {
        double given = catalogue.Constants.Get(RoadCatalogue.ReferenceTemperature, problems);
        return edition == Edition.Reference ? Math.Truncate(given) : given;
    }

    private static string WhySilent(RoadSegment segment) =>
        !segment.Traffic.Any(traffic => traffic.Flow > 0) ? "there is no traffic, as no known category has a flow Q above 0."
        : !segment.Traffic.Any(traffic => traffic is { Flow: > 0, Speed: > 0 }) ? "no category with a flow has a speed above 0."
        : $"the categories with traffic have no coefficients in edition {segment.Edition.Name()}.";
}

/// <summary>One entry of the traffic as it was read, and where it stands.</summary>
internal sealed record RoadEntry(string Id, double Flow, double Speed, double StuddedFraction, InputField Place)
{
    public RoadTraffic Of(RoadTraffic category) =>
        category with { Flow = Flow, Speed = Speed, StuddedFraction = StuddedFraction };
}
