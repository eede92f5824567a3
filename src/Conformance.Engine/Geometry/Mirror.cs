namespace Conformance.Engine.Geometry;

/// <summary>The side of a vertical wall that reflects, looking from its start to its end.</summary>
internal enum ReflectingSide
{
    Both,
    Left,
    Right,
}

/// <summary>A vertical wall in plan, as a reflector.</summary>
internal readonly record struct Mirror(Segment Line, ReflectingSide Side)
{
    /// <summary>The outer face of one edge of an outline.</summary>
    public static Mirror Facade(Outline outline, int edge) =>
        new(outline.Edge(edge), outline.OutsideIsLeft ? ReflectingSide.Left : ReflectingSide.Right);

    /// <summary>
    /// Finds the route from source to receiver that is reflected in each of <paramref name="mirrors"/> in turn, and writes
    /// its reflection points to <paramref name="points"/>. It looks at no obstacles and no heights.
    /// </summary>
    /// <param name="overshoot">How far beyond the end of its wall a reflection point may lie, in metres.</param>
    /// <param name="corners">Whether two reflections may fall on one point, where their walls meet.</param>
    /// <returns>False if there is no such route.</returns>
    public static bool Trace(
        Point2 source,
        Point2 receiver,
        ReadOnlySpan<Mirror> mirrors,
        Span<Point2> points,
        double overshoot = Point2.Tolerance,
        bool corners = false)
    {
        Point2 image = source;
        for (int i = 0; i < mirrors.Length; i++)
        {
            if (!mirrors[i].IsFacing(image))
            {
                return false;
            }

            image = mirrors[i].Line.ImageOf(image);
            points[i] = image;
        }

        Point2 next = receiver;
        for (int i = mirrors.Length - 1; i >= 0; i--)
        {
            Segment line = mirrors[i].Line;
            double ahead = line.Offset(next);
            double behind = line.Offset(points[i]);
            bool onLine = Math.Abs(ahead) <= Point2.Tolerance;
            if (onLine ? !corners || i == mirrors.Length - 1 : ahead * behind >= 0)
            {
                return false;
            }

            next = onLine ? next : Point2.Lerp(next, points[i], ahead / (ahead - behind));
            points[i] = next;
            if ((Math.Abs(line.FractionOf(next) - 0.5) - 0.5) * line.Length > overshoot)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether a point is in front of a reflecting face. One on the wall's own line is not.</summary>
    public bool IsFacing(Point2 point) => Side switch
    {
        ReflectingSide.Left => Line.Offset(point),
        ReflectingSide.Right => -Line.Offset(point),
        _ => Math.Abs(Line.Offset(point)),
    } > Point2.Tolerance;
}
