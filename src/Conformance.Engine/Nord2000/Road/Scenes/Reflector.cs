using Conformance.Engine.Geometry;
using Conformance.Engine.Nord2000.Propagation;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>
/// One side of a vertical wall. It faces to the left of its line, and its top is straight between two elevations.
/// </summary>
internal sealed record Face(Segment Line, double StartTop, double EndTop, double Reflectance)
{
    public static IEnumerable<Face> Of(Outline building, double roof, double reflectance) => building.Edges
        .Select(edge => new Face(building.OutsideIsLeft ? edge : new(edge.End, edge.Start), roof, roof, reflectance));

    public static IEnumerable<Face> Of(Point3[] screenTop, double reflectance) => Point3.Pieces(screenTop)
        .SelectMany(piece => new[] { piece, (Start: piece.End, End: piece.Start) })
        .Select(side => new Face(new(side.Start.Plan, side.End.Plan), side.Start.Z, side.End.Z, reflectance));
}

/// <summary>A reflection on a path.</summary>
/// <param name="Point">In plan.</param>
/// <param name="Heading">The unit vector of the ray that leaves it.</param>
/// <param name="Before">The length of the path up to it.</param>
/// <param name="After">The length from it on.</param>
/// <param name="Ground">The elevation of the wall's foot.</param>
internal readonly record struct WallHit(
    Reflector Reflector, Point2 Point, Point2 Heading, double Before, double After, double Ground);

/// <summary>Faces that touch in one plane, as the fronts of terraced houses do. Immutable.</summary>
/// <remarks>
/// They must reflect as one. Apart, two halves of a Fresnel zone would give (½)² + (½)² of the energy, which is 3 dB too little.
/// </remarks>
internal sealed class Reflector
{
    // A reflection point may lie this far beyond the end of a wall (AV 1106/07 section 5.20).
    private const double Overshoot = 2;
    private const double SamePlane = 0.02;

    private readonly Panel[] panels;
    private readonly Point2 direction;

    private Reflector(Face longest, List<Face> faces)
    {
        direction = longest.Line.Direction;

        // The plane goes through the foremost corner, so that no reflection point falls inside one of the buildings.
        double foremost = faces.Max(face => Math.Max(longest.Line.Offset(face.Line.Start), longest.Line.Offset(face.Line.End)));
        Point2 origin = longest.Line.Start + (direction.Left * foremost);
        double first = faces.Min(face => direction.Dot(face.Line.Start - origin));
        origin += direction * first;
        List<Panel> pieces = [];
        foreach (Face face in faces.OrderBy(face => direction.Dot(face.Line.Start - origin)))
        {
            var panel = new Panel(pieces.Count == 0 ? 0 : pieces[^1].To, direction.Dot(face.Line.End - origin), face);
            if (pieces.Count == 0 || panel.To > panel.From)
            {
                Append(pieces, panel);
            }
        }

        panels = [.. pieces];
        Line = new(origin, origin + (direction * panels[^1].To));
    }

    public Segment Line { get; }

    public Mirror Mirror =>
        new(new(Line.Start - (direction * Overshoot), Line.End + (direction * Overshoot)), ReflectingSide.Left);

    public static Reflector[] Merge(Face[] faces)
    {
        var index = new BoxTree(Array.ConvertAll(faces, face => face.Line.Bounds));
        var isTaken = new bool[faces.Length];
        List<Reflector> reflectors = [];
        foreach (int seed in Enumerable.Range(0, faces.Length).OrderByDescending(at => Math.Round(faces[at].Line.Length, 5)))
        {
            if (isTaken[seed])
            {
                continue;
            }

            isTaken[seed] = true;
            List<Face> group = [faces[seed]];
            for (int member = 0; member < group.Count; member++)
            {
                foreach (int other in index.Find(group[member].Line.Bounds.Widened(SamePlane)))
                {
                    if (!isTaken[other] && Continues(faces[seed].Line, group[member].Line, faces[other].Line))
                    {
                        isTaken[other] = true;
                        group.Add(faces[other]);
                    }
                }
            }

            reflectors.Add(new(faces[seed], group));
        }

        return [.. reflectors];
    }

    /// <summary>Whether any part of the wall is above this elevation. A wall behind a higher neighbour is not.</summary>
    public bool RisesAbove(double ground)
    {
        foreach (Panel panel in panels)
        {
            if (Math.Max(panel.Face.StartTop, panel.Face.EndTop) > ground + Point2.Tolerance)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Multiplies by the reflection's efficiency (296). The panels' shares of the Fresnel zone add as amplitudes.
    /// </summary>
    public void Apply(PathModel model, in WallHit hit, in Weather weather, double source, double receiver, Span<double> energy)
    {
        if (panels.Length == 1)
        {
            model.ApplyWall(Wall(panels[0], hit), weather, source, receiver, energy);
            return;
        }

        Span<double> amplitude = stackalloc double[BandMath.Count];
        Span<double> part = stackalloc double[BandMath.Count];
        amplitude.Clear();
        foreach (Panel panel in panels)
        {
            energy.CopyTo(part);
            model.ApplyWall(Wall(panel, hit), weather, source, receiver, part);
            for (int band = 0; band < BandMath.Count; band++)
            {
                amplitude[band] += Math.Sqrt(part[band]);
            }
        }

        energy.Clear();
        BandMath.Add(energy, 1, amplitude, amplitude);
    }

    private static bool Continues(Segment plane, Segment member, Segment other) =>
        Math.Abs(plane.Offset(other.Start)) <= SamePlane
        && Math.Abs(plane.Offset(other.End)) <= SamePlane
        && plane.Direction.Dot(other.Direction) > 0.9
        && plane.Direction.Dot(other.Start - member.End) <= SamePlane
        && plane.Direction.Dot(member.Start - other.End) <= SamePlane;

    private static void Append(List<Panel> panels, Panel panel)
    {
        if (panels is [.., { Face: var last }] && last.StartTop == last.EndTop
            && last with { Line = panel.Face.Line } == panel.Face)
        {
            panels[^1] = panels[^1] with { To = panel.To };
        }
        else
        {
            panels.Add(panel);
        }
    }

    private WallReflection Wall(Panel panel, in WallHit hit)
    {
        double at = direction.Dot(hit.Point - Line.Start);
        double cosine = direction.Dot(hit.Heading);
        Face face = panel.Face;
        double top = double.Lerp(face.StartTop, face.EndTop, Math.Clamp(face.Line.FractionOf(hit.Point), 0, 1));
        top = Math.Max(top, hit.Ground);
        (double forward, double backward) = cosine >= 0 ? (panel.To - at, at - panel.From) : (at - panel.From, panel.To - at);
        return new(hit.Before, hit.After, Math.Abs(cosine), forward, backward, hit.Ground, top, face.Reflectance);
    }

    // The part of the reflector, in metres from its start, that one face fills.
    private readonly record struct Panel(double From, double To, Face Face);
}
