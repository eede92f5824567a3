using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Conformance.Engine.Acoustics;
using Conformance.Model.IO;

namespace Conformance.Engine.Geometry;

/// <summary>The mirror images of one point up to some order, each with the beam in which it can be seen.</summary>
/// <remarks>
/// An image is mirrored again only in the walls that its beam meets, which keeps the tree far smaller than all sequences of
/// walls. Walls do not hide each other, since sound that is screened still counts. Immutable and thread-safe.
/// </remarks>
internal sealed class ImageTree
{
    public const int MaxImages = 1_000_000;
    public const int MaxWork = 60_000_000;

    private readonly MirrorIndex index;
    private readonly Point2 origin;
    private readonly Box targets;
    private readonly int order;
    private readonly double maxLength;
    private readonly Predicate<int>? isLeftOut;
    private readonly List<Image> images = [];

    /// <param name="targets">Holds every point that routes will be asked for.</param>
    /// <param name="maxLength">The greatest length of a route in plan, or infinity.</param>
    /// <param name="isLeftOut">Whether the mirror with a number does not reflect, at any order.</param>
    /// <exception cref="InputException">There are too many images.</exception>
    public ImageTree(
        MirrorIndex index, Point2 origin, Box targets, int order, double maxLength, CancellationToken cancellation,
        Predicate<int>? isLeftOut = null)
    {
        this.isLeftOut = isLeftOut;
        this.index = index;
        this.origin = origin;
        this.targets = targets;
        this.order = order;
        this.maxLength = maxLength;
        if (order > 0)
        {
            Grow(-1, new Beam(origin, default, default, default, default), order, cancellation);
        }
    }

    /// <summary>The work that the tree took, in boxes looked at.</summary>
    public int Work { get; private set; }

    public int Count => images.Count;

    /// <summary>Where an image lies in plan. Image -1 is the origin itself.</summary>
    public Point2 PositionOf(int image) => image < 0 ? origin : images[image].Beam.Apex;

    /// <summary>The wall that an image was mirrored in last, and the image that it was made from.</summary>
    public (Segment Wall, int Parent) LastReflection(int image) =>
        (index.Mirrors[images[image].Mirror].Line, images[image].Parent);

    /// <summary>Adds the parts of lines from which a route leads by an image, as fractions of each line.</summary>
    public void AddVisibleParts(int image, SegmentIndex lines, List<(int Line, double From, double To)> parts)
    {
        Beam beam = images[image].Beam;
        foreach (int number in lines.Tree.Find(new BeamWithin(beam, maxLength)))
        {
            Segment line = lines[number];
            double offset = line.Offset(beam.Apex);
            if (beam.Clip(line) is var (from, to) && Math.Abs(offset) < maxLength)
            {
                double reach = Math.Sqrt((maxLength * maxLength) - (offset * offset)) / line.Length;
                double foot = line.FractionOf(beam.Apex);
                parts.Add((number, Math.Max(from, foot - reach), Math.Min(to, foot + reach)));
            }
        }
    }

    private void Grow(int parent, Beam beam, int ordersLeft, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var region = new BeamRegion(beam, targets, maxLength);
        ReadOnlySpan<BoxTree.Node> nodes = index.Tree.Nodes;
        for (int next = 0; next < nodes.Length; Work++)
        {
            ref readonly BoxTree.Node node = ref nodes[next];
            bool isOpen = region.MayTouch(in node.Bounds) && (ordersLeft > 1 || index.MayReflect(next, beam.Apex, targets));
            next = isOpen ? next + 1 : node.After;
            if (!isOpen || node.Item < 0)
            {
                continue;
            }

            Mirror mirror = index.Mirrors[node.Item];
            if ((parent >= 0 && images[parent].Mirror == node.Item)
                || !mirror.IsFacing(beam.Apex)
                || beam.Clip(mirror.Line) is not var (from, to)
                || isLeftOut?.Invoke(node.Item) == true)
            {
                continue;
            }

            var window = new Segment(mirror.Line.At(from), mirror.Line.At(to));
            Beam reflected = Beam.Through(mirror.Line, window, mirror.Line.ImageOf(beam.Apex));
            if (ordersLeft > 1 || reflected.MayTouch(in targets))
            {
                images.Add(new(reflected, node.Item, parent));
            }

            if (ordersLeft > 1)
            {
                Grow(images.Count - 1, reflected, ordersLeft - 1, cancellation);
            }
        }

        if (Work > MaxWork || images.Count > MaxImages)
        {
            throw new InputException("the walls give too many mirror images to search");
        }
    }

