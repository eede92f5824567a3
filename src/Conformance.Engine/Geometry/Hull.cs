namespace Conformance.Engine.Geometry;

/// <summary>Convex hulls.</summary>
/// <remarks>That of NetTopologySuite 2.6 is not always convex when many points lie almost on its sides, as a wall's do.</remarks>
internal static class Hull
{
    /// <summary>The hull's corners, anticlockwise, by Andrew's monotone chain. It sorts the points.</summary>
    public static Point2[] Of(Point2[] points)
    {
        Array.Sort(points, static (a, b) => a.X != b.X ? a.X.CompareTo(b.X) : a.Y.CompareTo(b.Y));
        List<Point2> hull = [];
        AddHalf(points);
        AddHalf(Enumerable.Reverse(points));
        return [.. hull];

        // Its last corner is left out, since the other half begins there.
        void AddHalf(IEnumerable<Point2> sorted)
        {
            int first = hull.Count;
            foreach (Point2 point in sorted)
            {
                while (hull.Count > first + 1 && (hull[^1] - hull[^2]).Cross(point - hull[^1]) <= 0)
                {
                    hull.RemoveAt(hull.Count - 1);
                }

                hull.Add(point);
            }

            hull.RemoveAt(hull.Count - 1);
        }
    }

    /// <summary>
    /// The least width of a strip that holds the points. It runs within 45° of a direction, and is measured across that.
    /// </summary>
    public static double Width(ReadOnlySpan<Point2> points, Point2 direction)
    {
        // The width is a convex function of the strip's slope, and the two outermost points tell which way it falls.
        (double low, double high, double width) = (-1, 1, 0);
        while (high - low > 1e-13)
        {
            double slope = (low + high) / 2;
            Point2 across = direction.Left - (direction * slope);
            (Point2 top, Point2 bottom) = (points[0], points[0]);
            foreach (Point2 point in points)
            {
                top = across.Dot(point - top) > 0 ? point : top;
                bottom = across.Dot(point - bottom) < 0 ? point : bottom;
            }

            width = across.Dot(top - bottom);
            (low, high) = direction.Dot(top - bottom) > 0 ? (slope, high) : (low, slope);
        }

        return width;
    }
}
