using Conformance.Engine.Geometry;
using NetTopologySuite.Geometries;

namespace Conformance.Engine.Cnossos.Propagation.Scenes;

/// <summary>The ground factor G in plan. Where areas overlap or meet, the first one listed counts.</summary>
internal sealed class GroundCover((Outline Outline, double G)[] areas, double? elsewhere)
{
    private readonly BoxTree tree = new(Array.ConvertAll(areas, area => area.Outline.Bounds));

    public SegmentIndex Borders { get; } = new(areas.SelectMany(area => area.Outline.Edges));

    /// <summary>G at a point, or null where the scene gives none.</summary>
    public double? At(Point2 point) => Within(point, Point2.Tolerance) ?? elsewhere ?? Within(point, Terrain.BorderTolerance);

    private double? Within(Point2 point, double tolerance)
    {
        int first = areas.Length;
        foreach (int area in tree.Find(Box.Around(point, tolerance)))
        {
            if (area < first && areas[area].Outline.Locate(point, tolerance) != Location.Exterior)
            {
                first = area;
            }
        }

        return first < areas.Length ? areas[first].G : null;
    }
}