    /// <summary>Goes through the routes from a target to the origin, without allocation. Each thread needs its own.</summary>
    internal sealed class Routes(ImageTree tree)
    {
        private readonly int[] numbers = new int[tree.order];
        private readonly Mirror[] walls = new Mirror[tree.order];
        private readonly Point2[] points = new Point2[tree.order];
        private Point2 target;
        private int next;
        private int count;

        /// <summary>The numbers of the current route's mirrors, from the target on.</summary>
        public ReadOnlySpan<int> Mirrors => numbers.AsSpan(0, count);

        /// <summary>Its reflection points.</summary>
        public ReadOnlySpan<Point2> Points => points.AsSpan(0, count);

        public void StartFrom(Point2 point) => (target, next) = (point, 0);

        public bool MoveNext()
        {
            ReadOnlySpan<Image> images = CollectionsMarshal.AsSpan(tree.images);
            while (next < images.Length)
            {
                ref readonly Image image = ref images[next];
                next++;
                if (image.Beam.Contains(target) && image.Beam.Apex.DistanceTo(target) <= tree.maxLength
                    && Trace(target, next - 1))
                {
                    return true;
                }
            }

            return false;
        }

        /// <summary>Makes the route from a point by one image the current one. False if there is none.</summary>
        public bool Trace(Point2 point, int image)
        {
            count = 0;
            for (int at = image; at >= 0; at = tree.images[at].Parent)
            {
                numbers[count] = tree.images[at].Mirror;
                walls[count] = tree.index.Mirrors[numbers[count]];
                count++;
            }

            return Mirror.Trace(point, tree.origin, walls.AsSpan(0, count), points, corners: true);
        }
    }

    private readonly record struct Image(Beam Beam, int Mirror, int Parent);

    private readonly struct BeamWithin(Beam beam, double distance) : IRegion
    {
        [MethodImpl(Compile.Inline)]
        public bool MayTouch(in Box box) => beam.MayTouch(in box) && box.DistanceTo(beam.Apex) <= distance;
    }

    // The part of a beam from which a target can still be reached within the greatest length.
    private readonly struct BeamRegion(Beam beam, Box targets, double maxLength)
    {
        [MethodImpl(Compile.Inline)]
        public bool MayTouch(in Box box)
        {
            if (!beam.MayTouch(in box))
            {
                return false;
            }

            if (double.IsPositiveInfinity(maxLength))
            {
                return true;
            }

            var gap = new Point2(
                Math.Max(0, Math.Max(box.MinX - targets.MaxX, targets.MinX - box.MaxX)),
                Math.Max(0, Math.Max(box.MinY - targets.MaxY, targets.MinY - box.MaxY)));
            return box.DistanceTo(beam.Apex) + gap.Length <= maxLength;
        }
    }

    // The overlap of three half-planes, each given by its inward unit normal. Two pass through the apex, and one lies beyond the
    // wall. A zero normal excludes nothing.
    private readonly record struct Beam(Point2 Apex, Point2 First, Point2 Second, Point2 OnWall, Point2 Beyond)
    {
        // Wider than a reflection point's tolerance, because an error grows with distance. Mirror.Trace makes the exact test.
        private const double Margin = 4 * Point2.Tolerance;

        public static Beam Through(Segment wall, Segment window, Point2 apex)
        {
            double side = Math.Sign(wall.Offset(apex));
            Point2 spare = wall.Direction * Margin;
            Point2 first = (window.Start - spare - apex).Unit.Left * side;
            Point2 second = (window.End + spare - apex).Unit.Left * -side;
            return new(apex, first, second, window.Start, wall.Direction.Left * -side);
        }

        [MethodImpl(Compile.Inline)]
        public bool Contains(Point2 point) =>
            First.Dot(point - Apex) >= 0 && Second.Dot(point - Apex) >= 0 && Beyond.Dot(point - OnWall) >= 0;

        [MethodImpl(Compile.Inline)]
        public bool MayTouch(in Box box) =>
            box.Extent(Apex, First) >= 0 && box.Extent(Apex, Second) >= 0 && box.Extent(OnWall, Beyond) >= 0;

        public (double From, double To)? Clip(Segment wall)
        {
            (double from, double to) = (0, 1);
            new HalfPlane(Apex, First).Clip(wall, ref from, ref to);
            new HalfPlane(Apex, Second).Clip(wall, ref from, ref to);
            new HalfPlane(OnWall + (Beyond * Point2.Tolerance), Beyond).Clip(wall, ref from, ref to);
            return from <= to ? (from, to) : null;
        }
    }
}
