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

    private static readonly string[] RoadFields =
        ["line", "Gs", "one_way", "slope", "surface", "temperature", "studded_months", "junction", "traffic", "catalogue"];

    private static readonly string[] RailwayFields = ["line", "Gs", "Cref", "track", "vehicles", "catalogue"];

    // Those of cnossos/rail, without the length and the angles, which come from the line.
    private static readonly string[] TrackFields =
        ["curve_radius", "curve_length", "turnout", "track_transfer", "structure_transfer", "rail_roughness", "impact", "bridge"];

    /// <param name="problems">Gets the errors. An input with any serves only to find more.</param>
    public static LineSceneInput Read(JsonField field, EngineOptions options, InputProblems problems)
    {
        var input = new FieldReader(field, problems, "edition", "scene", "settings");
        FieldReader? scene = input.Part("scene", ["roads", "railways", "receivers", "p_favourable", .. SiteReader.Fields]);
        FieldReader? settings = input.Part("settings", "reflection_order", "max_reflected_length", "piece_ratio", "hours");

        // Only real point sources have lateral paths; the pieces of a line do not.
        PathSettings paths = SiteReader.ReadSettings(settings, lateralDiffraction: false);
        Edition edition = Editions.Read(field, options, problems);
        if (scene is null)
        {
            problems.ThrowIfErrors();
        }

        Period[] periods = ReadPeriods(scene!, settings);
        return new(SiteReader.Read(scene!), ReadReceivers(scene!), periods, paths, edition)
        {
            PieceRatio = settings?.OptionalNumber("piece_ratio", 0.002, 0.5),
            Roads = scene!.Parts("roads", RoadFields, road => ReadRoad(road, periods, edition)),
            Railways = scene!.Parts("railways", RailwayFields, railway => ReadRailway(railway, periods, edition, options)),
        };
    }

    private static Period[] ReadPeriods(FieldReader scene, FieldReader? settings)
    {
        double[] hours = settings?.Optional<double[]?>("hours", field => ReadHours(field, scene.Problems), null) ?? [12, 4, 8];
        FavourableShare[] shares = scene.Required("p_favourable", field => field.Kind == JsonValueKind.Object
            ? ByPeriod(field, scene.Problems, SiteReader.ReadShare)
            : [.. Enumerable.Repeat(SiteReader.ReadShare(field), Period.Names.Length)]) ?? [new(0), new(0), new(0)];
        return [.. Period.Names.Select((name, at) => new Period(name, hours[at], Penalty: 5 * at, shares[at]))];
    }

    private static double[] ReadHours(JsonField field, InputProblems problems)
    {
        double[] hours = ByPeriod(field, problems, each => each.Positive());
        return hours.Contains(0) || Math.Abs(hours.Sum() - 24) < 1e-6
            ? hours
            : throw field.Error(string.Create(CultureInfo.InvariantCulture, $"must add up to 24, not {hours.Sum():0.######}."));
    }

    private static T[] ByPeriod<T>(JsonField field, InputProblems problems, Func<JsonField, T> read)
    {
        var periods = new FieldReader(field, problems, Period.Names);
        return Array.ConvertAll(Period.Names, name => periods.Required(name, read));
    }

    private static ReceiverInput[] ReadReceivers(FieldReader scene)
    {
        bool isList = scene.Required("receivers", list => list.Items().Length is > 0 and <= MaxReceivers
            ? true
            : throw list.Error($"must have from 1 to {MaxReceivers} receivers, not {list.Items().Length}."));
        return isList ? scene.Parts("receivers", ["id", "position", "facade"], ReadReceiver) : [];
    }

    private static ReceiverInput? ReadReceiver(FieldReader receiver)
    {
        string? id = receiver.Optional<string?>("id", field => field.Text(), null);
        bool isOnFacade = receiver.OptionalFlag("facade") ?? false;
        return receiver.Required("position", GeometryReader.ReadPoint) is { } point
            ? new(id, point, isOnFacade, receiver.Place)
            : null;
    }

    private static RoadInput? ReadRoad(FieldReader road, Period[] periods, Edition edition)
    {
        AlignmentInput? alignment = ReadAlignment(road, road.OptionalNumber("Gs", 0, 1) ?? 0);
        bool isOneWay = road.OptionalFlag("one_way") ?? false;
        Point2? junction = road.Optional<Point2?>(
            "junction", given => GeometryReader.ReadPlanPoint(given.Only("type", "position")["position"]), null);
        RoadSegment?[] traffic = PeriodReader.Read(
            road, "traffic", periods, RoadFields, Adapt, (input, found) => RoadReader.Read(input, edition, found));
        return alignment is null ? null : new(alignment, traffic, road.Place)
        {
            IsOneWay = isOneWay,
            HasFixedSlope = road.Has("slope"),
            Junction = junction,
        };

        static void Adapt(JsonObject input, Period period)
        {
            input.Remove("one_way");
            if (input["junction"] is JsonObject junction)
            {
                PeriodReader.KeepOnly(junction, ["type"]);
                junction["distance"] = 0;
            }
        }
    }

    private static RailwayInput? ReadRailway(FieldReader railway, Period[] periods, Edition edition, EngineOptions options)
    {
        AlignmentInput? alignment = ReadAlignment(railway, railway.Number("Gs", 0, 1));
        bool reflects = railway.Optional("Cref", field => field.Integer(0, 1), 1) == 1;
        RailSection?[] traffic = railway.Part("track", TrackFields) is null ? [] : PeriodReader.Read(
            railway, "vehicles", periods, RailwayFields, Adapt,
            (input, found) => RailReader.Read(input, edition, found, options));
        return alignment is null ? null : new(alignment, traffic, railway.Place) { HasReflectingBodies = reflects };

        // Idling is spread over the whole period. RailLines replaces the length with the line's.
        static void Adapt(JsonObject input, Period period)
        {
            input.Remove("Cref");
            input["reference_time"] = period.Hours;
            PeriodReader.KeepOnly(input["track"]!.AsObject(), TrackFields);
            input["track"]!["section_length"] = 1;
        }
    }

    // A line of [x, y] points follows the ground.
    private static AlignmentInput? ReadAlignment(FieldReader owner, double ground) => owner.Required("line", line =>
    {
        bool followsGround = line.Items() is [var first, ..] && first.Items().Length == 2;
        return new AlignmentInput(
            followsGround ? GeometryReader.ReadPlanLine(line) : GeometryReader.ReadLine(line), followsGround, ground);
    });
}
