using Conformance.Engine.Geometry;
using CsCheck;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate;
using Triangle = Conformance.Engine.Geometry.Triangle;

namespace Conformance.Engine.Tests.Geometry;

internal sealed class TriangulationTests
{
    [Test]
    public void Finish_WithNothingForced_IsNetTopologySuitesDelaunay()
    {
        var random = new Random(5);
        Point2[] points =
            [new(-1, -1), new(2, -1.1), new(2, 2), new(-1, 2), .. Enumerable.Range(0, 300)
                .Select(_ => new Point2(random.NextDouble(), random.NextDouble()))];
        var builder = new DelaunayTriangulationBuilder();
        builder.SetSites(Outline.Ring(points));

        new Triangulation(points, default).Finish().Select(each => Area(points, each)).Order()
            .ShouldBe(builder.GetTriangles(GeometryFactory.Default).Select(triangle => triangle.Area).Order(), 1e-12);
    }

    // On a small board many points share lines and circles; turned, they only nearly do.
    [Test]
    public void TryConstrain_AnyEdgesThatDoNotCross_KeepsThemAndTilesTheHull() =>
        Gen.Select(Gen.Int[0, 1_000_000], Gen.OneOf(0, 0.3, 1.1)).Each(
        150,
        (seed, angle) =>
        {
            var random = new Random(seed);
            var east = new Point2(Math.Cos(angle), Math.Sin(angle));
            Point2[] points =
                [.. Enumerable.Range(0, 40).Select(_ => (east * random.Next(9)) + (east.Left * random.Next(9))).Distinct()];
            var triangulation = new Triangulation(points, default);
            (int A, int B)[] constrained = [.. Enumerable.Range(0, 25)
                .Select(_ => (A: random.Next(points.Length), B: random.Next(points.Length)))
                .Where(edge => edge.A != edge.B && triangulation.TryConstrain(edge.A, edge.B))];

            List<Triangle> triangles = triangulation.Finish();

            constrained.ShouldNotBeEmpty();
            constrained.ShouldAllBe(
                edge => triangles.Any(each => new[] { each.A, each.B, each.C }.Intersect(new[] { edge.A, edge.B }).Count() == 2));
            triangles.Min(each => Area(points, each)).ShouldBeGreaterThan(-1e-8);
            triangles.SelectMany(each => new[] { each.A, each.B, each.C }).Distinct().Count().ShouldBe(points.Length);
            triangles.Sum(each => Area(points, each))
                .ShouldBe(new ConvexHull(Outline.Ring(points), GeometryFactory.Default).GetConvexHull().Area, 1e-7);
        });

    private static double Area(Point2[] points, Triangle triangle) =>
        (points[triangle.B] - points[triangle.A]).Cross(points[triangle.C] - points[triangle.A]) / 2;
}
