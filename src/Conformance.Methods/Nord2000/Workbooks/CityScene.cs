using System.Text.Json;
using System.Text.RegularExpressions;
using Conformance.Exchange.Spreadsheets;
using Conformance.Harness;
using Conformance.Harness.Rules;
using Conformance.Model.IO;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>The city street's Coordinates sheet, completed from RL 18-18 §4.</summary>
internal sealed partial class CityScene
{
    private const string RoadBlock = "Road centreline";
    private const string ReceiverBlock = "Receivers";
    private const int Positions = 4;
    private const double BuildingHeight = 12;
    private const double FacadeSlack = 0.05;

    private static readonly string[] BuildingBlocks = ["Building #1", "Building #2", "Building #3", "Building #4"];

    private readonly CoordinateSheet blocks;

    public CityScene(Sheet sheet) => blocks = new CoordinateSheet(sheet, hasZ: false, BlockName);

    /// <summary>The report says that the sheet has the centre line, but the 2018 edition's is known not to.</summary>
    public bool HasCentreLine => blocks.Has(RoadBlock);

    /// <summary>What writes one case's input.</summary>
    public Action<Utf8JsonWriter> Input(int position, double height, double reflection)
    {
        var problems = new Problems();
        Point[][] buildings = problems.Try(() => Problems.ReadAll(
            BuildingBlocks.Union(blocks.Names.Except([RoadBlock, ReceiverBlock])),
            name => BuildingBlocks.Contains(name)
                ? Rectangle(blocks[name])
                : throw blocks[name].Heading.Error("the city street has the buildings 1 to 4 only.")));
        Point receiver = problems.Try(() => blocks[ReceiverBlock].Receiver(position, Positions));
        Point[]? road = HasCentreLine ? problems.Try(() => blocks[RoadBlock].Line()) : null;
        problems.ThrowIfAny();
        if (!buildings.Any(building => IsOnFacade(receiver, building)))
        {
            throw receiver.Cell.Error(
                "RL 18-18 §4 puts every receiver on a façade, "
                + $"but ({Words.Number(receiver.X)}, {Words.Number(receiver.Y)}) is on none.");
        }

        road ??=
        [
            receiver with { X = 0, Y = buildings.Min(corners => corners[0].Y) },
            receiver with { X = 0, Y = buildings.Max(corners => corners[2].Y) },
        ];
        return writer => Write(writer, road, buildings, receiver, position == 4 ? 20 : 2, height, reflection);
    }

    private static void Write(
        Utf8JsonWriter writer, Point[] centreLine, Point[][] buildings, Point receiver, double spacing, double height,
        double reflection)
    {
        ReportText.WriteRoad(writer, centreLine, laneWidth: 6, axleWidth: 1.5, spacing, [(1, CityStreet.Speed, 5000)]);
        ReportText.WriteReceiver(writer, receiver, height);
        writer.WriteStartObject("ground");
        writer.WriteNumber("flow_resistivity", ReportText.HardGround);
        writer.WriteEndObject();
        writer.WriteObjects("buildings", BuildingBlocks.Zip(buildings), building =>
        {
            writer.WriteString("name", building.First);
            writer.WriteList("outline", building.Second, corner => corner.WritePlan(writer));
            writer.WriteNumber("z_roof", BuildingHeight);
            writer.WriteNumber("reflection", reflection);
        });
        ReportText.WriteWeather(writer, wind: 0);
        writer.WriteNumber("reflection_order", 2);
        writer.WriteBoolean("end_walls_reflect", false);
    }

    private static string? BlockName(Cell cell) => BuildingKey().Match(cell.Key) is { Success: true } building
        ? $"Building #{building.Groups[1].Value}"
        : cell.StartsWith("receiver") ? ReceiverBlock : cell.StartsWith("roadcent") ? RoadBlock : null;

    [GeneratedRegex("^building(?:no|nr)?0?([0-9])")]
    private static partial Regex BuildingKey();

    /// <summary>The corners anticlockwise from the south-west, in whatever order the sheet has them.</summary>
    private static Point[] Rectangle(CoordinateBlock block)
    {
        Point[] corners = [.. block.Outline().OrderBy(corner => corner.Y).ThenBy(corner => corner.X)];
        return corners is [var sw, var se, var nw, var ne] && sw.X == nw.X && se.X == ne.X && sw.Y == se.Y && nw.Y == ne.Y
            && sw.X < se.X && sw.Y < nw.Y
            ? [sw, se, ne, nw]
            : throw block.Heading.Error(
                $"the points in rows {block.Points[0].Cell.Row + 1} to {block.Points[^1].Cell.Row + 1} must be the four corners "
                + "of a rectangle along the axes.");
    }

    private static bool IsOnFacade(Point receiver, Point[] corners) => Tolerance.IsWithin(
        Math.Max(Math.Max(corners[0].X - receiver.X, receiver.X - corners[2].X),
            Math.Max(corners[0].Y - receiver.Y, receiver.Y - corners[2].Y)),
        FacadeSlack);
}
