using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Geometry;

/// <summary>A part of the plane that a <see cref="BoxTree"/> can be searched with.</summary>
internal interface IRegion
{
    /// <summary>False only if the box lies wholly outside the region.</summary>
    bool MayTouch(in Box box);
}

/// <summary>A rectangle along the axes, its border included.</summary>
internal readonly record struct Box(double MinX, double MinY, double MaxX, double MaxY) : IRegion
{
    public static Box Empty { get; } =
        new(double.PositiveInfinity, double.PositiveInfinity, double.NegativeInfinity, double.NegativeInfinity);

    public Point2 Centre => new((MinX + MaxX) / 2, (MinY + MaxY) / 2);

    public static Box Around(Point2 point, double margin = 0) =>
        new(point.X - margin, point.Y - margin, point.X + margin, point.Y + margin);

    public static Box Around(ReadOnlySpan<Point2> points)
    {
        Box box = Empty;
        foreach (Point2 point in points)
        {
            box = box.With(point);
        }

        return box;
    }

    public Box With(Point2 point) => With(Around(point));

    public Box With(Box other) =>
        new(Math.Min(MinX, other.MinX), Math.Min(MinY, other.MinY), Math.Max(MaxX, other.MaxX), Math.Max(MaxY, other.MaxY));

    public Box Widened(double margin) => new(MinX - margin, MinY - margin, MaxX + margin, MaxY + margin);

    [MethodImpl(Compile.Inline)]
    public bool MayTouch(in Box box) => box.MinX <= MaxX && box.MaxX >= MinX && box.MinY <= MaxY && box.MaxY >= MinY;

    public double DistanceTo(Point2 point) =>
        point.DistanceTo(new(Math.Clamp(point.X, MinX, MaxX), Math.Clamp(point.Y, MinY, MaxY)));

    /// <summary>
    /// How far the box extends from <paramref name="origin"/> in a unit direction. Negative if it lies wholly behind.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public double Extent(Point2 origin, Point2 direction) =>
        direction.Dot(Centre - origin)
        + (((Math.Abs(direction.X) * (MaxX - MinX)) + (Math.Abs(direction.Y) * (MaxY - MinY))) / 2);
}
