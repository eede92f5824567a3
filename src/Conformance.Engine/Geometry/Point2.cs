using System.Runtime.CompilerServices;

namespace Conformance.Engine.Geometry;

/// <summary>A point or a vector in a plane, in metres. In plan, X points east and Y north.</summary>
internal readonly record struct Point2(double X, double Y)
{
    /// <summary>Lengths under this count as zero. It is a thousand times the rounding of a national-grid coordinate.</summary>
    public const double Tolerance = 1e-6;

    public double Length
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Math.Sqrt(Dot(this));
    }

    /// <summary>The same direction with length 1; not a number for the zero vector.</summary>
    public Point2 Unit => this / Length;

    /// <summary>This vector turned a quarter turn anticlockwise.</summary>
    public Point2 Left => new(-Y, X);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point2 operator +(Point2 a, Point2 b) => new(a.X + b.X, a.Y + b.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point2 operator -(Point2 a, Point2 b) => new(a.X - b.X, a.Y - b.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point2 operator -(Point2 a) => new(-a.X, -a.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point2 operator *(Point2 a, double factor) => new(a.X * factor, a.Y * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point2 operator *(double factor, Point2 a) => a * factor;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point2 operator /(Point2 a, double divisor) => new(a.X / divisor, a.Y / divisor);

    public static Point2 Lerp(Point2 a, Point2 b, double fraction) => a + ((b - a) * fraction);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(Point2 other) => (X * other.X) + (Y * other.Y);

    /// <summary>Positive if <paramref name="other"/> points to the left of this vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Cross(Point2 other) => (X * other.Y) - (Y * other.X);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double DistanceTo(Point2 other) => (other - this).Length;

    // The generated ToString would print Unit and Left, and then theirs, without end.
    public override string ToString() => FormattableString.Invariant($"({X}, {Y})");
}
