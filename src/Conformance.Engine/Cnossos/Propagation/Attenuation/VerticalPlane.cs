using System.Runtime.Intrinsics;
using Conformance.Engine.Geometry;
using Conformance.Model;
using OctaveVector = System.Runtime.Intrinsics.Vector512<double>;

namespace Conformance.Engine.Cnossos.Propagation.Attenuation;

/// <summary>
/// Attenuates a path over a given profile. It keeps its buffers from path to path, so each thread needs its own.
/// </summary>
internal sealed class VerticalPlane(Air air)
{
    private readonly EdgeSearch edges = new();
    private Point2 source;
    private Point2 receiver;
    private double sourceGround;
    private MeanPlane? whole;

    /// <summary>The straight distance from source to receiver in the plane.</summary>
    public double Distance { get; private set; }

    /// <summary>The source, the edges that blocked the ray in the last <see cref="Loss"/>, and the receiver.</summary>
    public ReadOnlySpan<Point2> Chain => edges.Chain;

    /// <summary>
    /// Whether the last <see cref="Loss"/> took the diffraction to a receiver's image, as it lies under its plane.
    /// </summary>
    public bool IsReceiverMirrored { get; private set; }

    /// <summary>Adiv + Aatm + Aboundary in dB in both conditions, with no allocation once the buffers have grown.</summary>
    public (OctaveVector Homogeneous, OctaveVector Favourable) Attenuate(
        ReadOnlySpan<ProfilePoint> profile, double sourceZ, double receiverZ, double groundAtSource)
    {
        Load(profile, sourceZ, receiverZ, groundAtSource);
        return (Loss(profile, Condition.Homogeneous, null), Loss(profile, Condition.Favourable, null));
    }

    /// <summary>
    /// Does what both conditions share. The source is above the profile's first vertex, the receiver above its last.
    /// </summary>
    public void Load(ReadOnlySpan<ProfilePoint> profile, double sourceZ, double receiverZ, double groundAtSource)
    {
        (source, receiver, sourceGround) = (new(0, sourceZ), new(profile[^1].U, receiverZ), groundAtSource);
        Distance = source.DistanceTo(receiver);
        whole = null;
        edges.Load(profile, source, receiver);
    }

    /// <summary>Adiv + Aatm + Aboundary in dB, for the profile that was loaded.</summary>
    public OctaveVector Loss(ReadOnlySpan<ProfilePoint> profile, Condition condition, Intermediates? record)
    {
        OctaveVector inAir = air.Loss(Distance, Distance, record);
        OctaveVector gain = BoundaryGain(profile, condition, record);
        record?.AddLoss("Aboundary", gain);
        return inAir - Octaves.ToDecibels(gain);
    }

    private OctaveVector BoundaryGain(ReadOnlySpan<ProfilePoint> profile, Condition condition, Intermediates? record)
    {
        Rays rays = Rays.In(condition, Distance);
        edges.FindUpperHull(rays);
        IsReceiverMirrored = false;
        if (receiver.X < Point2.Tolerance)
        {
            return Octaves.All(Decibels.ToEnergy(3 * (1 - sourceGround)));
        }

        (OctaveVector diffracted, OctaveVector bands) = edges.HasCorners ? Diffract(profile, condition, rays, record) : default;
        if (Chain.Length > 2 && record is null)
        {
            return diffracted;
        }

        whole ??= MeanPlane.Fit(profile, source, receiver);
        return Vector512.ConditionalSelect(bands, diffracted, GroundEffect.OfPath(whole.Value, sourceGround, condition, record));
    }

    // The factor 10^(-Adif / 10), and a mask of the bands in which it applies.
    private (OctaveVector Gain, OctaveVector Bands) Diffract(
        ReadOnlySpan<ProfilePoint> profile, Condition condition, Rays rays, Intermediates? record)
    {
        ReadOnlySpan<Point2> chain = Chain;
        (bool blocked, bool multiple) = (chain.Length > 2, chain.Length > 3);
        Point2 first = blocked ? chain[1] : edges.NearestCorner(rays);
        Point2 last = blocked ? chain[^2] : first;
        double e = multiple ? rays.Length(chain[1..^1]) : 0;
        double delta = PathDifference(source, receiver);
        if (!blocked && delta <= Octaves.Wavelength[0] * -0.05 && record is null)
        {
            return default;
        }

        MeanPlane near = MeanPlane.Fit(profile, source, first);
        MeanPlane far = MeanPlane.Fit(profile, last, receiver);
        (Point2 sourceImage, Point2 receiverImage) = (near.Image(source), far.Image(receiver));
        OctaveVector bands = blocked
            ? OctaveVector.AllBitsSet
            : Diffraction.BandsUnderRay(delta, PathDifference(sourceImage, receiverImage));
        if (bands.AsInt64() == Vector512<long>.Zero && record is null)
        {
            return default;
        }

        OctaveVector factor = Diffraction.DifferenceFactor(e);
        OctaveVector loss = Diffraction.Loss(factor, delta);
        OctaveVector sourceImageLoss = Diffraction.Loss(factor, PathDifference(sourceImage, receiver));
        OctaveVector receiverImageLoss = Diffraction.Loss(factor, PathDifference(source, receiverImage));
        OctaveVector nearGround = GroundEffect.Gain(near, near.GroundNear(sourceGround), condition);
        OctaveVector farGround = GroundEffect.Gain(far, far.Ground, condition);

        // An end below its mean plane is replaced by its image, and its side's ground effect counts in full.
        (bool sourceBelow, bool receiverBelow) = (near.StartHeight < -Point2.Tolerance, far.EndHeight < -Point2.Tolerance);
        IsReceiverMirrored = receiverBelow && bands.AsInt64() != Vector512<long>.Zero;
        OctaveVector nearShare = sourceBelow ? nearGround : Diffraction.GroundShare(nearGround, loss, sourceImageLoss);
        OctaveVector farShare = receiverBelow ? farGround : Diffraction.GroundShare(farGround, loss, receiverImageLoss);
        OctaveVector counted = receiverBelow ? receiverImageLoss : sourceBelow ? sourceImageLoss : loss;
        OctaveVector gain = nearShare * farShare / Vector512.MinNative(counted, Octaves.All(Diffraction.MaxLoss)); // (2.5.30)
        if (record is not null)
        {
            record.AddEdges(blocked ? chain[1..^1] : [first], blocked, bands);
            record.AddSides(near, near.GroundNear(sourceGround), far, sourceImage, receiverImage);
            record.Add("delta", delta);
            record.Add("e", e);
            record.AddDiffraction(loss, sourceImageLoss, receiverImageLoss);
            record.AddGrounds(nearGround, farGround, nearShare, farShare);
            record.AddLoss("Adif", gain);
        }

        return (gain, bands);

        double PathDifference(Point2 from, Point2 to) => multiple
            ? rays.Length(from, first) + e + rays.Length(last, to) - rays.Length(from, to) // (2.5.28)
            : rays.PathDifference(from, first, to, from.DistanceTo(to));
    }
}
