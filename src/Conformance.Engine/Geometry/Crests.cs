namespace Conformance.Engine.Geometry;

/// <summary>Edges that may hide a source: the tops of walls, or the lines of a terrain. Immutable and thread-safe.</summary>
/// <param name="Plan">The edges in plan.</param>
/// <param name="Elevations">Of each edge's start and end.</param>
/// <param name="AreGround">Whether they are terrain, which screens only where it rises above a ray.</param>
internal sealed record Crests(SegmentIndex Plan, (double Start, double End)[] Elevations, bool AreGround)
{
    public static Crests Of((Point3 Start, Point3 End)[] edges, bool areGround) => new(
        new(Array.ConvertAll(edges, edge => new Segment(edge.Start.Plan, edge.End.Plan))),
        Array.ConvertAll(edges, edge => (edge.Start.Z, edge.End.Z)),
        areGround);
}
