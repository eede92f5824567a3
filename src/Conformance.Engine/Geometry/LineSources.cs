namespace Conformance.Engine.Geometry;

/// <summary>A straight line source, at the height of its sources.</summary>
/// <param name="Strengths">
/// For each total of a <see cref="LineIntegral"/>, roughly the energy that a metre of it gives 1 m away in the open. It only
/// steers the search for gaps, so an estimate within a few decibels will do.
/// </param>
internal sealed record LineSource(Point3 Start, Point3 End, double[] Strengths)
{
    public double Length { get; } = Start.DistanceTo(End);

    public Point3 At(double fraction) => Point3.Lerp(Start, End, fraction);
}

/// <summary>A scene's line sources in a spatial index, and what may hide them. Immutable and thread-safe.</summary>
/// <remarks>Join the lines with <see cref="StraightRuns"/> first, and it does not matter how they were split.</remarks>
internal sealed class LineSources(LineSource[] lines, params Crests[] obstacles)
{
    public LineSource[] Lines => lines;

    public Crests[] Obstacles => obstacles;

    public SegmentIndex Plan { get; } = new(Array.ConvertAll(lines, line => new Segment(line.Start.Plan, line.End.Plan)));
}
