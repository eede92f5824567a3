using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Geometry;

/// <summary>
/// Estimates how the screening varies along a piece of a source line, as a receiver sees it directly or in mirrors. It keeps its
/// buffers, so each thread needs its own.
/// </summary>
/// <remarks>
/// The estimate only says where source points are needed, and enters no level. It is that of the one edge that screens most, at
/// 500 Hz. Rays that bend down clear other obstacles than straight ones, so a <see cref="Point2"/> here often holds a pair of
/// values: X for straight rays and Y for curved ones.
/// </remarks>
internal sealed class Shadows(Crests[] obstacles, ImageTree images, double receiverZ)
{
    // Maekawa's loss 3 + 40 δ/λ, up to 25 dB.
    private const double LossPerMetre = 60;
    private const double MaxLoss = 316;

    // A shadow has an edge where the loss jumps by this factor.
    private const double MinJump = 1.3;

    // Keeps a mirror's own faces out of the legs that end on it.
    private const double Clearance = 1e-4;

    private readonly List<Shadow> shadows = [];
    private readonly List<double> bounds = [];
    private readonly List<double> edges = [];
    private (Point2 Start, Point2 End)[] losses = [];

    /// <summary>The fractions of the last piece at which its screening jumps, in order.</summary>
    public IReadOnlyList<double> Edges => edges;

    /// <summary>The mean share of its energy that gets past the obstacles.</summary>
    public double Gain { get; private set; }

    /// <summary>The mean deviation of that share along it.</summary>
    public double Deviation { get; private set; }

    /// <summary>The work so far, in boxes looked at.</summary>
    public long Work { get; private set; }

    /// <param name="image">The image of the receiver that sees the piece; -1 for the receiver itself.</param>
    public void Look(Point3 start, Point3 end, int image)
    {
        shadows.Clear();
        var piece = new Segment(start.Plan, end.Plan);
        Segment far = piece;
        for (; image >= 0; image = images.LastReflection(image).Parent)
        {
            Segment wall = images.LastReflection(image).Wall;
            Collect(new(images.PositionOf(image), piece, far, wall), start.Z, end.Z);
            (piece, far) = (new(wall.ImageOf(piece.Start), wall.ImageOf(piece.End)), wall);
        }

        Collect(new(images.PositionOf(-1), piece, far, null), start.Z, end.Z);
        FindGreatestLosses();
        Summarise();
    }

    private static Point2 Max(Point2 one, Point2 other) => new(Math.Max(one.X, other.X), Math.Max(one.Y, other.Y));

    private static Point2 GainOf(Point2 loss) => new(1 / Math.Min(loss.X, MaxLoss), 1 / Math.Min(loss.Y, MaxLoss));

    private static bool Differ(double one, double other) => Math.Max(one, other) > MinJump * Math.Min(one, other);

    private void Collect(Leg leg, double startZ, double endZ)
    {
        if (leg.IsEdgeOn)
        {
            return;
        }

        foreach (Crests crests in obstacles)
        {
            BoxTree.Query<Leg> search = crests.Plan.Tree.Find(leg);
            while (search.MoveNext())
            {
                Segment crest = crests.Plan[search.Current];
                if (leg.Clip(crest) is not var (from, to))
                {
                    continue;
                }

                (double first, double last) = crests.Elevations[search.Current];
                (double At, Point2 Loss) one = Cast(crest.At(from), double.Lerp(first, last, from), crests.AreGround);
                (double At, Point2 Loss) other = Cast(crest.At(to), double.Lerp(first, last, to), crests.AreGround);
                if (Math.Max(one.Loss.X, other.Loss.X) > 1 && Math.Abs(one.At - other.At) > 0)
                {
                    (one, other) = one.At < other.At ? (one, other) : (other, one);
                    shadows.Add(new(one.At, other.At, one.Loss, other.Loss));
                }
            }

            Work += search.Work;
        }

        // Where on the piece the shadow of a point falls, and how deep it is.
        (double, Point2) Cast(Point2 point, double z, bool isGround)
        {
            (double toStart, double toEnd) = leg.Weights(point);
            double fraction = Math.Clamp(toEnd / (toStart + toEnd), 0, 1);
            double length = leg.Piece.At(fraction).DistanceTo(leg.Apex);
            double before = (toStart + toEnd) * length;
            double after = length - before;
            double height = z - receiverZ - (toStart * (startZ - receiverZ)) - (toEnd * (endZ - receiverZ));
            double arc = before * after / (2 * Math.Max(1000, 8 * length));
            return (fraction, new(Loss(height), Loss(height - arc)));

            double Loss(double above)
            {
                double detour = Math.CopySign(new Point2(before, above).Length + new Point2(after, above).Length - length, above);
                return Math.Max(0, 3 + (LossPerMetre * detour)) / (isGround ? 3 : 1);
            }
        }
    }

