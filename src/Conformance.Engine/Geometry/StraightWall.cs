namespace Conformance.Engine.Geometry;

/// <summary>A stretch of a <see cref="StraightWall"/>, in metres from its start.</summary>
/// <param name="Faces">The numbers of the faces that fill it. There are several only where faces overlap.</param>
internal readonly record struct WallPanel(double From, double To, int[] Faces);

/// <summary>
/// Faces that adjoin and lie within 5 cm of one line, however many vertices and objects they were drawn with. It faces left.
/// </summary>
/// <param name="Line">
/// Its plane, from end to end. That runs through the foremost corner, so no ray to or from it meets one of its own faces.
/// </param>
/// <param name="Panels">In order along the line, which they fill.</param>
internal sealed record StraightWall(Segment Line, WallPanel[] Panels)
{
    /// <summary>How far a wall may stray from a line, and how wide a gap it may have, in metres.</summary>
    public const double Tolerance = 0.05;

    /// <summary>
    /// The length that counts for the least size of a reflector. The faces of a regular ring, such as a round tank, are a wall
    /// each, and count as long as the ring is straight.
    /// </summary>
    public double Width => Math.Max(Line.Length, Stretch);

    private double Stretch { get; init; }

    /// <summary>
    /// Gathers faces into walls, in the order of their first faces. The walls do not depend on the order of the faces, on points
    /// in line, or on how the scene is turned or mirrored.
    /// </summary>
    /// <param name="faces">Each faces to its left, so a thin barrier is given once in each direction.</param>
    /// <param name="tree">The bounds of the faces in their order, if they are already indexed.</param>
    public static StraightWall[] Find(Segment[] faces, BoxTree? tree = null, CancellationToken cancellation = default) =>
        Array.ConvertAll(
            FaceGroups.Of(faces, tree ?? new(Array.ConvertAll(faces, face => face.Bounds)), cancellation),
            group => group.Faces is [var only]
                ? new(faces[only], [new(0, faces[only].Length, group.Faces)]) { Stretch = group.Stretch }
                : Of(faces, group.Faces) with { Stretch = group.Stretch });

    /// <summary>The point of its plane at a distance from its start.</summary>
    public Point2 At(double metres) => Line.At(metres / Line.Length);

    private static StraightWall Of(Segment[] faces, int[] group)
    {
        Point2 origin = faces[group[0]].Start;
        Point2 along = Axis(Array.ConvertAll(group, face => new Segment(faces[face].Start - origin, faces[face].End - origin)));
        origin += along.Left * group.Max(face => Math.Max(Across(faces[face].Start), Across(faces[face].End)));
        origin += along * group.Min(face => along.Dot(faces[face].Start - origin));
        WallPanel[] panels = ToPanels(Array.ConvertAll(
            group, face => new WallPanel(along.Dot(faces[face].Start - origin), along.Dot(faces[face].End - origin), [face])));
        return new(new(origin, origin + (along * panels[^1].To)), panels);

        double Across(Point2 point) => along.Cross(point - origin);
    }

    // The least-squares line of the faces' whole length, so that a point in line has no weight.
    private static Point2 Axis(Segment[] faces)
    {
        (Point2 sum, Point2 heading) = (default, default);
        foreach (Segment face in faces)
        {
            (sum, heading) = (sum + (face.At(0.5) * face.Length), heading + face.End - face.Start);
        }

        Point2 centre = sum / faces.Sum(face => face.Length);
        Point2 moment = default;
        foreach (Segment face in faces)
        {
            moment += (Squared(face.At(0.5) - centre) + (Squared(face.End - face.Start) / 12)) * face.Length;
        }

        (double sine, double cosine) = Math.SinCos(Math.Atan2(moment.Y, moment.X) / 2);
        var axis = new Point2(cosine, sine);

        // A cluster of a few centimetres has no long axis.
        return Math.Abs(axis.Dot(heading.Unit)) < 0.9 ? heading.Unit : axis * Math.Sign(axis.Dot(heading));

        // As a complex number: the square has twice the angle, so opposite directions add up.
        static Point2 Squared(Point2 vector) => new((vector.X * vector.X) - (vector.Y * vector.Y), 2 * vector.X * vector.Y);
    }

    // Cuts at the ends of all faces. A gap is shared between its two neighbours.
    private static WallPanel[] ToPanels(WallPanel[] faces)
    {
        Array.Sort(faces, (one, other) => one.From.CompareTo(other.From));
        double[] ends = [.. Array.ConvertAll(faces, face => face.From), .. Array.ConvertAll(faces, face => face.To)];
        Array.Sort(ends);
        (List<WallPanel> panels, List<WallPanel> open) = ([], []);
        (double from, int next) = (0, 0);
        foreach (double to in ends.Where(end => end > from + Point2.Tolerance))
        {
            for (; next < faces.Length && faces[next].From < to - Point2.Tolerance; next++)
            {
                open.Add(faces[next]);
            }

            open.RemoveAll(face => face.To < to);
            if (open.Count > 0)
            {
                double start = panels.Count == 0 ? 0 : (panels[^1].To + from) / 2;
                if (panels.Count > 0)
                {
                    panels[^1] = panels[^1] with { To = start };
                }

                panels.Add(new(start, to, [.. open.Select(face => face.Faces[0]).Order()]));
            }

            from = to;
        }

        return panels.Count > 0 ? [.. panels] : [faces[0] with { From = 0, To = Point2.Tolerance }];
    }
}
