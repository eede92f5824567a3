using System.Text.Json;
using Conformance.Exchange.Gis;
using Conformance.Harness.Shapes;
using Conformance.Testing;

namespace Conformance.Cli.Tests;

internal sealed class ExportDrawingTests
{
    private ExportSuite suite = null!;

    [OneTimeSetUp]
    public void Export()
    {
        suite = new ExportSuite();
        suite.Export().ShouldExit(0);
    }

    [OneTimeTearDown]
    public void Remove() => suite.Dispose();

    [Test]
    public void Profile_IsInTheDrawingsPlane() => Features(suite["profiles/own/south.geojson"]).ShouldBe([
        "layer=terrain LineString [[3,0],[5,0],[13,4]]",
        "layer=ground flow_resistivity=20000 roughness=0 LineString [[3,0],[5,0]]",
        "layer=ground flow_resistivity=12.5 roughness=0.5 LineString [[5,0],[13,4]]",
        "layer=forest x_start=7 x_end=9 H=10 Polygon [[[7,1],[9,2],[9,12],[7,11],[7,1]]]",
        "layer=source Point [3,0]",
        "layer=receiver Point [13,5.5]"]);

    // 10 m times tan 89.5° is 1145.9 m. Vehicles pass from left to right, which seen from the south is eastward.
    [Test]
    public void Scene_OfAProfile_IsDrawnOutAndTurnedToItsBearing()
    {
        string[] features = Features(suite["scenes/own/south.geojson"]);
        features[2].ShouldBe("layer=terrain LineString [[1146,-13,4],[-1146,-13,4]]");
        features[4].ShouldEndWith("Polygon [[[1146,-5,0],[-1146,-5,0],[-1146,-13,4],[1146,-13,4],[1146,-5,0]]]");
        features[5].ShouldEndWith("Polygon [[[1146,-7,11],[-1146,-7,11],[-1146,-9,12],[1146,-9,12],[1146,-7,11]]]");
        features[^2..].ShouldBe(["layer=source_line LineString [[-1146,-3,0],[1146,-3,0]]", "layer=receiver Point [0,-13,5.5]"]);
    }

    [Test]
    public void Scene_OfNord2000_HasEveryObjectWithRingsAnticlockwise() => Features(suite["scenes/own/city.geojson"]).ShouldBe([
        "layer=road width=12 LineString [[0,-9,0],[0,9,1]]",
        "layer=terrain LineString [[5,0,1],[5,9,1]]",
        "layer=ground flow_resistivity=80 Polygon [[[0,0],[1,0],[1,1],[0,0]]]",
        "layer=screen LineString [[7,0,3],[7,9,3]]",
        "layer=building z_roof=12 Polygon [[[10,0,12],[20,5,12],[10,5,12],[10,0,12]]]",
        "layer=embankment_top z_top=3 Polygon [[[2,2,3],[3,2,3],[3,3,3],[2,2,3]]]",
        "layer=embankment_base Polygon [[[0,1],[4,1],[4,5],[0,1]]]",
        "layer=forest H=9 Polygon [[[5,5],[6,5],[6,6],[5,5]]]",
        "layer=receiver height=4 z_ground=1 Point [10,2,5]"]);

