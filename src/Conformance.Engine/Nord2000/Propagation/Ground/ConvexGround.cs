using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>The level over a convex segment (141)-(151), (391), (392): that of a wedge formed with a second segment.</summary>
internal sealed class ConvexGround<T>(PathTerrain terrain, Medium<T> medium)
    where T : struct, ILanes<T>
{
    private readonly Wedge<T> wedge = new();
    private readonly LegPerBand<T> before = new();
    private readonly LegPerBand<T> after = new();
    private ComplexPerBand<T> coefficient;

    /// <summary>
    /// WedgeCross: the top of the wedge that two segments form. It is where their lines cross, if that is in the gap between
    /// them, and otherwise one segment's inner end. Null if they are parallel.
    /// </summary>
    public static Point? Top(Point p1, Point p2, Point p3, Point p4)
    {
        double determinant = ((p2.X - p1.X) * (p4.Z - p3.Z)) - ((p4.X - p3.X) * (p2.Z - p1.Z));
        double s = (((p4.X - p1.X) * (p4.Z - p3.Z)) - ((p4.X - p3.X) * (p4.Z - p1.Z))) / determinant;
        double t = (((p2.X - p1.X) * (p4.Z - p1.Z)) - ((p4.X - p1.X) * (p2.Z - p1.Z))) / determinant;
        return p2 == p3 ? p2
            : Math.Abs(determinant) < Point.Tolerance * Math.Max(p2.X - p1.X, p4.X - p3.X) ? null
            : t < 1 ? p3
            : s < 1 ? p2
            : new Point(p1.X + (s * (p2.X - p1.X)), p1.Z + (s * (p2.Z - p1.Z)));
    }

    /// <summary>
    /// The segment is one face of the wedge. The other face lies towards the source or the receiver. False if no wedge can be
    /// formed.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    public bool TryCalculate(int segment, bool towardsSource, BandSet bands, ref PerBand<T> level)
    {
        int other = OtherFace(segment, towardsSource);
        if (other < 0 || other >= terrain.Segments)
        {
            return false;
        }

        (int near, int far) = (Math.Min(segment, other), Math.Max(segment, other));
        (Point first, Point last) = (terrain[near], terrain[far + 1]);
        if (Top(first, terrain[near + 1], terrain[far], last) is not { } top
            || top.X <= Math.Max(first.X, terrain.Source.X) + Point.Tolerance
            || top.X >= Math.Min(last.X, terrain.Receiver.X) - Point.Tolerance)
        {
            return false;
        }

        Leg arriving = Trace(new Line(top, first), terrain.Source);
        Leg leaving = Trace(new Line(top, last), terrain.Receiver);
        WedgeAngles angles = WedgeAngles.At(top, first, last, terrain.Source, arriving.Bend, terrain.Receiver, leaving.Bend);
        if (angles.Beta < Math.PI - 1e-9)
        {
            return false;
        }

        before.Fill(arriving, bands);
        after.Fill(leaving, bands);
        wedge.SourceFace.SetSurface(terrain.Surface(segment));
        wedge.ReceiverFace.SetSurface(terrain.Surface(segment));
        wedge.Coefficient(angles, before, after, bands, ref coefficient);
        double spreading = terrain.Distance / (arriving.Length + leaving.Length);
        foreach (int band in bands.Groups<T>())
        {
            level[band] = LaneMath.ToDecibels(coefficient[band].Norm() * (spreading * spreading)); // (151)
        }

        return true;
    }

    // Finds the nearest segment whose line passes at or under the ground at that end. The tolerance lets level ground qualify.
    [MethodImpl(Compile.Kernel)]
    private int OtherFace(int segment, bool towardsSource)
    {
        (Point end, double height, int step) =
            towardsSource ? (terrain.Source, terrain.SourceHeight, -1) : (terrain.Receiver, terrain.ReceiverHeight, 1);
        int other = segment + step;
        while (other > 0 && other < terrain.Segments - 1
            && end.Above(terrain[other], terrain[other + 1]) < height - Point.Tolerance)
        {
            other += step;
        }

        return other;
    }

    // (142)-(150), over a face that starts at the top. Here h''_SCR follows from the length of the path alone.
    [MethodImpl(Compile.Kernel)]
    private Leg Trace(in Line face, Point end)
    {
        double height = Math.Abs(face.Height(end));
        return Leg.Trace(medium.Weather, new(Math.Abs(face.Along(end)), height, 0), height, Leg.EdgeHeight(terrain.Distance));
    }
}