    // Between two bounds no shadow begins or ends.
    private void FindGreatestLosses()
    {
        // Rounding must not open a gap where two walls meet.
        const double SameFraction = 1e-6;
        bounds.Clear();
        foreach (Shadow shadow in shadows)
        {
            bounds.Add(shadow.From);
            bounds.Add(shadow.To);
        }

        bounds.Add(0);
        bounds.Sort();
        int count = 1;
        for (int at = 1; at < bounds.Count; at++)
        {
            if (bounds[at] > bounds[count - 1] + SameFraction && bounds[at] < 1 - SameFraction)
            {
                bounds[count++] = bounds[at];
            }
        }

        bounds.RemoveRange(count, bounds.Count - count);
        bounds.Add(1);
        losses = losses.Length < count ? new (Point2, Point2)[2 * count] : losses;
        losses.AsSpan(0, count).Fill((new(1, 1), new(1, 1)));
        foreach (Shadow shadow in shadows)
        {
            int found = bounds.BinarySearch(shadow.From - SameFraction);
            for (int at = found < 0 ? ~found : found; at < count && bounds[at + 1] <= shadow.To + SameFraction; at++, Work++)
            {
                losses[at] =
                    (Max(losses[at].Start, shadow.LossAt(bounds[at])), Max(losses[at].End, shadow.LossAt(bounds[at + 1])));
            }
        }
    }

    private void Summarise()
    {
        edges.Clear();
        (Point2 mean, Point2 deviation) = (default, default);
        for (int at = 0; at + 1 < bounds.Count; at++)
        {
            losses[at] = (GainOf(losses[at].Start), GainOf(losses[at].End));
            mean += (losses[at].Start + losses[at].End) * ((bounds[at + 1] - bounds[at]) / 2);
            if (at > 0 && (Differ(losses[at - 1].End.X, losses[at].Start.X) || Differ(losses[at - 1].End.Y, losses[at].Start.Y)))
            {
                edges.Add(bounds[at]);
            }
        }

        for (int at = 0; at + 1 < bounds.Count; at++)
        {
            deviation += (Apart(losses[at].Start) + Apart(losses[at].End)) * ((bounds[at + 1] - bounds[at]) / 2);
        }

        (Gain, Deviation) = (Math.Max(mean.X, mean.Y), Math.Max(deviation.X, deviation.Y));

        Point2 Apart(Point2 gain) => Max(gain - mean, mean - gain);
    }

    // The part of the piece behind one edge, and the loss at its two ends.
    private readonly record struct Shadow(double From, double To, Point2 FromLoss, Point2 ToLoss)
    {
        public Point2 LossAt(double fraction) => Point2.Lerp(FromLoss, ToLoss, Math.Clamp((fraction - From) / (To - From), 0, 1));
    }

    // The rays from an apex to a piece, between the wall that they leave, if any, and the wall or the piece that they end on.
    private readonly struct Leg : IRegion
    {
        private readonly HalfPlane first;
        private readonly HalfPlane second;
        private readonly HalfPlane beforeFar;
        private readonly HalfPlane beyondNear;
        private readonly Box bounds;
        private readonly double area;

        public Leg(Point2 apex, Segment piece, Segment far, Segment? near)
        {
            (Apex, Piece) = (apex, piece);
            (Point2 toStart, Point2 toEnd) = (piece.Start - apex, piece.End - apex);
            area = toStart.Cross(toEnd);
            (first, second) = (new(apex, toStart.Left * double.Sign(area)), new(apex, toEnd.Left * -double.Sign(area)));
            beforeFar = Beside(far, 1);
            beyondNear = near is { } wall
                ? Beside(wall, -1)
                : new(apex + ((toStart + toEnd).Unit * Point2.Tolerance), toStart + toEnd);
            bounds = Box.Around([Meeting(far, toStart), Meeting(far, toEnd), Meeting(near, toStart), Meeting(near, toEnd)]);

            HalfPlane Beside(Segment line, int towardsApex)
            {
                Point2 normal = line.Direction.Left * double.Sign(line.Offset(apex)) * towardsApex;
                return new(line.Start + (normal * Clearance), normal);
            }

            Point2 Meeting(Segment? line, Point2 ray) =>
                line is { Start: var start, End: var end }
                    ? apex + (ray * ((end - start).Cross(start - apex) / (end - start).Cross(ray)))
                    : apex;
        }

        public Point2 Apex { get; }

        public Segment Piece { get; }

        public bool IsEdgeOn => Math.Abs(area) <= Clearance * Piece.Length;

        /// <summary>A point as the apex plus multiples of the rays to the piece's two ends.</summary>
        public (double Start, double End) Weights(Point2 point) =>
            ((point - Apex).Cross(Piece.End - Apex) / area, (Piece.Start - Apex).Cross(point - Apex) / area);

        [MethodImpl(Compile.Inline)]
        public bool MayTouch(in Box box) => bounds.MayTouch(in box) && first.MayTouch(in box) && second.MayTouch(in box);

        public (double From, double To)? Clip(Segment line)
        {
            (double from, double to) = (0, 1);
            first.Clip(line, ref from, ref to);
            second.Clip(line, ref from, ref to);
            beforeFar.Clip(line, ref from, ref to);
            beyondNear.Clip(line, ref from, ref to);
            return from < to ? (from, to) : null;
        }
    }
}
