using System.Text.Json;
using Conformance.Exchange.Spreadsheets;
using Conformance.Harness;
using Conformance.Harness.Rules;
using Conformance.Model.IO;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>The curved road's Coordinates sheet, completed from RL 18-18 §3.</summary>
internal sealed class CurvedScene
{
    private const string ReceiverBlock = "Receiver coordinates";
    private const string RoadBlock = "Road centreline";
    private const string ThinBlock = "Thin screen";
    private const string TopBlock = "Thick screen coordinates";
    private const string BaseBlock = "Thick screen base";
    private const string TerrainBlock = "Terrain coordinates";
    private const int Positions = 8;
    private const double HeightSlack = 0.1;
    private const double RoofSlack = 0.5;

    // In each lane in 24 hours.
    private static readonly (int, double, double)[] Traffic = [(1, 90, 4500), (2, 70, 250), (3, 70, 250)];

    private readonly CoordinateSheet blocks;
    private readonly Lazy<Point[]> centreLine;
    private readonly Lazy<List<List<Point>>> contours;

    public CurvedScene(Sheet sheet)
    {
        blocks = new CoordinateSheet(sheet, hasZ: true, BlockName);
        contours = new(() => ContourLines.Of(blocks[TerrainBlock]));

        // The vehicles drive from south to north.
        centreLine = new(() => blocks[RoadBlock].Line() is var line && line[0].Y <= line[^1].Y ? line : [.. line.Reverse()]);
    }

    public bool HasReceivers => blocks.Has(ReceiverBlock);

    /// <summary>The wind speed, 3 or -3 m/s, that blows towards a receiver from the nearest point of the road.</summary>
    public int Downwind(int position)
    {
        Point receiver = Receiver(position).Ground;
        (double east, double north) = Enumerable.Range(0, centreLine.Value.Length - 1)
            .Select(segment => FromRoad(segment, receiver))
            .MinBy(path => double.Hypot(path.East, path.North));
        (double sin, double cos) = double.SinCos(double.DegreesToRadians(ReportText.WindFrom));
        return (east * sin) + (north * cos) <= 0 ? 3 : -3;
    }

    /// <summary>What writes one case's input. It reads only the blocks that this case needs.</summary>
    public Action<Utf8JsonWriter> Input(int position, bool hasEmbankment, double wind)
    {
        var problems = new Problems();
        Point[] road = problems.Try(() => centreLine.Value);
        Point[] thinScreen = problems.Try(() => blocks[ThinBlock].Line());
        Point[] thickTop = problems.Try(ThickScreenTop);
        Point[] thickBase = hasEmbankment ? problems.Try(() => blocks[BaseBlock].Outline()) : [];
        List<List<Point>> lines = problems.Try(() => contours.Value);
        (Point ground, double height) = problems.Try(() => Receiver(position));
        problems.ThrowIfAny();
        return writer =>
        {
            ReportText.WriteRoad(writer, road, laneWidth: 5, axleWidth: 2,
                sourceSpacing: position switch { 5 => 10, 3 => 25, _ => 50 }, Traffic);
            ReportText.WriteReceiver(writer, ground, height);
            writer.WriteStartObject("ground");
            writer.WriteNumber("flow_resistivity", ReportText.Grass);
            writer.WriteNumber("roughness", 0);
            writer.WriteList("contours", lines, contour =>
            {
                writer.WriteStartArray();
                contour.ForEach(point => point.Write(writer));
                writer.WriteEndArray();
            });
            writer.WriteEndObject();
            writer.WriteObjects("screens", ["Thin screen"], name =>
            {
                writer.WriteString("name", name);
                writer.WriteList("top", thinScreen, point => point.Write(writer));
                writer.WriteNumber("reflection", 1);
            });
            writer.WriteObjects(hasEmbankment ? "embankments" : "buildings", ["Thick screen"], name =>
            {
                writer.WriteString("name", name);
                writer.WriteList(hasEmbankment ? "top" : "outline", thickTop, point => point.WritePlan(writer));
                writer.WriteNumber(hasEmbankment ? "z_top" : "z_roof", Math.Round(thickTop.Average(point => point.Z), 6));
                if (hasEmbankment)
                {
                    writer.WriteList("base", thickBase, point => point.WritePlan(writer));
                    writer.WriteNumber("flow_resistivity", ReportText.Grass);
                }
                else
                {
                    writer.WriteNumber("reflection", 1);
                }
            });
            ReportText.WriteWeather(writer, wind);
            writer.WriteNumber("reflection_order", 1);
        };
    }

    private static string? BlockName(Cell cell) =>
        cell.StartsWith("roadcent") ? RoadBlock
        : cell.StartsWith("thinscreen") ? ThinBlock
        : cell.StartsWith("thickscreenbase") ? BaseBlock
        : cell.StartsWith("thickscreen") ? TopBlock
        : cell.StartsWith("terraincoord") || cell.Is("terrain") ? TerrainBlock
        : cell.StartsWith("receivercoord") || cell.Is("receivers") ? ReceiverBlock
        : null;

    private Point[] ThickScreenTop()
    {
        Point[] top = blocks[TopBlock].Outline();
        foreach (Point corner in top.Where(corner => !Tolerance.IsWithin(corner.Z - top[0].Z, RoofSlack)))
        {
            throw corner.Cell.InColumn(blocks[TopBlock].ZColumn).Error(
                $"the thick screen's top must be flat, but Z is {Words.Number(corner.Z)} here and {Words.Number(top[0].Z)} in "
                + $"row {top[0].Cell.Row + 1}.");
        }

        return top;
    }

    private (Point Ground, double Height) Receiver(int position)
    {
        (Point point, int zColumn) = (blocks[ReceiverBlock].Receiver(position, Positions), blocks[ReceiverBlock].ZColumn);
        double stated = position == 7 ? 3.5 : 1.5;
        Cell groundCell = point.Cell.InColumn(zColumn).ToTheRight().FirstOrDefault(cell => cell.Column <= zColumn + 2)
            ?? point.Cell.InColumn(zColumn + 1);
        double ground = groundCell.IsBlank || groundCell.StartsWith("pos") || groundCell.IsWords
            ? Math.Round(point.Z - stated, 6)
            : groundCell.Number("the ground's Z", -1e4, 1e4);
        double height = Math.Round(point.Z - ground, 6);
        return Tolerance.IsWithin(height - stated, HeightSlack) && ground >= -1e4
            ? (point with { Z = ground }, height)
            : throw point.Cell.InColumn(zColumn).Error(
                $"position {position} is {Words.Number(height)} m above the ground in {groundCell.Address}, but RL 18-18 §3 says "
                + $"{Words.Number(stated)} m.");
    }

    // The road goes on without limit at both ends.
    private (double East, double North) FromRoad(int segment, Point receiver)
    {
        (Point start, Point end) = (centreLine.Value[segment], centreLine.Value[segment + 1]);
        (double dx, double dy) = (end.X - start.X, end.Y - start.Y);
        double along = Math.Clamp(
            (((receiver.X - start.X) * dx) + ((receiver.Y - start.Y) * dy)) / ((dx * dx) + (dy * dy)),
            segment == 0 ? double.NegativeInfinity : 0,
            segment == centreLine.Value.Length - 2 ? double.PositiveInfinity : 1);
        return (receiver.X - start.X - (along * dx), receiver.Y - start.Y - (along * dy));
    }
}
