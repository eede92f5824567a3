using Conformance.Engine.Geometry;
using CsCheck;

namespace Conformance.Engine.Tests.Geometry;

/// <summary>
/// Walls let nothing through here. The integral of 1 / d² along a line is then the angle that is seen, over the line's distance.
/// </summary>
internal sealed class LineIntegralTests
{
    private static readonly Point2 Receiver = new(0, 100);
    private static readonly LineSource Road = new(new(-500, 0, 0), new(400, 0, 0), [1]);

    [Test]
    public void Sum_InTheOpen_IsTheClosedForm() => (Sum([], []) / Seen(-500, 400, Receiver)).ShouldBe(1, 0.001);

    [Test]
    public void Sum_ThroughAGap_CountsItsWidth() => Gen.Select(Gen.Double[-200, 200], Gen.Double[0.05, 3]).Each(40, (x, width) =>
        (Sum(WithGap(x, width, 20), []) / Seen(x * 1.25, (x + width) * 1.25, Receiver)).ShouldBe(1, 0.001));

    [Test]
    public void Sum_ByANarrowMirror_CountsItsWidth()
    {
        Mirror panel = new(new(new(7, 110), new(7.3, 110)), ReflectingSide.Both);

        (Sum([], [panel], direct: false) / Seen(84, 87.6, new(0, 120))).ShouldBe(1, 0.001);
    }

    [Test]
    public void Sum_ByAMirrorThroughAGap_CountsTheGapsWidth()
    {
        Mirror wall = new(new(new(-900, 110), new(900, 110)), ReflectingSide.Both);

        (Sum(WithGap(3, 0.1, 20), [wall], direct: false) / Seen(3 * 1.2, 3.1 * 1.2, new(0, 120))).ShouldBe(1, 0.001);
    }

    // The rays come in beside the short wall at y = 105, and return to the receiver through its gap.
    [Test]
    public void Sum_ThroughAGapAfterAMirror_CountsTheGapsWidth()
    {
        Mirror wall = new(new(new(10, 110), new(16, 110)), ReflectingSide.Both);
        Segment[] walls = [new(new(4, 105), new(6, 105)), new(new(6.01, 105), new(9, 105))];

        (Sum(walls, [wall], direct: false) / Seen(6 * 24, 6.01 * 24, new(0, 120))).ShouldBe(1, 0.001);
    }

    [Test]
    public void Join_PiecesInLine_GivesOneRun_WhicheverWayTheyRun()
    {
        (Point3, Point3)[] pieces =
        [
            (new(3, 3, 1), new(6, 6, 2)), (new(9, 9, 3), new(9, 20, 3)), (new(3, 3, 1), new(0, 0, 0)),
            (new(6, 6, 2), new(9, 9, 3)), (new(9, 20, 3), new(9, 30, 3)), (new(9, 30, 3), new(9, 40, 3)),
        ];

        StraightRuns.Join(pieces, (one, other) => one != 5 && other != 5).ShouldBe(
            [(new(0, 0, 0), new(9, 9, 3), 0), (new(9, 9, 3), new(9, 30, 3), 1), (new(9, 30, 3), new(9, 40, 3), 5)]);
    }

    private static Segment[] WithGap(double x, double width, double y) =>
        [new(new(-900, y), new(x, y)), new(new(x + width, y), new(900, y))];

    private static double Seen(double from, double to, Point2 point) =>
        (Math.Atan((to - point.X) / point.Y) - Math.Atan((from - point.X) / point.Y)) / point.Y;

    private static double Sum(Segment[] walls, Mirror[] mirrors, bool direct = true)
    {
        Crests tops =
            Crests.Of([.. walls.Select(wall => (new Point3(wall.Start, 50), new Point3(wall.End, 50)))], areGround: false);
        var images = new ImageTree(new(mirrors), Receiver, new(-500, 0, 400, 0), 1, double.PositiveInfinity, default);
        var routes = new ImageTree.Routes(images);
        List<Crossing> crossings = [];
        return new LineIntegral(new([Road], tops), images, 0, 1, 1).Sum((points, energies) =>
        {
            foreach ((int at, LinePoint point) in points.Index())
            {
                Point2 source = Road.At(point.Fraction).Plan;
                routes.Trace(source, point.Image).ShouldBeTrue();
                Point2[] route = [source, .. routes.Points, Receiver];
                bool isHeard = direct == point.Image < 0
                    && route.Zip(route.Skip(1)).All(leg => IsFree(new(leg.First, leg.Second)));
                energies[at] = (isHeard ? 1 : 1e-9) / Math.Pow(source.DistanceTo(images.PositionOf(point.Image)), 2);
            }
        })[0];

        bool IsFree(Segment leg)
        {
            tops.Plan.Cross(leg, crossings);
            return crossings.Count == 0;
        }
    }
}
