using System.Text.Json;
using Conformance.Engine.Imagine.Library;
using Conformance.Engine.Imagine.Source;
using Conformance.Engine.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Imagine.Input;

/// <summary>Reads the inputs of <c>imagine/source</c> and <c>imagine/power</c>.</summary>
internal static class SourceLineReader
{
    private const int MaxFlows = 1000;
    private const int MaxPeriods = 48;
    private const int MaxAngles = 181;

    private static readonly string[] Fields = ["track", "traffic", "period", "angle", "sources", "receiver"];
    private static readonly string[] Mechanisms = ["rolling", "traction", "braking", "curve_squeal", "aerodynamic"];

    /// <summary>
    /// The periods that the traffic is counted by, in the order of their first mention; none if it has one count.
    /// </summary>
    public static string[] Periods(JsonField input)
    {
        string[] periods =
        [
            .. input["traffic"].Items(1, MaxFlows).Select(flow => flow.Optional("per_hour"))
                .Where(count => count?.Kind == JsonValueKind.Object)
                .SelectMany(count => count!.Properties().Select(period => period.Name))
                .Distinct(),
        ];
        return periods.Length <= MaxPeriods ? periods : throw input["traffic"].Error($"has more than {MaxPeriods} periods.");
    }

    /// <summary>With the traffic of the period that the input names.</summary>
    public static SourceLineInput Read(JsonField input, SourceData data)
    {
        string[] periods = Periods(input.OnlyInput(Fields));
        return Read(input, periods.Length > 0 ? input["period"].OneOf(periods) : "", data);
    }

    public static SourceLineInput Read(JsonField input, string period, SourceData data)
    {
        Track track = TrackReader.Read(input.OnlyInput(Fields)["track"], data);
        return new(
            Track: track,
            Mechanisms: input.Optional("sources")?.Items(1, Mechanisms.Length).Select(name => name.OneOf(Mechanisms)).ToArray()
                ?? Mechanisms,
            Angle: input.Optional("angle")?.Number(-360, 360) ?? 90,
            Traffic: [.. input["traffic"].Items(1, MaxFlows).Select(flow => ReadFlow(flow, input["track"], period, data))],
            Receiver: input.Optional("receiver") is { } receiver ? ReadReceiver(receiver) : null);
    }

    public static LinePowerInput ReadPower(JsonField input, SourceData data)
    {
        input.OnlyInput("pressure", "height", "propagation");
        return new(
            Site: input.Optional("propagation") is { } site ? ReadSite(site) : null,
            Pressure: data.Read(input["pressure"], SpectrumKind.PassBy).Levels,
            Heights: input["height"].Heights());
    }

    private static Flow ReadFlow(JsonField field, JsonField track, string period, SourceData data)
    {
        field.Only(
            "description", "vehicle", "per_hour", "speed_kmh", "condition", "brakes_applied", "total_roughness",
            "total_transfer");
        field.Optional("description")?.Text();
        Vehicle vehicle = VehicleReader.Read(field["vehicle"], data);
        string state =
            field.Optional("condition")?.OneOf("constant", "accelerating", "braking", "curving", "stationary") ?? "constant";
        OperatingCondition condition = state switch
        {
            "accelerating" => OperatingCondition.Accelerating,
            "braking" => OperatingCondition.Decelerating,
            "stationary" => OperatingCondition.Idling,
            _ => OperatingCondition.Constant,
        };
        double speed = condition != OperatingCondition.Idling ? field["speed_kmh"].Speed()
            : field.Optional("speed_kmh") is { } given && given.Number() != 0
                ? throw given.Error("must be left out when stationary.")
            : Flow.StationarySpeed;

        // Table 4.1: brakes are also heard at constant speed down a gradient, and in curves.
        bool hasBrakesOn = field.Optional("brakes_applied")?.Boolean() ?? state == "braking";
        if (hasBrakesOn && state is "accelerating" or "stationary")
        {
            throw field["brakes_applied"].Error($"cannot be true when {state}.");
        }

        JsonField count = field["per_hour"];
        double perHour = (count.Kind == JsonValueKind.Object ? count.Optional(period) : count)?.Number(0, 100_000) ?? 0;
        JsonField? combination = field["vehicle"].IsName() && track.IsName()
            ? data.FindDefinition(Definition.Combination, Definition.CombinationName(field["vehicle"].Text(), track.Text()))
            : null;
        return new(field.Path, vehicle, condition, speed, perHour, InputPlace.Of(field))
        {
            IsCurving = state == "curving",
            HasBrakesOn = hasBrakesOn,
            TotalRoughness = ReadTotal("total_roughness", SpectrumKind.TotalRoughness),
            TotalTransfer = ReadTotal("total_transfer", SpectrumKind.TotalTransfer),
        };

        NamedSpectrum? ReadTotal(string name, SpectrumKind kind) =>
            (field.Optional(name) ?? combination?.Optional(name)) is { } total ? data.Read(total, kind) : null;
    }

    private static ReceiverInput ReadReceiver(JsonField receiver)
    {
        double length = receiver.Only("line_length", "attenuation")["line_length"].Number(0.001, 1e6);
        JsonField given = receiver["attenuation"];
        JsonField[] byHeight = given.Kind == JsonValueKind.Array && given.Element.GetArrayLength() == Heights.Metres.Count
            ? given.Items()
            : [.. Heights.Metres.Select(_ => given)];
        return new(length, Array.ConvertAll(byHeight, each => each.ByBand((-50, 500), Domain.ModelBands)));
    }

    private static MeasurementSite ReadSite(JsonField site)
    {
        site.Only("length", "directivity", "excess_attenuation");
        double length = site["length"].Length();
        bool isDipole = site.Optional("directivity")?.OneOf("dipole", "monopole") == "dipole";
        List<ExcessAttenuation> paths = [];
        foreach (JsonField path in site["excess_attenuation"].Items(1, MaxAngles))
        {
            double angle = path.Only("angle_to_normal", "levels")["angle_to_normal"].Number(0, 90);
            if (paths.Count > 0 && angle <= paths[^1].Angle)
            {
                throw path["angle_to_normal"].Error("must be larger than the one before.");
            }

            paths.Add(new(angle, path["levels"].ByBand((-20, 200), Domain.ModelBands)));
        }

        return new(length, isDipole, [.. paths]);
    }
}
