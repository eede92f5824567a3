using Conformance.Engine.Geometry;
using CsCheck;

namespace Conformance.Engine.Tests.Geometry;

internal sealed class StraightWallTests
{
    [Test]
    public void Find_AWallThatStraysByFourCentimetres_IsOne_ThroughItsForemostCorner() => Gen.Int[0, 1_000_000].Each(20, seed =>
    {
        var random = new Random(seed);
        Point2[] line = [.. Enumerable.Range(0, 60).Select(at => new Point2(at * 0.4, (random.NextDouble() - 0.5) * 0.08))];

        StraightWall wall = StraightWall.Find(Faces(line)).ShouldHaveSingleItem();

        wall.Line.Length.ShouldBe(59 * 0.4, 0.001);
        line.Max(wall.Line.Offset).ShouldBe(0, 1e-9);
        wall.Panels.Select(panel => panel.Faces.ShouldHaveSingleItem()).ShouldBe(Enumerable.Range(0, 59));
    });

    [TestCase(0.09, 0, 1)]
    [TestCase(0.12, 0, 2)]
    [TestCase(0, 0.04, 1)]
    [TestCase(0, 0.06, 2)]
    [TestCase(0.02, -3, 1)]
    public void Find_TwoFronts_AreOneWallWithinTheTolerance(double step, double gap, int walls) =>
        StraightWall.Find([new(new(0, 0), new(10, 0)), new(new(10 + gap, step), new(20, step))]).Length.ShouldBe(walls);

    [Test]
    public void Find_TheTwoSidesOfABarrier_AreTwoWalls() =>
        StraightWall.Find(Faces([new(0, 0), new(5, 0), new(9, 0), new(5, 0), new(0, 0)])).Select(wall => wall.Line.Length)
            .ShouldBe([9, 9], 1e-9);

    [Test]
    public void Panels_ShareAGap_AndListFacesThatOverlap() => StraightWall
        .Find([new(new(0, 0), new(4, 0)), new(new(4.04, 0), new(9, 0)), new(new(7, 0), new(12, 0))]).Single().Panels
        .Select(panel => FormattableString.Invariant($"{panel.From:0.##}-{panel.To:0.##}: {string.Join(' ', panel.Faces)}"))
        .ShouldBe(["0-4.02: 0", "4.02-7: 1", "7-9: 1 2", "9-12: 2"]);

    // A regular arc has only ties, so rounding or the order of the faces would otherwise decide.
    [Test]
    public void Find_OnABend_DoesNotDependOnHowItIsDrawn([Values(0, 0.03)] double scatter) => Gen.Int[0, 9999].Each(25, seed =>
    {
        var random = new Random(seed);
        Point2[] arc = [.. Enumerable.Range(0, random.Next(20, 90)).Select(at =>
            new Point2(Math.Cos(at * 0.005), Math.Sin(at * 0.005)) * (60 + (scatter * random.NextDouble())))];
        (double sine, double cosine) = Math.SinCos(random.NextDouble() * 6);
        var east = new Point2(cosine, sine);
        Segment[] redrawn = [.. Faces([.. arc.Select(point => (east * point.X) - (east.Left * point.Y)).Reverse()])
            .SelectMany(face => Faces([face.Start, face.At(0.1 + (0.8 * random.NextDouble())), face.End]))];
        random.Shuffle(redrawn);

        double[] lengths = Lengths(Faces(arc));

        lengths.Length.ShouldBeLessThan(arc.Length / 4);
        Lengths(redrawn).ShouldBe(lengths, 1e-6);

        static double[] Lengths(Segment[] faces) => [.. StraightWall.Find(faces).Select(wall => wall.Line.Length).Order()];
    });

    // An arc of radius r fits in a strip of width w over a chord of √(8 r w).
    [Test]
    public void Width_OfEachFaceOfARegularRing_IsAboutThatOfItsStraightStretch() => StraightWall
        .Find(Faces(
            [.. Enumerable.Range(0, 361).Select(at => new Point2(double.CosPi(at / 180.0), double.SinPi(at / 180.0)) * 10)]))
        .ShouldAllBe(wall => Math.Abs(wall.Width - Math.Sqrt(8)) < 0.4);

    [Test]
    public void Find_ManyCopiesOfAFace_AreOneWall() =>
        StraightWall.Find([.. Enumerable.Repeat(new Segment(new(0, 0), new(9, 2)), 300)]).Length.ShouldBe(1);

    private static Segment[] Faces(Point2[] line) => [.. line.Zip(line.Skip(1), (start, end) => new Segment(start, end))];
}
