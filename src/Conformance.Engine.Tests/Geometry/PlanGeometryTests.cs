using Conformance.Engine.Geometry;
using Conformance.Engine.Input;
using Conformance.Model.IO;
using CsCheck;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace Conformance.Engine.Tests.Geometry;

internal sealed class PlanGeometryTests
{
    private static readonly Gen<Point2> Points = Gen.Select(
        Gen.Int[-1_000_000, 1_000_000], Gen.Int[-1_000_000, 1_000_000], (x, y) => new Point2(x / 9973.0, y / 9973.0));

    private static readonly Gen<Segment> Segments =
        Gen.Select(Points, Points, (a, b) => new Segment(a, b)).Where(line => line.Length > 1);

    [Test]
    public void Cross_FindsWhatNetTopologySuiteFinds_InOrder() => Gen.Select(Segments.Array[0, 60], Segments).Each(
        100,
        (segments, leg) =>
        {
            List<Crossing> found = [];
            new SegmentIndex(segments).Cross(leg, found);

            found.Select(crossing => crossing.Segment).Order()
                .ShouldBe(
                    Enumerable.Range(0, segments.Length).Where(at => Line(leg).Intersection(Line(segments[at])) is not null));
            found.Select(crossing => crossing.Distance).ShouldBeInOrder();
            found.ShouldAllBe(
                each => segments[each.Segment].At(each.Fraction).DistanceTo(leg.At(each.Distance / leg.Length)) < 1e-6);
        });

    [Test]
    public void Cross_AtAJoint_TellsTheSides()
    {
        List<Crossing> found = [];
        new SegmentIndex([new(new(5, 3), new(5, 0)), new(new(5, 0), new(6, -2)), new(new(7, 0), new(8, 0))])
            .Cross(new(new(0, 0), new(10, 0)), found);

        found.ShouldBe([new(0, 5, 1, 1), new(1, 5, 0, -1)]);
    }

    [TestCase(7)]
    [TestCase(200)]
    public void Locate_InAStar_AgreesWithNetTopologySuite(int corners)
    {
        var star = new Outline(Enumerable.Range(0, corners).Select(at =>
            new Point2(Math.Cos(at * Math.Tau / corners), Math.Sin(at * Math.Tau / corners)) * (at % 2 == 0 ? 90 : 40)));

        Points.Each(
            500,
            point => star.Locate(point)
                .ShouldBe(PointLocation.LocateInRing(new(point.X, point.Y), Outline.Ring([.. star.Corners]))));
        star.Edges.ShouldAllBe(edge => star.Locate(edge.At(0.3), Point2.Tolerance) == Location.Boundary);
    }

    [Test]
    public void Trace_InAStreet_GivesTheZigzag()
    {
        Mirror north = new(new(new(-50, 5), new(50, 5)), ReflectingSide.Right);
        Mirror south = new(new(new(-50, -5), new(50, -5)), ReflectingSide.Left);
        var points = new Point2[2];

        Mirror.Trace(new(0, 0), new(20, 0), [north, south], points).ShouldBeTrue();
        points.ShouldBe([new(5, 5), new(15, -5)]);
        Mirror.Trace(new(0, 0), new(20, 0), [north with { Side = ReflectingSide.Left }], points).ShouldBeFalse();
        Mirror.Trace(new(0, 0), new(102, 0), [north], points).ShouldBeFalse();
        Mirror.Trace(new(0, 0), new(102, 0), [north], points, overshoot: 2).ShouldBeTrue();
    }

    [Test]
    public void Routes_ToThirdOrder_AreThoseOfAllSequences() =>
        Gen.Select(Gen.Select(Segments, Gen.Enum<ReflectingSide>(), (line, faces) => new Mirror(line, faces)).Array[1, 7],
            Points, Points)
            .Each(
            100,
            (mirrors, source, receiver) =>
            {
                int[][] first = [.. Enumerable.Range(0, mirrors.Length).Select(at => new[] { at })];
                int[][] Longer(int[][] sequences) =>
                    [.. sequences.SelectMany(head => first.Select(tail => head.Concat(tail).ToArray()))];

                Routes(mirrors, source, receiver, Box.Around(source), 3).Order().ShouldBe(first
                    .Concat(Longer(first))
                    .Concat(Longer(Longer(first)))
                    .Where(sequence => Mirror.Trace(source, receiver, [.. sequence.Select(at => mirrors[at])], new Point2[3]))
                    .Select(sequence => string.Concat(sequence))
                    .Order());
            });

    // Walls that are nearly aligned let the index rule out whole boxes by their direction.
    [Test]
    public void Routes_AmongAlignedWalls_AreThoseOfEachWallAlone([Values(0, 0.05, 0.4)] double scatter) =>
        Gen.Select(Gen.Int, Points, Points).Each(30, (seed, source, receiver) =>
        {
            var random = new Random(seed);
            double street = random.NextDouble();
            Mirror[] mirrors = [.. Enumerable.Range(0, 300).Select(at =>
            {
                var start = new Point2(random.Next(-300, 300), random.Next(-300, 300));
                (double sine, double cosine) = double.SinCosPi(street + (at / 2.0) + (scatter * random.NextDouble()));
                return new Mirror(new(start, start + (new Point2(cosine, sine) * 40)), ReflectingSide.Both);
            })];

            Routes(mirrors, source, receiver, Box.Around(source, random.Next(2) * 20), 1).Select(int.Parse).Order().ShouldBe(
                Enumerable.Range(0, mirrors.Length).Where(at => Mirror.Trace(source, receiver, [mirrors[at]], new Point2[1])));
        });

    [Test]
    public void ReadOutline_OnANationalGrid_IsLocalAndOpen()
    {
        JsonField polygon =
            Model.IO.Json.Parse("[[700001,6200002],[700011,6200002],[700011,6200002],[700011,6200012],[700001,6200002]]", "f");
        PolygonInput input = GeometryReader.ReadPolygon(polygon);
        Outline outline = LocalFrame.Near(input.Corners[0]).ToOutline(input);

        outline.Corners.ShouldBe([new(1, 2), new(11, 2), new(11, 12)]);
        Mirror.Facade(outline, 0).IsFacing(new(5, -1)).ShouldBeTrue();
    }

    [TestCase("[[0,0],[10,10],[10,0],[0,10]]", "crosses or touches itself at (5, 5)")]
    [TestCase("[[0,0],[10,10],[0,0]]", "at least 3 different corners")]
    [TestCase("[[0,0],[1,1],[2,2]]", "encloses no area")]
    [TestCase("[[0,0],[1,1,1],[2,0]]", "[1]: must be [x, y]")]
    [TestCase("[[0,0],[1e300,1],[2,0]]", "[1][0]: must be from")]
    public void ReadOutline_Faulty_SaysWhy(string json, string cause) =>
        Should.Throw<InputException>(
            () => default(LocalFrame).ToOutline(GeometryReader.ReadPolygon(Model.IO.Json.Parse(json, "f"))))
            .Message.ShouldContain(cause);

    private static LineSegment Line(Segment segment) => new(segment.Start.X, segment.Start.Y, segment.End.X, segment.End.Y);

    private static IEnumerable<string> Routes(Mirror[] mirrors, Point2 source, Point2 receiver, Box sources, int order)
    {
        var tree = new ImageTree(new MirrorIndex(mirrors), receiver, sources, order, double.PositiveInfinity, default);
        var routes = new ImageTree.Routes(tree);
        routes.StartFrom(source);
        while (routes.MoveNext())
        {
            yield return string.Concat(routes.Mirrors.ToArray());
        }
    }
}
