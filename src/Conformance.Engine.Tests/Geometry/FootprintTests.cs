using Conformance.Engine.Geometry;
using Conformance.Engine.Input;
using Conformance.Model.IO;
using NetTopologySuite.Geometries;

namespace Conformance.Engine.Tests.Geometry;

internal sealed class FootprintTests
{
    private static readonly Footprints Terrace = new([new(Square(10, 0, 10)), new(Square(20, 0, 10))], [6, 9]);

    [Test]
    public void Courtyard_IsOutside_AndItsWallsFaceIt([Values] bool reverseOuter, [Values] bool reverseInner)
    {
        Outline block =
            default(LocalFrame).ToOutline(Polygon(Square(0, 0, 30), reverseOuter), [Polygon(Square(10, 10, 10), reverseInner)]);

        new Point2[] { new(5, 5), new(15, 15), new(10, 15), new(40, 5) }.Select(point => block.Locate(point))
            .ShouldBe([Location.Interior, Location.Exterior, Location.Boundary, Location.Exterior]);
        Enumerable.Range(4, 4).ShouldAllBe(edge => Mirror.Facade(block, edge).IsFacing(new(15, 15)));
    }

    [TestCase(25, 10)]
    [TestCase(40, 10)]
    [TestCase(6, 6)]
    public void Courtyard_NotInsideOrNotApart_IsRefused(double x, double y) =>
        Should.Throw<InputException>(() => default(LocalFrame)
            .ToOutline(Polygon(Square(0, 0, 30)), [Polygon(Square(2, 2, 6)), Polygon(Square(x, y, 10))]))
        .Message.ShouldContain("must lie inside the building and apart from its other courtyards");

    [TestCase(0, 5, 0, 40, 5, 0, "0.25 -1, 0.5 0, 0.75 1, 1 -1")]
    [TestCase(0, 5, 7, 40, 5, 7, "0.5 -1, 0.75 1, 1 -1")]
    [TestCase(0, 5, 0, 40, 5, 15, "0.25 -1, 0.4 0, 0.5 -1, 0.6 1, 1 -1")]
    [TestCase(0, 0, 0, 40, 0, 0, "1 -1")]
    [TestCase(20, -10, 0, 20, 30, 0, "0.25 -1, 0.5 0, 1 -1")]
    public void Divide_ALine_GivesItsPartsUnderRoofs(
        double x1, double y1, double z1, double x2, double y2, double z2, string parts) =>
        Describe(Terrace.Divide(new(x1, y1, z1), new(x2, y2, z2))).ShouldBe(parts);

    [Test]
    public void DivideFace_OfASharedWall_IsHiddenOnlyOnTheLowerHouse()
    {
        Describe(Terrace.DivideFace(new(20, 10, 6), new(20, 0, 6), 0)).ShouldBe("1 1");
        Describe(Terrace.DivideFace(new(20, 0, 9), new(20, 10, 9), 1)).ShouldBe("1 -1");
    }

    private static Point2[] Square(double x, double y, double size) =>
        [new(x, y), new(x + size, y), new(x + size, y + size), new(x, y + size)];

    private static PolygonInput Polygon(Point2[] corners, bool reverse = false) =>
        new(reverse ? [.. Enumerable.Reverse(corners)] : corners, new(() => "outline"));

    private static string Describe(List<LinePart> parts) =>
        string.Join(", ", parts.Select(part => FormattableString.Invariant($"{part.To:0.###} {part.Building}")));
}
