using Conformance.Model;

namespace Conformance.Engine.Cnossos.Source.Rail;

/// <summary>
/// The rolling, impact, squeal and bridge noise of one moving vehicle, in third octaves and dB. All is at source A.
/// </summary>
internal sealed class RollingNoise
{
    private const double MinTrainSpeed = 50;
    private const double MinTramSpeed = 30;
    private const double MinCurveLength = 50;
    private const double MaxTurnoutRadius = 300;

    public RollingNoise(RailSection section, RailTrack track, RailVehicle vehicle, RunningGear gear)
    {
        // Below the minimum speed, the law uses the roughness of that speed and leaves out impact noise.
        Edition edition = section.Edition;
        double minSpeed = edition == Edition.Reference ? 0 : vehicle.IsTram ? MinTramSpeed : MinTrainSpeed;
        double speed = Math.Max(vehicle.Speed, minSpeed);
        double joints = vehicle.Speed < minSpeed ? 0 : track.JointDensity;

        // The contact filter does not act on impact.
        var atSpeed = new Wavelengths(speed, edition, section.Readings);
        Roughness = atSpeed.Filtered(track.Roughness, gear.WheelRoughness, gear.ContactFilter);
        Impact = atSpeed.ToThirdOctaves(track.ImpactRoughness).Plus(Decibels.FromEnergy(joints)); // (2.3.12)
        TotalRoughness = joints > 0 ? RailBands.Sum(Roughness, Impact) : Roughness; // (2.3.11)

        double axles = Decibels.FromEnergy(gear.Axles);
        TrackPower = TotalRoughness.Plus(axles, track.Transfer.Values); // (2.3.8)
        VehiclePower = TotalRoughness.Plus(axles, gear.Transfer.Values); // (2.3.9)
        StructurePower = TotalRoughness.Plus(axles, track.StructureTransfer.Values); // (2.3.10)
        Squeal = SquealIn(section, vehicle.IsTram);

        // (2.3.18): a constant on rolling noise before 2021, and since then a source of its own.
        BridgeConstant = edition == Edition.Law2021 ? 0 : track.Bridge.Constant;
        BridgePower = edition == Edition.Law2021 && track.Bridge.Transfer is { } bridge
            ? TotalRoughness.Plus(axles, bridge.Values)
            : null;
        Power = RailBands.Sum(TrackPower, VehiclePower, StructurePower).Plus(Squeal + BridgeConstant);
    }

    /// <summary>Of rail and wheel, after the contact filter.</summary>
    public double[] Roughness { get; }

    public double[] Impact { get; }

    public double[] TotalRoughness { get; }

    public double[] TrackPower { get; }

    public double[] VehiclePower { get; }

    public double[] StructurePower { get; }

    public double Squeal { get; }

    public double BridgeConstant { get; }

    /// <summary>What the bridge itself radiates in 2021; it is no part of <see cref="Power"/>.</summary>
    public double[]? BridgePower { get; }

    public double[] Power { get; }

    // Section 2.3.2 gives these in words: dB on every band, by the curve's radius in metres.
    private static double SquealIn(RailSection section, bool isTram)
    {
        double radius = section.CurveRadius;
        bool is2021 = section.Edition == Edition.Law2021;
        if (is2021 && isTram)
        {
            return radius <= 200 ? 5 : 0;
        }

        bool isTightTurnout = is2021 && section.IsTurnout && radius <= MaxTurnoutRadius;
        if (section.Edition != Edition.Reference && section.CurveLength < MinCurveLength && !isTightTurnout)
        {
            return 0;
        }

        return is2021 || section.Readings.RadiusEndsTakeHigherSqueal
            ? radius <= 300 ? 8 : radius <= 500 ? 5 : 0
            : radius < 300 ? 8 : radius < 500 ? 5 : 0;
    }
}
