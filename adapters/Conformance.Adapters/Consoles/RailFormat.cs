using System.Xml.Linq;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Adapters.Consoles;

/// <summary><c>cnossos/rail</c> in the reference program's files. The method's schema names each field's counterpart.</summary>
internal sealed class RailFormat : SourceFormat
{
    // The reference takes a radius that is left out as 0, and adds squeal.
    private const double StraightRadius = 100_000;
    private const double AerodynamicOnset = 200;

    private static readonly string[] Sources = ["A", "B"];
    private static readonly string[] Conditions = ["Constant", "Accelerating", "Decelerating", "Idling"];

    private static readonly (string Json, string Xml)[] TrackIds =
    [
        ("track_transfer", "TrackTransferID"),
        ("structure_transfer", "StructureTransferID"),
        ("rail_roughness", "RailRoughnessID"),
        ("impact", "ImpactNoiseID"),
        ("bridge", "BridgeConstantID"),
    ];

    private static readonly (string Json, string Xml)[] VehicleIds =
    [
        ("vehicle_transfer", "RefTransfer"), ("contact_filter", "RefContact"), ("wheel_roughness", "RefRoughness"),
        ("traction", "RefTraction"), ("aerodynamic", "RefAerodynamic"),
    ];

    public override string Kind => "rail";

    public override string[] CatalogueFiles => ["CNOSSOS_Rail_Track.xml", "CNOSSOS_Rail_Vehicles.xml"];

    public override string PlainInput => """
        {"track": {"track_transfer": "3", "structure_transfer": "3", "rail_roughness": "3", "impact": "1", "bridge": "1"},
         "vehicles": [{"vehicle": "3", "condition": "constant", "Q": 10, "v": 100}]}
        """;

    public override Extension[] Extensions => RailExtensions.All;

    // Every attribute is written, since the reference complains of, or crashes on, one that is left out.
    public override XElement Input(JsonField input)
    {
        input.Only("edition", "source", "idling", "reference_time", "track", "vehicles", "catalogue");
        JsonField track = input["track"].Only(
        [
            "section_length", "vertical_angle", "horizontal_angle", "curve_radius", "curve_length", "turnout",
            .. TrackIds.Select(id => id.Json),
        ]);
        JsonField[] vehicles = input["vehicles"].Items();
        return new(
            "CNOSSOS_Rail_Input",
            Version(),
            new XElement("Test", true),
            new XElement("Tref", Needed(vehicles.Any(Idles), input, "reference_time", 12)),
            new XElement("Source", Source(input)),
            new XElement("Idling", IsIdling(input)),
            new XElement(
                "Track",
                new XAttribute("SectionLength", Needed(vehicles.Any(Idles), track, "section_length", 100)),
                new XAttribute("VerticalAngle", Number(track, "vertical_angle", 0)),
                new XAttribute("HorizontalAngle", Number(track, "horizontal_angle", 90)),
                new XAttribute("CurveRadius", Number(track, "curve_radius", StraightRadius)),
                track.Optional("curve_length") is { } length ? new XAttribute("CurveLength", Plain(length.Number())) : null,
                track.Optional("turnout")?.Boolean() == true ? new XAttribute("Turnout", true) : null,
                References(track, TrackIds)),
            new XElement("Vehicles", vehicles.Select(Entry)));
    }

    public override string? LackingRecord(JsonField input, JsonField catalogue) => TrackIds
        .Select(id => Lacking(catalogue, id.Json, input["track"][id.Json].Text()))
        .Concat(input["vehicles"].Items().Select(entry => entry["vehicle"].Text()).SelectMany(vehicle =>
            Lacking(catalogue, "vehicles", vehicle) is { } lacking
                ? [lacking]
                : VehicleIds.Select(id => Lacking(catalogue, id.Json, catalogue["vehicles"][vehicle][id.Json].Text()))))
        .FirstOrDefault(lacking => lacking is not null);

