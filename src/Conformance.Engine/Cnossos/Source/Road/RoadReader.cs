using System.Globalization;
using Conformance.Engine.Cnossos.Source.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Source.Road;

/// <summary>Reads a road input, refuses what is impossible and warns of what is odd.</summary>
internal static class RoadReader
{
    private const double MaxLikelySpeed = 150;
    private const double MaxLikelyTemperature = 50;

    /// <summary>An input of <c>cnossos/road</c>. See <see cref="Editions.Of"/> for its edition.</summary>
    public static RoadSegment Read(JsonField input, Edition edition, List<string> warnings)
    {
        input.Only("edition", "temperature", "slope", "surface", "studded_months", "junction", "traffic", "catalogue");
        return Read(new JsonInputField(input), edition, RoadCatalogue.Of(input, edition), warnings);
    }

    public static RoadSegment Read(InputField input, Edition edition, RoadCatalogue catalogue, List<string> warnings)
    {
        InputField? surfaceId = input.RequiredInXml("surface", "Surface");
        surfaceId = surfaceId is XmlField element ? element["Ref"] : surfaceId;
        RoadSurface surface = surfaceId is null
            ? catalogue.Surfaces.Get("0", warnings)
            : catalogue.Surfaces.Find(surfaceId, warnings);
        InputField? junction = input.Optional("junction", "SpeedVariations")?.Only("type", "distance");
        int junctionType = ReadJunctionType(junction, warnings);
        Dictionary<string, InputField> entries = ReadEntries(input, catalogue, warnings);
        double referenceTemperature = catalogue.Constants.Get(RoadCatalogue.ReferenceTemperature, warnings);
        var segment = new RoadSegment
        {
            Edition = edition,
            Height = catalogue.Constants.Get(RoadCatalogue.SourceHeight, warnings),
            ReferenceSpeed = catalogue.Constants.Get(RoadCatalogue.ReferenceSpeed, warnings),
            ReferenceTemperature = edition == Edition.Reference ? Math.Truncate(referenceTemperature) : referenceTemperature,
            Temperature = ReadTemperature(input, warnings),
            Slope = input.Optional("slope", "Slope")?.Number(-1000, 1000) ?? 0,
            SurfaceId = surfaceId?.Text() ?? "0",
            StuddedMonths = ReadMonths(input.Optional("studded_months", "Tstudded"), edition, warnings),
            JunctionType = junctionType,
            JunctionDistance = junction?.Optional("distance", "Distance")?.Number()
                ?? (junctionType == 0 ? 0 : NumberOrZero(junction!, "distance", "Distance", warnings)),
            Traffic = [.. catalogue.Categories.Ids.Select(Traffic)],
        };
        return segment.Emitting.Any()
            ? segment
            : throw input.Error($"the source is silent and has no level: {WhySilent(segment)}");

        RoadTraffic Traffic(string id)
        {
            string junctionId = RoadCatalogue.JunctionId(junctionType.ToString(CultureInfo.InvariantCulture), id);
            JunctionCoefficients? coefficients =
                junctionType != 0 && catalogue.Junctions.Has(junctionId) ? catalogue.Junctions.Get(junctionId, warnings) : null;
            var traffic = new RoadTraffic(id, catalogue.Categories.Get(id, warnings), surface[id], coefficients, 0, 0, 0);
            traffic = entries.TryGetValue(id, out InputField? entry) ? ReadFlow(entry, traffic, edition, warnings) : traffic;
            return junctionType == 0 || coefficients is not null || !traffic.Emits(edition)
                ? traffic
                : throw junction!["type", "Type"].Error($"the catalogue has no junction {UserText.Truncate(junctionId)}.");
        }
    }

