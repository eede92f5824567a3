namespace Conformance.Harness.Shapes;

/// <summary>In metres. In a plan x is east and y north; in a section x is the distance and y the elevation.</summary>
/// <param name="X">East, or along the section.</param>
/// <param name="Y">North, or up.</param>
/// <param name="Z">The elevation of a point in a plan; null where the input gives none.</param>
internal sealed record Point(double X, double Y, double? Z = null)
{
    /// <summary>Without regard to <see cref="Z"/>.</summary>
    public double DistanceTo(Point other) => double.Hypot(other.X - X, other.Y - Y);
}
