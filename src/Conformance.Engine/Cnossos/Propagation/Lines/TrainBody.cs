using System.Runtime.Intrinsics;
using Conformance.Engine.Cnossos.Propagation.Attenuation;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Geometry;
using OctaveVector = System.Runtime.Intrinsics.Vector512<double>;

namespace Conformance.Engine.Cnossos.Propagation.Lines;

/// <summary>
/// The reflections between a train's body and a wall beside the track, as a louder source (2.5.39) to (2.5.48). Each thread
/// needs its own.
/// </summary>
/// <remarks>
/// The equations are second-hand: NoiseModelling's pull request 926 and another public program agree on them. Their points are
/// (distance from the nearer rail, height above the rail head).
/// </remarks>
internal sealed class TrainBody(Obstacles obstacles)
{
    /// <summary>The law leaves the number open, and this many converge.</summary>
    public const int Images = 50;

    // From the middle of a track of standard gauge to a rail, m.
    private const double HalfGauge = 1.435 / 2;

    // Nothing is added beyond this many times the wall's height, nor in a band where it absorbs more than 0.8.
    private const double MaxDistanceOverHeight = 5;
    private const double MinReflectance = 0.2 - 1e-9;

    private readonly List<Crossing> crossings = [];

    /// <summary>The factor on the sound power: 10^((LW,eq - LW) / 10), with Cref = 1.</summary>
    /// <param name="reflectance">1 - α of the wall.</param>
    public static OctaveVector Gain(
        double sourceHeight, Point2 top, Point2 receiver, OctaveVector reflectance, int images = Images)
    {
        OctaveVector factor = Diffraction.DifferenceFactor(0);
        var source = new Point2(0, sourceHeight);
        OctaveVector ownLoss = Diffraction.Loss(factor, PathDifference(source));
        (OctaveVector sum, OctaveVector kept) = (OctaveVector.One, OctaveVector.One);
        for (int order = 1; order <= images; order++)
        {
            Point2 image = source with { X = -2 * order * top.X };
            double spreading = source.DistanceTo(receiver) / image.DistanceTo(receiver);
            kept *= reflectance;

            // The ray leaves over the top, however low the receiver is.
            Point2 target = receiver with { Y = Math.Max(receiver.Y, top.Y * (receiver.X - image.X) / (top.X - image.X)) };
            (OctaveVector retro, double straight) = (OctaveVector.One, image.DistanceTo(target));
            for (int bounce = 1; bounce <= order; bounce++)
            {
                Point2 edge = top with { X = -((2 * bounce) - 1) * top.X };
                retro *= Diffraction.Loss(factor, straight - image.DistanceTo(edge) - edge.DistanceTo(target));
            }

            OctaveVector added =
                kept * (spreading * spreading) * ownLoss / (Diffraction.Loss(factor, PathDifference(image)) * retro);
            sum += added;
            if (Vector512.LessThanAll(added, sum * 1e-6))
            {
                break;
            }
        }

        return Vector512.ConditionalSelect(
            Vector512.GreaterThan(reflectance, Octaves.All(MinReflectance)), sum, OctaveVector.One);

        double PathDifference(Point2 from) => default(Rays).PathDifference(from, top, receiver, from.DistanceTo(receiver));
    }

    /// <summary>The factor on the direct path from a point of a track. Distances are measured along that path.</summary>
    public OctaveVector Gain(SourceLine track, Point3 source, Point3 receiver)
    {
        var path = new Segment(source.Plan, receiver.Plan);
        obstacles.WallIndex.Cross(path, crossings);
        if (FirstReflectingWall(source.Z, path.Length) is not var (top, reflection))
        {
            return OctaveVector.One;
        }

        var rail = new Point2(
            HalfGauge / Math.Abs((track.End.Plan - track.Start.Plan).Unit.Cross(path.Direction)), source.Z - track.Height);
        top -= rail;
        return top.X > 0 && top.X <= MaxDistanceOverHeight * top.Y
            ? Gain(track.Height, top, new Point2(path.Length, receiver.Z) - rail, Octaves.ToEnergy(reflection))
            : OctaveVector.One;
    }

    // It must rise above the source, and above the walls before it. Of walls in one place the highest counts.
    private (Point2 Top, OctaveVector Reflection)? FirstReflectingWall(double sourceZ, double length)
    {
        (Point2 Top, OctaveVector Reflection)? found = null;
        double highest = sourceZ;
        foreach (Crossing crossing in crossings)
        {
            if (crossing.Distance > (found?.Top.X + Point2.Tolerance ?? length - Point2.Tolerance))
            {
                break;
            }

            Wall wall = obstacles.Walls[crossing.Segment];
            var top = new Point2(crossing.Distance, wall.TopAt(crossing.Fraction));
            if (top.Y > highest + Point2.Tolerance)
            {
                highest = top.Y;
                found = wall.Owner.Reflection is { } reflection ? (top, reflection) : null;
            }
        }

        return found;
    }
}
