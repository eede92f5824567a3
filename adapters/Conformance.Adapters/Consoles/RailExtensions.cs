using Conformance.Model.IO;

namespace Conformance.Adapters.Consoles;

/// <summary>What <c>cnossos/rail</c> has beyond the reference program's files.</summary>
internal static class RailExtensions
{
    private const int ReferenceWavelengths = 32;

    private static readonly string[] ByWavelength = ["rail_roughness", "impact", "wheel_roughness", "contact_filter"];

    public static Extension[] All { get; } =
    [
        new(
            "a tram",
            input => input["vehicles"].Items().Any(vehicle => vehicle.Optional("tram")?.Boolean() == true),
            InCurve(""),
            InCurve("", """, "tram": true""")),
        new(
            "a curve_length",
            input => input["track"].Optional("curve_length") is not null,
            InCurve(""),
            InCurve(""", "curve_length": 10""")),
        new(
            "a turnout",
            input => input["track"].Optional("turnout")?.Boolean() == true,
            InCurve(""", "curve_length": 10"""),
            InCurve(""", "curve_length": 10, "turnout": true""")),
        new(
            "a bridge's transfer function",
            input => Records(input, "bridge").Any(bridge => bridge.Optional("transfer") is not null),
            OwnRecords(shortestRoughness: 0, $$"""{"transfer": [{{Repeat(90, 24)}}]}"""),
            OwnRecords(shortestRoughness: 0, $$"""{"transfer": [{{Repeat(110, 24)}}]}""")),
        new(
            "a table of 35 wavelengths",
            input => ByWavelength.SelectMany(table => Records(input, table))
                .Any(record => record["values"].Items().Length > ReferenceWavelengths),
            OwnRecords(shortestRoughness: 0, "{}"),
            OwnRecords(shortestRoughness: 40, "{}")),
    ];

    private static IEnumerable<JsonField> Records(JsonField input, string table) =>
        (input.Optional("catalogue")?.Optional(table)?.Properties() ?? []).Select(record => record.Value);

    private static string Repeat(int value, int count) => string.Join(", ", Enumerable.Repeat(value, count));

    // At 35 km/h and 250 m a tram differs from a train in its speed floor and, from 2021, in its squeal.
    private static string InCurve(string track, string vehicle = "") => $$"""
        {"track": {"track_transfer": "3", "structure_transfer": "3", "rail_roughness": "3", "impact": "1", "bridge": "1",
                   "curve_radius": 250 {{track}} },
         "vehicles": [{"vehicle": "3", "condition": "constant", "Q": 10, "v": 35 {{vehicle}} }]}
        """;

    // A program that takes the first 32 wavelengths never sees the last three, which 10 kHz reaches at 50 km/h.
    private static string OwnRecords(int shortestRoughness, string bridge)
    {
        string power = $"[{Repeat(80, 24)}]";
        string transfer = $$"""{"101": {"values": {{power}} } }""";
        string flat = $$"""{"101": {"values": [{{Repeat(0, 35)}}]} }""";
        string noWind = $$"""{"v0": 0, "alpha": 0, "values": {{power}} }""";
        return $$"""
            {"track": {"track_transfer": "101", "structure_transfer": "101", "rail_roughness": "101", "impact": "101",
                       "bridge": "101"},
             "vehicles": [{"vehicle": "101", "condition": "constant", "Q": 10, "v": 50}],
             "catalogue": {
               "track_transfer": {{transfer}}, "structure_transfer": {{transfer}}, "vehicle_transfer": {{transfer}},
               "wheel_roughness": {{flat}}, "contact_filter": {{flat}}, "bridge": {"101": {{bridge}} },
               "rail_roughness": {"101": {"values": [{{Repeat(0, ReferenceWavelengths)}}, {{Repeat(shortestRoughness, 3)}}]} },
               "impact": {"101": {"joint_density": 0, "values": [{{Repeat(0, 35)}}]} },
               "traction": {"101": {"A": {"constant": {{power}} }, "B": {"constant": {{power}} } } },
               "aerodynamic": {"101": {"A": {{noWind}}, "B": {{noWind}} } },
               "vehicles": {"101": {"axles": 4, "vehicle_transfer": "101", "wheel_roughness": "101", "contact_filter": "101",
                                    "traction": "101", "aerodynamic": "101"} } } }
            """;
    }
}
