using System.Xml.Linq;
using Conformance.Exchange.Spreadsheets;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Adapters.Consoles;

/// <summary><c>cnossos/road</c> in the reference program's files. The method's schema names each field's counterpart.</summary>
internal sealed class RoadFormat : SourceFormat
{
    private const string ReferenceSurface = "0";
    private const string Zeros = "0 0 0 0 0 0 0 0";

    private static readonly string[] CatalogueFields =
        ["reference_speed", "source_height", "reference_temperature", "categories", "surfaces"];

    private static readonly Dictionary<string, string> Tables = new()
    {
        ["Total rolling noise correction"] = "rolling_correction",
        ["Total rolling noise"] = "rolling",
        ["Total propulsion noise correction"] = "propulsion_correction",
        ["Total propulsion noise"] = "propulsion",
        ["Lw;eq,i,m - Total result"] = "line",
    };

    public override string Kind => "road";

    public override string[] CatalogueFiles => ["CNOSSOS_Road_Params.xml", "CNOSSOS_Road_Surfaces.xml"];

    public override string PlainInput => """{"traffic": [{"category": "1", "Q": 1000, "v": 70}]}""";

    // The reference keeps the last entry of a category.
    public override Extension[] Extensions { get; } =
    [
        new(
            "a repeated category",
            input => input["traffic"].Items().CountBy(traffic => traffic["category"].Text()).Any(each => each.Value > 1),
            """{"traffic": [{"category": "1", "Q": 1000, "v": 70}]}""",
            """{"traffic": [{"category": "1", "Q": 1000, "v": 70}, {"category": "1", "Q": 1000, "v": 70}]}"""),
    ];

    // Every element is written, since the reference takes one that is left out as 0, or crashes.
    public override XElement Input(JsonField input)
    {
        input.Only("edition", "temperature", "slope", "surface", "studded_months", "junction", "traffic", "catalogue");
        JsonField? junction = input.Optional("junction")?.Only("type", "distance");
        return new("SourceDefinition", Version(), new XElement(
            "RoadSegment",
            new XElement("Test", true),
            new XElement("Taverage", Number(input, "temperature", 20)),
            new XElement("Slope", Number(input, "slope", 0)),
            new XElement("Surface", new XAttribute("Ref", Surface(input))),
            new XElement("Tstudded", Number(input, "studded_months", 0)),
            new XElement(
                "SpeedVariations",
                new XElement("Distance", Plain(junction?["distance"].Number() ?? 100)),
                new XElement("Type", junction?["type"].Integer() ?? 0)),
            input["traffic"].Items().Select(traffic => new XElement(
                "Category",
                new XAttribute("Ref", traffic.Only("category", "Q", "v", "studded_fraction")["category"].Text()),
                new XElement("Q", Plain(traffic["Q"].Number())),
                new XElement("V", Plain(traffic["v"].Number())),
                new XElement("Fstud", Number(traffic, "studded_fraction", 0))))));
    }

    public override string? LackingRecord(JsonField input, JsonField catalogue) => input["traffic"].Items()
        .Select(traffic => Lacking(catalogue, "categories", traffic["category"].Text()))
        .Append(Lacking(catalogue, "surfaces", Surface(input)))
        .FirstOrDefault(lacking => lacking is not null);

    public override XElement[] Catalogues(JsonField catalogue, double gain) =>
    [
        new(
            "RoadParameters",
            Version(),
            new XElement("Vref", Number(catalogue.Only(CatalogueFields), "reference_speed", 70)),
            new XElement("Hsrc", Number(catalogue, "source_height", 0.05)),
            new XElement("Tref", Number(catalogue, "reference_temperature", 20)),
            new XElement("VehicleDefinition", Records(catalogue, "categories", Definition)),
            new XElement("GradientCalculation", Records(catalogue, "categories", Gradient)),
            new XElement("EmissionAB", Records(catalogue, "categories", (id, category) => Category(
                id,
                Term("Ar", category, "rolling", "A", gain),
                Term("Br", category, "rolling", "B"),
                Term("Ap", category, "propulsion", "A", gain),
                Term("Bp", category, "propulsion", "B")))),
            new XElement("SpeedVariations", Records(catalogue, "categories", (id, category) => Category(
                id, Records(category, "junctions", Junction))))),
        new("RoadSurfaceParameters", Version(), new XElement("RoadSurfaces", Records(catalogue, "surfaces", (id, surface) => new(
            "Surface",
            Heading(id, surface, "min_speed", "max_speed", "categories"),
            surface.Optional("min_speed") is { } min ? new XAttribute("Vmin", Plain(min.Number())) : null,
            surface.Optional("max_speed") is { } max ? new XAttribute("Vmax", Plain(max.Number())) : null,
            Records(surface, "categories", SurfaceTerms))))),
    ];