    [Test]
    public void Scene_OfCnossosLines_HasItsObjects_AndTablesThatGoWithTheKit()
    {
        using var folder = new ScratchFolder();
        folder.Write("cases/suite.json", """{"format": 1, "id": "own"}""");
        folder.Write("cases/lines.json", """
            {"id": "own/lines", "method": "cnossos/lines", "expected": {"levels": {"Lden": 60}},
             "rule": {"clause": "none", "limits": {"Lden": {"pass": 0.1}}},
             "input": {"scene": {"ground": {}, "roads": [{"line": [[-400, 0], [400, 0]], "one_way": true}],
                       "railways": [{"line": [[-500, 120, 1], [500, 150, 1]], "Gs": 1}],
                       "buildings": [{"footprint": [[0, 40], [12, 40], [12, 50]], "roof_z": 7}],
                       "receivers": [{"id": "garden", "position": [30, 25, 1.5]}, {"position": [5, 39.9, 4], "facade": true}]}}}
            """);

        Tool.Run("export", "--cases", folder["cases"], "--suite", "own", "--out", folder["kit"]).ShouldExit(0);

        Features(folder["kit/scenes/own/lines.geojson"]).ShouldBe([
            "layer=building roof_z=7 Polygon [[[0,40,7],[12,40,7],[12,50,7],[0,40,7]]]",
            "layer=road one_way=True LineString [[-400,0],[400,0]]",
            "layer=railway Gs=1 LineString [[-500,120,1],[500,150,1]]",
            "layer=receiver id=garden Point [30,25,1.5]",
            "layer=receiver facade=True Point [5,39.9,4]"]);
        Directory.GetFiles(folder["kit/tables"]).ShouldNotBeEmpty();

        Tool.Run("export", "--suite", "nord2000-appendix", "--out", folder["kit"]).ShouldExit(0);

        Directory.GetFiles(folder["kit/tables"]).ShouldBeEmpty();
    }

    [Test]
    public void Scene_OfEveryCnossosCase_IsDrawn()
    {
        using var kit = new ScratchFolder();

        Tool.Run("export", "--suite", "cnossos-propagation", "--out", kit.Path).ShouldExit(0).Error.ShouldBeEmpty();

        string[] features = Features(kit["scenes/cnossos-propagation/TC21.geojson"]);
        features.CountBy(feature => feature.Split(' ')[0][6..]).Select(layer => $"{layer.Value} {layer.Key}")
            .ShouldBe(["3 ground", "9 terrain", "12 terrain_triangle", "1 building", "1 source", "1 receiver"]);
        features[^1].ShouldBe("layer=receiver Point [200,25,14]");
        Features(kit["scenes/cnossos-propagation/TC07.geojson"]).ShouldContain(feature => feature.StartsWith("layer=screen"));
        File.ReadAllLines(kit["scenes/cnossos-propagation/TC21.dxf"]).ShouldContain("GROUND_0_9");
    }

    [Test]
    public void Dxf_Shapes_AreRelease12Entities() => string.Join(' ', Dxf.Text([
            Shape.At(ShapeKind.Receiver, new(1.5, -2, 3)),
            new Shape(ShapeKind.Ground, GeometryType.Polygon, [new(4, 5)]) { Ground = new("12.5") },
            new Shape(ShapeKind.Receiver, GeometryType.Line, [])])
                .Split("\r\n", StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        .ShouldBe("""
            0 SECTION 2 HEADER 9 $ACADVER 1 AC1009 0 ENDSEC
            0 SECTION 2 TABLES 0 TABLE 2 LTYPE 70 1 0 LTYPE 2 CONTINUOUS 70 0 3 Solid line 72 65 73 0 40 0 0 ENDTAB
            0 TABLE 2 LAYER 70 2 0 LAYER 2 RECEIVER 70 0 62 1 6 CONTINUOUS 0 LAYER 2 GROUND_12_5 70 0 62 2 6 CONTINUOUS
            0 ENDTAB 0 ENDSEC
            0 SECTION 2 ENTITIES 0 POINT 8 RECEIVER 10 1.5 20 -2 30 3
            0 POLYLINE 8 GROUND_12_5 66 1 10 0 20 0 30 0 70 9 0 VERTEX 8 GROUND_12_5 10 4 20 5 30 0 70 32 0 SEQEND 8 GROUND_12_5
            0 POLYLINE 8 RECEIVER 66 1 10 0 20 0 30 0 70 8 0 SEQEND 8 RECEIVER 0 ENDSEC 0 EOF
            """.ReplaceLineEndings(" "));

    private static string[] Features(string file) =>
        [.. JsonElement.Parse(File.ReadAllBytes(file)).GetProperty("features").EnumerateArray()
        .Select(feature => string.Join(' ', [
            .. feature.GetProperty("properties").EnumerateObject().Select(property => $"{property.Name}={property.Value}"),
            .. feature.GetProperty("geometry").EnumerateObject()
            .Select(part => string.Concat($"{part.Value}".Where(letter => !char.IsWhiteSpace(letter))))]))];
}
