using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>A point of the vertical plane, in metres: X from the source towards the receiver, Z up.</summary>
internal readonly record struct Point(double X, double Z)
{
    /// <summary>
    /// Where the method jumps, a length under this counts as 0. Rounding then cannot decide whether points are in line.
    /// </summary>
    public const double Tolerance = 1e-6;

    /// <summary>Length (372).</summary>
    public double DistanceTo(Point other) => Hypot(other.X - X, other.Z - Z);

    /// <summary>VertDist: the signed vertical height over the line through two points.</summary>
    public double Above(Point a, Point b) => Z - a.Z - ((b.Z - a.Z) * (X - a.X) / (b.X - a.X));

    /// <summary>The angle from straight down to a point on the source's side of this edge.</summary>
    public double AngleBack(Point other) => (Math.PI / 2) + Math.Atan2(other.Z - Z, X - other.X);

    /// <summary>The angle from straight down to a point on the receiver's side of this edge.</summary>
    public double AngleAhead(Point other) => (Math.PI / 2) + Math.Atan2(other.Z - Z, other.X - X);

    /// <summary>Without the guard against overflow that makes <see cref="double.Hypot"/> slow.</summary>
    [MethodImpl(Compile.Inline)]
    public static double Hypot(double a, double b) => Math.Sqrt((a * a) + (b * b));
}

/// <summary>A directed straight line, and the coordinates along it and over it: NormLine (377).</summary>
internal readonly struct Line
{
    private readonly Point origin;
    private readonly double cos;
    private readonly double sin;

    public Line(Point from, Point to)
    {
        origin = from;
        Length = from.DistanceTo(to);
        cos = (to.X - from.X) / Length;
        sin = (to.Z - from.Z) / Length;
    }

    /// <summary>Between the two points that define the line.</summary>
    public double Length { get; }

    /// <summary>The signed distance from the line's first point to the foot of the perpendicular.</summary>
    public double Along(Point p) => (cos * (p.X - origin.X)) + (sin * (p.Z - origin.Z));

    /// <summary>The perpendicular distance, positive above a line that runs from left to right.</summary>
    public double Height(Point p) => (cos * (p.Z - origin.Z)) - (sin * (p.X - origin.X));

    public Point At(double along) => new(origin.X + (cos * along), origin.Z + (sin * along));

    /// <summary>ImagePoint (369), (370).</summary>
    [MethodImpl(Compile.Inline)]
    public Point ImageOf(Point p) => new(p.X + (2 * Height(p) * sin), p.Z - (2 * Height(p) * cos));
}

/// <summary>Two points over a plane, in metres: the distance between their feet, and their perpendicular heights.</summary>
internal readonly record struct PlaneGeometry(double D, double Hs, double Hr)
{
    /// <summary>The least height that the method calculates with.</summary>
    public const double MinHeight = 0.01;

    /// <summary>The length of the straight direct ray.</summary>
    public double Direct => Point.Hypot(D, Hs - Hr);

    /// <summary>The length of the straight reflected ray.</summary>
    public double Reflected => Point.Hypot(D, Hs + Hr);

    [MethodImpl(Compile.Inline)]
    public PlaneGeometry WithMinHeights() => new(D, Hs > MinHeight ? Hs : MinHeight, Hr > MinHeight ? Hr : MinHeight);

    /// <summary>
    /// SegmentVariables (382), (383): source and receiver over a segment's line. The segment's ends are measured from the
    /// source's foot.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static PlaneGeometry Over(in Line segment, Point source, Point receiver, out double start, out double end)
    {
        double foot = segment.Along(source);
        double d = segment.Along(receiver) - foot;
        double direction = d < 0 ? -1 : 1;
        start = -foot * direction;
        end = (segment.Length - foot) * direction;
        return new(d * direction, Snap(segment.Height(source)), Snap(segment.Height(receiver)));
    }

    [MethodImpl(Compile.Inline)]
    private static double Snap(double height) => Math.Abs(height) < Point.Tolerance ? 0 : height;
}