    public override XElement[] Catalogues(JsonField catalogue, double gain)
    {
        catalogue.Only(["source_heights", "vehicles", .. TrackIds.Concat(VehicleIds).Select(id => id.Json)]);
        JsonField? heights = catalogue.Optional("source_heights")?.Only(Sources);
        return
        [
            new(
                "TrackParameters",
                Version(),
                Spectra("track_transfer", "TrackTransfer", "Track", gain),
                Spectra("structure_transfer", "StructureTransfer", "Structure", gain),
                Spectra("rail_roughness", "RailRoughness", "Rail"),
                Table("impact", "ImpactNoise", "Impact", ["joint_density", "values"], impact =>
                    [new XAttribute("JointDensity", Plain(impact["joint_density"].Number())), Values(impact)]),
                Table("bridge", "BridgeConstant", "Bridge", ["constant", "transfer"], bridge =>
                [
                    new XAttribute("Value", Number(bridge, "constant", 0)),
                    bridge.Optional("transfer") is { } transfer ? new XAttribute("Values", Spectrum(transfer, gain)) : null,
                ])),
            new(
                "RailParameters",
                Version(),
                new XElement("h1", Number(heights, "A", 0.5)),
                new XElement("h2", Number(heights, "B", 4)),
                Table("vehicles", "VehicleDefinition", "Vehicle", ["axles", .. VehicleIds.Select(id => id.Json)], vehicle =>
                    [new XAttribute("Axles", Plain(vehicle["axles"].Number())), References(vehicle, VehicleIds)]),
                Spectra("vehicle_transfer", "VehicleTransfer", "Transfer", gain),
                Spectra("contact_filter", "ContactFilter", "Contact"),
                Spectra("wheel_roughness", "WheelRoughness", "Roughness"),
                Table("traction", "TractionNoise", "Traction", Sources, traction => BySource(traction, source =>
                    Conditions.Select(condition => Traction(source, condition)))),
                Table("aerodynamic", "AerodynamicNoise", "Aerodynamic", Sources, aerodynamic => BySource(aerodynamic, source =>
                [
                    new("V0", Plain(source.Only("v0", "alpha", "values")["v0"].Number())),
                    new("Alpha", Plain(source["alpha"].Number())),
                    Values(source, gain),
                ]))),
        ];

        XElement Table(string json, string xml, string item, string[] fields, Func<JsonField, object?[]> content) => new(
            xml,
            Records(catalogue, json, (id, record) => new(item, Heading(id, record, fields), content(record))));

        XElement Spectra(string json, string xml, string item, double raised = 0) =>
            Table(json, xml, item, ["values"], record => [Values(record, raised)]);

        XAttribute Traction(JsonField source, string condition)
        {
            source.Only("constant", "accelerating", "decelerating", "idling");
            return new(condition, Spectrum(source.Optional(condition.ToLowerInvariant()) ?? source["constant"], gain));
        }
    }

    // The file has both sources and both groups of vehicles; the answer is about one of each.
    public override IEnumerable<(string Name, double[] Levels)> Intermediates(JsonField input, IEnumerable<string[]> rows)
    {
        (JsonField[] vehicles, string source, bool idling) = (input["vehicles"].Items(), Source(input), IsIdling(input));
        int bands = Bands.RailThirdOctaves.Count;
        int number = 0;
        foreach (string[] row in rows)
        {
            number += row[0].EndsWith("- VEHICLE", StringComparison.Ordinal) ? 1 : 0;
            JsonField? vehicle = vehicles.ElementAtOrDefault(number - 1) is { } entry && Idles(entry) == idling ? entry : null;
            bool rolls = source == "A" && !idling;
            string sourceType = idling ? "PointSource" : "LineSource";
            string? name = row.Length <= bands ? null : row[..^bands] switch
            {
                ["LwEqTdir", var at, var type] when at == source && type == sourceType => "third_octaves",
                _ when vehicle is null => null,
                ["LRtot"] when rolls => $"vehicle_{number}_roughness",
                [_, var at, ..] when at != source => null,
                ["Lw0", _, "rolling"] when rolls => $"vehicle_{number}_rolling",
                ["Lw0", _, "traction"] => $"vehicle_{number}_traction",
                ["Lw0", _, "aerodynamic"] when !idling && vehicle["v"].Number() > AerodynamicOnset =>
                    $"vehicle_{number}_aerodynamic",
                ["LwEqLine", _] => $"vehicle_{number}_line",
                _ => null,
            };
            if (name is not null && ConsoleOutput.Spectrum(row[^bands..], bands) is { } levels)
            {
                yield return (name, levels);
            }
        }
    }

    private static string Source(JsonField input) => input.Optional("source")?.OneOf(Sources) ?? "A";

    private static bool IsIdling(JsonField input) => input.Optional("idling")?.Boolean() ?? false;

    private static bool Idles(JsonField vehicle) => vehicle["condition"].Text() == "idling";

    private static string Needed(bool isNeeded, JsonField record, string field, double unused) =>
        isNeeded ? Plain(record[field].Number()) : Number(record, field, unused);

    private static XAttribute Values(JsonField record, double gain = 0) => new("Values", Spectrum(record["values"], gain));

    private static IEnumerable<XAttribute> References(JsonField record, (string Json, string Xml)[] ids) =>
        ids.Select(id => new XAttribute(id.Xml, record[id.Json].Text()));

    private static object[] BySource(JsonField record, Func<JsonField, IEnumerable<XAttribute>> attributes) =>
        [.. Sources.Select(source => new XElement("Source", new XAttribute("Type", source), attributes(record[source])))];

    private static XElement Entry(JsonField vehicle) => new(
        "Vehicle",
        new XAttribute("Ref",
            vehicle.Only("vehicle", "description", "condition", "Q", "v", "idling_time", "tram")["vehicle"].Text()),
        new XAttribute("Description", vehicle.Optional("description")?.Text() ?? ""),
        new XAttribute("RunningCondition", vehicle["condition"].Text()),
        new XAttribute("Q", Needed(!Idles(vehicle), vehicle, "Q", 0)),
        new XAttribute("v", Needed(!Idles(vehicle), vehicle, "v", 0)),
        new XAttribute("IdlingTime", Needed(Idles(vehicle), vehicle, "idling_time", 0)),
        vehicle.Optional("tram")?.Boolean() == true ? new XAttribute("Tram", true) : null);
}