    private static Dictionary<string, InputField> ReadEntries(InputField input, RoadCatalogue catalogue, List<string> warnings)
    {
        Dictionary<string, InputField> entries = [];
        foreach (InputField entry in input.Items("traffic", "Category"))
        {
            InputField category = entry.Only("category", "Q", "v", "studded_fraction")["category", "Ref"];
            string id = category.Text();
            if (!catalogue.Categories.Has(id))
            {
                category.WarnOrThrow(catalogue.Categories.Unknown(id), "That traffic is left out.", warnings);
                (entry as XmlField)?.Parts.Clear();
            }
            else if (entries.Remove(id, out InputField? earlier))
            {
                category.WarnOrThrow(
                    $"category '{UserText.Truncate(id)}' is given twice.", "This entry replaces the earlier one.", warnings);
                (earlier as XmlField)?.Parts.Clear();
            }

            entries[id] = entry;
        }

        return entries;
    }

    private static RoadTraffic ReadFlow(InputField entry, RoadTraffic traffic, Edition edition, List<string> warnings)
    {
        InputField? speed = entry.Optional("v", "V");
        traffic = traffic with
        {
            Flow = entry.Optional("Q")?.Number(0, SourceLimits.Flow) ?? NumberOrZero(entry, "Q", "Q", warnings),
            Speed = speed?.Number(0, SourceLimits.Speed) ?? NumberOrZero(entry, "v", "V", warnings),
            StuddedFraction = entry.Optional("studded_fraction", "Fstud")?.Number(0, 1) ?? 0,
        };
        string? oddity = traffic switch
        {
            { Flow: 0 } => null,
            { Speed: 0 } => "has a flow but no speed, and is left out.",
            _ when !traffic.Emits(edition) => "has no coefficients in this edition, and is left out.",
            { Speed: < CategoryEmission.MinSpeed } => "has a speed under 20 km/h, where the method ends. "
                + (edition == Edition.Reference ? "It is used as it is." : "A vehicle's sound power is that of 20 km/h."),
            { Speed: > MaxLikelySpeed } =>
                "has a speed well above the 130 km/h that the tables are made for. It is used as it is.",
            _ => null,
        };
        if (oddity is not null)
        {
            warnings.Add((speed ?? entry).Message($"category '{UserText.Truncate(traffic.Id)}' {oddity}"));
        }

        return traffic;
    }

    private static int ReadJunctionType(InputField? junction, List<string> warnings)
    {
        if (junction is null or XmlField { Parts: [] })
        {
            return 0;
        }

        double type = junction.Optional("type", "Type")?.Number(0, 9) ?? NumberOrZero(junction, "type", "Type", warnings);
        return double.IsInteger(type) ? (int)type : throw junction["type", "Type"].Error("must be a whole number.");
    }

    private static double ReadTemperature(InputField input, List<string> warnings)
    {
        InputField? field = input.Optional("temperature", "Taverage");
        double temperature = field?.Number(-273.15, 1000) ?? input.DefaultFor("Taverage", neutral: 20, warnings);
        if (Math.Abs(temperature) > MaxLikelyTemperature)
        {
            warnings.Add(field!.Message("is an unlikely mean temperature in °C. It is used as it is."));
        }

        return temperature;
    }

    private static double ReadMonths(InputField? field, Edition edition, List<string> warnings)
    {
        double months = field?.Number(0, 12) ?? 0;
        if (edition != Edition.Reference || double.IsInteger(months))
        {
            return months;
        }

        warnings.Add(field!.Message($"the reference edition takes whole months, so this counts as {(int)months}."));
        return Math.Truncate(months);
    }

    // A missing part is an error in JSON. In XML it counts as 0, as in the reference program.
    private static double NumberOrZero(InputField parent, string json, string xml, List<string> warnings) =>
        parent is XmlField ? parent.DefaultFor(xml, neutral: 0, warnings) : parent[json].Number();

    private static string WhySilent(RoadSegment segment) =>
        !segment.Traffic.Any(traffic => traffic.Flow > 0) ? "there is no traffic, as no known category has a flow Q above 0."
        : !segment.Traffic.Any(traffic => traffic is { Flow: > 0, Speed: > 0 }) ? "no category with a flow has a speed above 0."
        : $"the categories with traffic have no coefficients in edition {segment.Edition.Name()}.";
}
