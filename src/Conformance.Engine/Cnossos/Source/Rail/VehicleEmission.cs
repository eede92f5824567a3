using Conformance.Model;

namespace Conformance.Engine.Cnossos.Source.Rail;

/// <summary>The terms of one vehicle entry at one source height, in third octaves and dB, before directivity.</summary>
internal sealed class VehicleEmission
{
    /// <summary>There is aerodynamic noise only above this speed, km/h.</summary>
    public const double AerodynamicOnset = 200;

    // The law lets it be left out up to this speed, km/h.
    private const double OptionalAerodynamicLimit = 250;

    public VehicleEmission(RailSection section, RailVehicle vehicle, RailSource source)
    {
        Vehicle = vehicle;
        Traction = vehicle.Traction[source].In(vehicle.Condition, section.Edition).Values;
        if (vehicle.Gear is not { } gear)
        {
            double hours = section.IdlesTooBriefly(vehicle) ? 0 : vehicle.IdlingTime;
            Flow = Decibels.FromEnergy(hours / (section.ReferenceTime * section.Length)); // (2.3.4)
            return;
        }

        Flow = Decibels.FromEnergy(vehicle.Flow / (1000 * vehicle.Speed)); // (2.3.2)
        Rolling = source == RailSource.A ? new(section, section.Track!, vehicle, gear) : null;
        Aerodynamic record = gear.Aerodynamic[source];
        bool isOmitted = section.Readings.OmitsAerodynamicUpTo250 && vehicle.Speed <= OptionalAerodynamicLimit;
        if (vehicle.Speed > AerodynamicOnset && !isOmitted)
        {
            // (2.3.13) at source A, and (2.3.14) at source B.
            Aerodynamic = record.V0 > 0 ? record.Power.Values.Plus(record.Alpha * Math.Log10(vehicle.Speed / record.V0)) : null;
        }
        else if (section.Edition == Edition.Reference)
        {
            // The reference program adds 0 dB where it means silence.
            Aerodynamic = RailBands.Filled(0);
        }
    }

    public RailVehicle Vehicle { get; }

    public RollingNoise? Rolling { get; }

    public double[] Traction { get; }

    public double[]? Aerodynamic { get; }

    /// <summary>The number of vehicles a metre, as a level.</summary>
    public double Flow { get; }

    /// <summary>The sound power of one vehicle in a direction: each term plus its directivity.</summary>
    public double[] Towards(RailDirectivity directivity) => RailBands.Sum(
        directivity.Apply(Rolling?.Power),
        directivity.ApplyToTraction(Traction),
        directivity.Apply(Aerodynamic),
        Rolling?.BridgePower);
}
