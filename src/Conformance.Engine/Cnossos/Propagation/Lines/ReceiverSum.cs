using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Conformance.Engine.Cnossos.Propagation.Attenuation;
using Conformance.Engine.Cnossos.Propagation.Input;
using Conformance.Engine.Cnossos.Propagation.Paths;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Geometry;
using OctaveVector = System.Runtime.Intrinsics.Vector512<double>;

namespace Conformance.Engine.Cnossos.Propagation.Lines;

/// <summary>What a receiver hears.</summary>
/// <param name="Levels">A-weighted and long-term, by period.</param>
/// <param name="IsReceiverMirrored">That of its loudest path.</param>
internal sealed record Received(OctaveVector[] Levels, bool IsReceiverMirrored);

/// <summary>Sums all lines, their source points and their paths at one receiver. For one thread.</summary>
internal sealed class ReceiverSum
{
    // Points that are placed by sight take more work than those of a stated spacing, and a scene must not be refused for that.
    private const int WorkFactor = 10;

    private readonly Site site;
    private readonly LineNetwork network;
    private readonly Period[] periods;
    private readonly double? pieceRatio;
    private readonly Point3 receiver;
    private readonly PathFinder finder;
    private readonly TrainBody body;

    // In dB. 30 km of air at 8 kHz is beyond the range of a double, so what exceeds 1,000 dB is kept out of the energies.
    private readonly OctaveVector setAside;

    // The path that brings most energy from a metre of line.
    private (double Energy, bool IsReceiverMirrored) loudest;

    public ReceiverSum(
        LineSceneInput input, Site site, LineNetwork network, LineReceiver receiver, CancellationToken cancellation)
    {
        (this.site, this.network, periods, pieceRatio) = (site, network, input.Periods, input.PieceRatio);
        this.receiver = receiver.Endpoint.Position;
        finder = new(site, input.Settings, receiver.Endpoint, network.Bounds, cancellation)
        {
            WorkLimit = PathFinder.MaxWork * (pieceRatio is null ? WorkFactor : 1),
        };
        body = new(site.Obstacles);
        setAside = Vector512.Max(site.Air.Loss(1, receiver.Distance, null) - Octaves.All(1000), OctaveVector.Zero);
    }

    public Received Calculate()
    {
        OctaveVector[] energies = pieceRatio is { } ratio ? WithRatio(ratio) : BySight();
        return new(Array.ConvertAll(energies, energy => Octaves.ToDecibels(energy) - setAside), loudest.IsReceiverMirrored);
    }

    private OctaveVector[] WithRatio(double ratio)
    {
        var sums = new OctaveVector[periods.Length];
        List<(Point3 Position, double Length)> points = [];
        foreach (SourceLine line in network.Lines)
        {
            points.Clear();
            line.Halve(receiver, ratio, points);
            foreach ((Point3 point, double length) in points)
            {
                foreach (SoundPath path in finder.From(Endpoint.OffWalls(site, point, receiver.Plan), line.Alignment.Ground))
                {
                    Add(line, point, path, length, sums);
                }
            }
        }

        return sums;
    }

    private OctaveVector[] BySight()
    {
        var integral = new LineIntegral(network.Sources, finder.Images, receiver.Z, periods.Length, Octaves.Count);
        double[] sums = integral.Sum((points, energies) =>
        {
            finder.CheckWorkLimit(besides: integral.Work);
            Span<OctaveVector> all = MemoryMarshal.Cast<double, OctaveVector>(energies.AsSpan());
            for (int at = 0; at < points.Count; at++)
            {
                SourceLine line = network.Lines[points[at].Line];
                Point3 point = Point3.Lerp(line.Start, line.End, points[at].Fraction);
                if (finder.By(points[at].Image, Endpoint.OffWalls(site, point, receiver.Plan), line.Alignment.Ground) is { } path)
                {
                    Add(line, point, path, 1, all.Slice(at * periods.Length, periods.Length));
                }
            }
        });
        return MemoryMarshal.Cast<double, OctaveVector>(sums.AsSpan()).ToArray();
    }

    private void Add(SourceLine line, Point3 point, SoundPath path, double length, Span<OctaveVector> sums)
    {
        OctaveVector weight = line.HasReflectingBody && path.Route.Kind == PathKind.Direct
            ? Octaves.AFactors * body.Gain(line, point, receiver)
            : Octaves.AFactors;
        foreach (Condition condition in (ReadOnlySpan<Condition>)[Condition.Homogeneous, Condition.Favourable])
        {
            if (path[condition] is not { } attenuated)
            {
                continue;
            }

            (Point2 along, Point2 leaving) =
                (line.End.Plan - line.Start.Plan, attenuated.Route.Points[1] - attenuated.Route.Points[0]);
            double phi = double.RadiansToDegrees(Math.Atan2(Math.Abs(along.Cross(leaving)), along.Dot(leaving)));
            double psi = double.RadiansToDegrees(Math.Atan2(attenuated.Climb.Y, attenuated.Climb.X));
            OctaveVector gain = weight * Octaves.ToEnergy(setAside - attenuated.Loss);
            for (int period = 0; period < periods.Length; period++)
            {
                double favourable = periods[period].FavourableShare.Towards(receiver.Plan - point.Plan);
                double share = condition == Condition.Favourable ? favourable : 1 - favourable;
                if (share > 0 && line.Emissions[period] is { } emission)
                {
                    OctaveVector energy = emission(psi, phi) * gain * share;
                    sums[period] += energy * length;
                    loudest = Vector512.Sum(energy) is var total && total > loudest.Energy
                        ? (total, attenuated.IsReceiverMirrored)
                        : loudest;
                }
            }
        }
    }
}
