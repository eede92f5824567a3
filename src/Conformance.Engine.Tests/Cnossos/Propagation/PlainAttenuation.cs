using Conformance.Engine.Cnossos.Propagation.Attenuation;
using Conformance.Engine.Geometry;
using Conformance.Model;

namespace Conformance.Engine.Tests.Cnossos.Propagation;

/// <summary>Aboundary as the Directive writes it: one band at a time, in dB, with none of the engine's rearrangements.</summary>
internal sealed class PlainAttenuation(
    ProfilePoint[] profile, Point2 source, Point2 receiver, double sourceGround, bool favourable)
{
    private readonly double radius = Math.Max(1000, 8 * source.DistanceTo(receiver));

    public double Boundary(int band)
    {
        double f = Bands.Octaves[band];
        double wavelength = 340 / f;
        Point2[] corners = [.. Enumerable.Range(1, profile.Length - 2).Where(IsConvex).Select(at => profile[at].Position)];
        Point2[] edges = [.. Edges(corners, source, receiver)];
        bool blocked = edges.Length > 0;
        edges = blocked ? edges : [.. corners.OrderByDescending(corner => Delta(source, [corner], receiver)).Take(1)];
        if (edges.Length == 0)
        {
            return Ground(source, receiver, f);
        }

        (Point2 sourceImage, Point2 receiverImage) = (Image(source, source, edges[0]), Image(receiver, edges[^1], receiver));
        double delta = Delta(source, edges, receiver);
        if (!blocked && !(delta > -wavelength / 20 && delta > (wavelength / 4) - Delta(sourceImage, edges, receiverImage)))
        {
            return Ground(source, receiver, f);
        }

        double ratio = Math.Pow(5 * wavelength / Along(edges), 2);
        double multiple = Along(edges) > 0.3 ? (1 + ratio) / ((1.0 / 3) + ratio) : 1;
        (double direct, double viaSource, double viaReceiver) =
            (Dif(source, receiver), Dif(sourceImage, receiver), Dif(source, receiverImage));
        (bool sourceBelow, bool receiverBelow) = (sourceImage.Y > source.Y, receiverImage.Y > receiver.Y);
        return Math.Min(receiverBelow ? viaReceiver : sourceBelow ? viaSource : direct, 25)
            + Share(Ground(source, edges[0], f), viaSource, sourceBelow)
            + Share(Ground(edges[^1], receiver, f), viaReceiver, receiverBelow);

        double Dif(Point2 from, Point2 to) =>
            10 * Math.Log10(Math.Max(1, 3 + (40 * multiple * Delta(from, edges, to) / wavelength)));

        double Share(double ground, double viaImage, bool sunk) =>
            1 + ((Math.Pow(10, -ground / 20) - 1) * Math.Pow(10, -(viaImage - direct) / 20)) is > 0 and var sum && !sunk
                ? -20 * Math.Log10(sum)
                : ground;
    }

    private bool IsConvex(int at) => Heading(at + 1) < Heading(at) - 1e-6;

    private double Heading(int to) => Math.Atan2(profile[to].Z - profile[to - 1].Z, profile[to].U - profile[to - 1].U);

    private double Length(Point2 a, Point2 b) =>
        favourable ? 2 * radius * Math.Asin(a.DistanceTo(b) / (2 * radius)) : a.DistanceTo(b);

    private double Along(Point2[] points) => points.Zip(points.Skip(1), Length).Sum();

    private double RayHeight(Point2 a, Point2 b, double u)
    {
        Point2 centre = ((a + b) / 2) - ((b - a).Unit.Left * Math.Sqrt((radius * radius) - ((b - a).Dot(b - a) / 4)));
        return favourable
            ? centre.Y + Math.Sqrt((radius * radius) - Math.Pow(u - centre.X, 2))
            : Point2.Lerp(a, b, (u - a.X) / (b.X - a.X)).Y;
    }

    private IEnumerable<Point2> Edges(Point2[] corners, Point2 a, Point2 b) => corners
        .Where(corner => a.X < corner.X && corner.X < b.X && corner.Y > RayHeight(a, b, corner.X) + 1e-6)
        .OrderByDescending(corner => corner.Y - RayHeight(a, b, corner.X))
        .Take(1)
        .SelectMany(edge => Edges(corners, a, edge).Append(edge).Concat(Edges(corners, edge, b)));

    private double Delta(Point2 from, Point2[] edges, Point2 to)
    {
        Point2 above = Point2.Lerp(from, to, (edges[0].X - from.X) / (to.X - from.X));
        return edges is [var edge] && from.X < edge.X && edge.X < to.X && edge.Y < above.Y
            ? (2 * Along([from, above, to])) - Along([from, edge, to]) - Length(from, to)
            : Along([from, .. edges, to]) - Length(from, to);
    }

    // Simpson's rule is exact for the moments of a straight piece.
    private double Mean(Point2 a, Point2 b, Func<ProfilePoint, double> value) => profile.Zip(profile.Skip(1), (p, q) =>
    {
        (double from, double to) = (Math.Max(p.U, a.X), Math.Min(q.U, b.X));
        return from >= to ? 0 : (to - from) * (At(from) + (4 * At((from + to) / 2)) + At(to)) / 6;

        double At(double u) => value(new(u, double.Lerp(p.Z, q.Z, (u - p.U) / (q.U - p.U)), p.G));
    }).Sum() / (b.X - a.X);

    private Segment Plane(Point2 a, Point2 b)
    {
        var centre = new Point2((a.X + b.X) / 2, Mean(a, b, at => at.Z));
        return new(centre, centre + new Point2(
            Mean(a, b, at => Math.Pow(at.U - centre.X, 2)), Mean(a, b, at => (at.U - centre.X) * at.Z)).Unit);
    }

    private Point2 Image(Point2 point, Point2 a, Point2 b) => Plane(a, b).ImageOf(point);

    private double Ground(Point2 a, Point2 b, double f)
    {
        Segment plane = Plane(a, b);
        (double zs, double zr, double dp) =
            (Math.Max(0, plane.Offset(a)), Math.Max(0, plane.Offset(b)), Math.Abs((b - a).Dot(plane.Direction)));
        double path = Mean(a, b, at => at.G);
        double q = dp / (30 * (zs + zr));
        double gm = a == source && q <= 1 ? (path * q) + (sourceGround * (1 - q)) : path;
        double gw = favourable ? path : gm;
        double floor = -3 * (1 - gm) * (favourable && q > 1 ? 1 + (2 * (1 - (1 / q))) : 1);
        if (path == 0 || (favourable && zs + zr == 0))
        {
            return favourable ? floor : -3;
        }

        double k = Math.Tau * f / 340;
        double w = 0.0185 * Math.Pow(f, 2.5) * Math.Pow(gw, 2.6)
            / ((Math.Pow(f, 1.5) * Math.Pow(gw, 2.6)) + (1300 * Math.Pow(f, 0.75) * Math.Pow(gw, 1.3)) + 1.16e6);
        double cf = dp * (1 + (3 * w * dp * Math.Exp(-Math.Sqrt(w * dp)))) / (1 + (w * dp));
        return Math.Max(floor, -10 * Math.Log10(4 * k * k / (dp * dp) * X(Raised(zs)) * X(Raised(zr))));

        double Raised(double z) =>
            favourable ? z + (2e-4 * Math.Pow(z / (zs + zr), 2) * dp * dp / 2) + (6e-3 * dp / (zs + zr)) : z;

        double X(double z) => (z * z) - (Math.Sqrt(2 * cf / k) * z) + (cf / k);
    }
}
