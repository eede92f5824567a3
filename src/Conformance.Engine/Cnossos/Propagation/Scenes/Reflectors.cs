using Conformance.Engine.Geometry;

namespace Conformance.Engine.Cnossos.Propagation.Scenes;

/// <summary>
/// The obstacles as mirrors: the faces that no building hides, gathered into straight walls. Immutable and thread-safe.
/// </summary>
internal sealed class Reflectors
{
    // Tops that differ by less than this where they meet have no step.
    private const double SameTop = 1e-3;

    private readonly Wall[] faces;
    private readonly BoxTree tree;
    private readonly StraightWall[] wallOf;
    private readonly List<Reflector> all;

    public Reflectors(Obstacles obstacles, CancellationToken cancellation)
    {
        faces = OpenFaces(obstacles, cancellation);
        wallOf = new StraightWall[faces.Length];
        all = new(faces.Length);
        Segment[] lines = Array.ConvertAll(faces, face => face.Line);
        SegmentIndex given = obstacles.WallIndex;
        tree = TreeOf(lines.Length, at => lines[at], given.Count, at => given[at], given.Tree);
        Array.ForEach(StraightWall.Find(lines, tree, cancellation), Add);
        Mirror[] mirrors = [.. all.Select(reflector => new Mirror(reflector.Line, ReflectingSide.Left))];
        Mirrors = new(mirrors, TreeOf(mirrors.Length, at => mirrors[at].Line, lines.Length, at => lines[at], tree));
    }

    public MirrorIndex Mirrors { get; }

    /// <summary>The reflector that a mirror stands for.</summary>
    public Reflector this[int mirror] => all[mirror];

    /// <summary>The walls that are a point's own façade: the nearest, and at a corner both.</summary>
    public StraightWall[] FacadesOf(Point2 point, double maxDistance)
    {
        List<(StraightWall Wall, double Distance)> near = [];
        foreach (int face in tree.Find(Box.Around(point, maxDistance)))
        {
            // A point above a low wing is behind that wing's walls.
            Segment line = faces[face].Line;
            if (faces[face].IsFacade && line.Offset(point) >= -Point2.Tolerance && line.DistanceTo(point) <= maxDistance)
            {
                near.Add((wallOf[face], line.DistanceTo(point)));
            }
        }

        double least = near.Count > 0 ? near.Min(each => each.Distance) : 0;
        return [.. near.Where(each => each.Distance <= least + Point2.Tolerance).Select(each => each.Wall)];
    }

    private static Wall[] OpenFaces(Obstacles obstacles, CancellationToken cancellation)
    {
        List<Wall> open = new(obstacles.Walls.Length);
        foreach ((int number, Obstacle owner) in obstacles.Buildings.Concat(obstacles.Barriers).Index())
        {
            cancellation.ThrowIfCancellationRequested();
            bool isDetached = owner.Footprint is not null && obstacles.Footprints.IsDetached(number);
            foreach ((Point3 start, Point3 end) in owner.Top)
            {
                if (owner.Footprint is not { OutsideIsLeft: false })
                {
                    AddOpenParts(new(owner, start, end), number, isDetached);
                }

                if (owner.Footprint is not { OutsideIsLeft: true })
                {
                    AddOpenParts(new(owner, end, start), number, isDetached);
                }
            }
        }

        return [.. open];

        void AddOpenParts(Wall face, int owner, bool isDetached)
        {
            if (isDetached)
            {
                open.Add(face);
                return;
            }

            foreach (LinePart part in obstacles.Footprints.DivideFace(face.Start, face.End, owner))
            {
                if (part.IsOpen)
                {
                    open.Add(face.Part(part.From, part.To));
                }
            }
        }
    }

    // Among detached houses the walls, their faces and the mirrors are the same lines, and can share one index.
    private static BoxTree TreeOf(int count, Func<int, Segment> line, int treeCount, Func<int, Segment> indexed, BoxTree tree) =>
        count == treeCount && Enumerable.Range(0, count).All(at => line(at) == indexed(at) || line(at) == indexed(at).Reversed)
            ? tree
            : new([.. Enumerable.Range(0, count).Select(at => line(at).Bounds)]);

    private void Add(StraightWall wall)
    {
        WallPanel[] panels = wall.Panels;
        for (int first = 0, last = 0; last < panels.Length; last++)
        {
            bool reflects = false;
            foreach (int face in panels[last].Faces)
            {
                wallOf[face] = wall;
                reflects |= faces[face].Owner.Reflection is not null;
            }

            if (last + 1 < panels.Length && Continues(panels[last].Faces, panels[last + 1].Faces, wall.At(panels[last].To)))
            {
                continue;
            }

            if (reflects)
            {
                all.Add(new(wall, first, last, faces));
            }

            first = last + 1;
        }
    }

    private bool Continues(int[] before, int[] after, Point2 joint)
    {
        return Array.TrueForAll(before, face => HasMatch(face, after)) && Array.TrueForAll(after, face => HasMatch(face, before));

        bool HasMatch(int face, int[] others) => Array.Exists(others, other =>
            faces[face].Owner.Reflection == faces[other].Owner.Reflection
            && Math.Abs(faces[face].TopNear(joint) - faces[other].TopNear(joint)) <= SameTop);
    }
}
