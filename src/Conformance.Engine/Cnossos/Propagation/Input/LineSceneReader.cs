using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Conformance.Engine.Cnossos.Propagation.Lines;
using Conformance.Engine.Cnossos.Propagation.Paths;
using Conformance.Engine.Cnossos.Source;
using Conformance.Engine.Cnossos.Source.Rail;
using Conformance.Engine.Cnossos.Source.Road;
using Conformance.Engine.Geometry;
using Conformance.Engine.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Propagation.Input;

/// <summary>Reads the form of schemas/methods/cnossos-lines.schema.json.</summary>
internal static class LineSceneReader
{
    private const int MaxReceivers = 10_000;

    public static LineSceneInput Read(JsonField input, EngineOptions options, List<string> warnings)
    {
        input.Only("edition", "scene", "settings");
        JsonField scene = input["scene"].Only(["roads", "railways", "receivers", "p_favourable", .. SiteReader.Fields]);
        JsonField settings = input["settings"].Only("reflection_order", "max_reflected_length", "piece_ratio", "hours");
        Edition edition = Editions.Of(input, options);
        Period[] periods = ReadPeriods(scene["p_favourable"], settings.Optional("hours"));
        double ratio = settings.Optional("piece_ratio")?.Number(0.002, 0.5) ?? LineSceneInput.DefaultPieceRatio;

        // Only real point sources have lateral paths; the pieces of a line do not.
        PathSettings paths = SiteReader.ReadSettings(settings, lateralDiffraction: false);
        ReceiverInput[] receivers = scene["receivers"].Items() is var items && items.Length is > 0 and <= MaxReceivers
            ? Array.ConvertAll(items, ReadReceiver)
            : throw scene["receivers"].Error($"must have from 1 to {MaxReceivers} receivers, not {items.Length}.");
        return new(SiteReader.Read(scene), receivers, periods, paths, edition)
        {
            PieceRatio = ratio,
            Roads = scene.List("roads", road => ReadRoad(road, periods, edition, warnings)),
            Railways = scene.List("railways", railway => ReadRailway(railway, periods, edition, options, warnings)),
        };
    }

    /// <param name="shares">One number, or one for each period.</param>
    /// <param name="hours">Null for 12, 4 and 8 hours.</param>
    private static Period[] ReadPeriods(JsonField shares, JsonField? hours)
    {
        Period[] periods = [Read("day", 12, 0), Read("evening", 4, 5), Read("night", 8, 10)];
        double total = periods.Sum(period => period.Hours);
        return Math.Abs(total - 24) < 1e-6
            ? periods
            : throw hours!.Error(string.Create(CultureInfo.InvariantCulture, $"must add up to 24, not {total:0.######}."));

        Period Read(string name, double defaultHours, double penalty) => new(
            name,
            hours?.Only(Period.Names)[name].Positive() ?? defaultHours,
            penalty,
            (shares.Kind == JsonValueKind.Object ? shares.Only(Period.Names)[name] : shares).Number(0, 1));
    }

    private static ReceiverInput ReadReceiver(JsonField receiver)
    {
        receiver.Only("id", "position", "facade");
        return new(
            receiver.Optional("id")?.Text(),
            GeometryReader.ReadPoint(receiver["position"]),
            receiver.Optional("facade")?.Boolean() ?? false,
            InputPlace.Of(receiver));
    }

    private static RoadInput ReadRoad(JsonField road, Period[] periods, Edition edition, List<string> warnings)
    {
        road.Only(
            "line", "Gs", "one_way", "slope", "surface", "temperature", "studded_months", "junction", "traffic", "catalogue");
        AlignmentInput alignment = ReadAlignment(road, road.Optional("Gs")?.Number(0, 1) ?? 0);
        bool isOneWay = road.Optional("one_way")?.Boolean() ?? false;
        Point2? junction = road.Optional("junction")?.Only("type", "position") is { } given
            ? GeometryReader.ReadPlanPoint(given["position"])
            : null;
        RoadSegment?[] traffic = Array.ConvertAll(periods, period => PeriodReader.Read(
            road, "traffic", period, Adapt, (input, found) => RoadReader.Read(input, edition, found), warnings));
        return new(alignment, traffic)
        {
            IsOneWay = isOneWay,
            HasFixedSlope = road.Optional("slope") is not null,
            Junction = junction,
        };

        static void Adapt(JsonObject input)
        {
            input.Remove("one_way");
            if (input["junction"] is JsonObject junction)
            {
                junction.Remove("position");
                junction["distance"] = 0;
            }
        }
    }

    private static RailwayInput ReadRailway(
        JsonField railway, Period[] periods, Edition edition, EngineOptions options, List<string> warnings)
    {
        railway.Only("line", "Gs", "track", "vehicles", "catalogue");
        railway["track"].Only(
            "curve_radius", "curve_length", "turnout",
            "track_transfer", "structure_transfer", "rail_roughness", "impact", "bridge");
        return new(ReadAlignment(railway, railway["Gs"].Number(0, 1)), Array.ConvertAll(periods, ReadTraffic));

        RailSection? ReadTraffic(Period period) => PeriodReader.Read(
            railway, "vehicles", period, input => Adapt(input, period),
            (input, found) => RailReader.Read(input, edition, found, options), warnings);

        // Idling is spread over the whole period. RailLines replaces the length with the line's.
        static void Adapt(JsonObject input, Period period)
        {
            input["reference_time"] = period.Hours;
            input["track"]!["section_length"] = 1;
        }
    }

    // A line of [x, y] points follows the ground.
    private static AlignmentInput ReadAlignment(JsonField owner, double ground)
    {
        JsonField line = owner["line"];
        bool followsGround = line.Items() is [var first, ..] && first.Items().Length == 2;
        return new(followsGround ? GeometryReader.ReadPlanLine(line) : GeometryReader.ReadLine(line), followsGround, ground);
    }
}