    // A table has a row Cat0 to Cat9 for each place in the catalogue; the file's first table says which category each is.
    public override IEnumerable<(string Name, double[] Levels)> Intermediates(JsonField input, IEnumerable<string[]> rows)
    {
        HashSet<string> used = [.. input["traffic"].Items()
            .Where(traffic => traffic["Q"].Number() > 0 && traffic["v"].Number() > 0)
            .Select(traffic => traffic["category"].Text())];
        var ids = new Dictionary<string, string>();
        var found = new OrderedDictionary<(string Id, string Term), double[]>();
        string? term = null;
        foreach (string[] row in rows)
        {
            if (row is [var title])
            {
                term = Tables.GetValueOrDefault(title);
            }
            else if (row is [['C', 'a', 't', _, ..] place, var id, _, _, _])
            {
                ids.TryAdd(place, id);
            }
            else if (term is not null && ids.GetValueOrDefault(row[0]) is { } category && used.Contains(category)
                && ConsoleOutput.Spectrum(row[1..], Bands.Octaves.Count) is { } levels)
            {
                found[(category, term)] = levels;
            }
        }

        // A term that a category does not have is printed as zeros, and so is its correction.
        return found
            .Where(each => found.GetValueOrDefault((each.Key.Id, each.Key.Term.Split('_')[0]))?.Any(level => level != 0) == true)
            .Select(each => ($"category_{each.Key.Id}_{each.Key.Term}", each.Value));
    }

    // The method's surface ids ignore letter case, and the reference's do not.
    private static string Surface(JsonField input)
    {
        string id = input.Optional("surface")?.Text() ?? ReferenceSurface;
        string[] known =
        [
            .. (input.Optional("catalogue")?.Optional("surfaces")?.Properties() ?? []).Select(surface => surface.Name),
            .. Enumerable.Range(1, 14).Select(number => $"NL{number:00}"),
        ];
        return known.Contains(id) ? id : Array.Find(known, each => each.Equals(id, StringComparison.OrdinalIgnoreCase)) ?? id;
    }

    private static XElement Category(string id, params object[] content) => new("Category", new XAttribute("Ref", id), content);

    private static XAttribute Copy(JsonField record, string field) => new(field, Plain(record[field].Number()));

    private static XAttribute Term(string name, JsonField category, string term, string field, double gain = 0) =>
        new(name, category.Optional(term)?.Only(term == "rolling" ? ["A", "B", "K"] : ["A", "B"]) is { } given
            ? Spectrum(given[field], gain)
            : Zeros);

    private static XElement Definition(string id, JsonField category) => new(
        "Category",
        Heading(id, category, "rolling", "propulsion", "studs", "gradient", "junctions"),
        new XAttribute("RollingNoise", category.Optional("rolling") is not null),
        new XAttribute("PropulsionNoise", category.Optional("propulsion") is not null),
        new XAttribute("Studded", category.Optional("studs") is not null),
        Term("Astudded", category, "studs", "A"),
        Term("Bstudded", category, "studs", "B"),
        Term("Ksurface", category, "rolling", "K"));

    private static XElement Gradient(string id, JsonField category)
    {
        JsonField? gradient = category.Optional("gradient")?.Only("downhill", "uphill");
        return Category(
            id,
            new XAttribute("calc", gradient is not null),
            Branch("Low", gradient?["downhill"]),
            Branch("High", gradient?["uphill"]));

        static XObject[] Branch(string name, JsonField? branch) =>
        [
            new XAttribute(name, Number(branch?.Only("threshold", "a1", "a2", "a3"), "threshold", 0)),
            new XElement(
                name,
                new XAttribute("a1", Number(branch, "a1", 0)),
                new XAttribute("a2", Number(branch, "a2", 1)),
                new XAttribute("UseSpeed", branch?.Optional("a3") is not null),
                new XAttribute("a3", Number(branch, "a3", 0))),
        ];
    }

    private static XElement Junction(string type, JsonField junction) =>
        new("Type", new XAttribute("k", type), Copy(junction.Only("Cr", "Cp"), "Cr"), Copy(junction, "Cp"));

    private static XElement SurfaceTerms(string category, JsonField terms) =>
        Category(category, new XAttribute("A", Spectrum(terms.Only("A", "B")["A"])), Copy(terms, "B"));
}
