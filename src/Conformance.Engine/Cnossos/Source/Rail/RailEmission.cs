using Conformance.Model;

namespace Conformance.Engine.Cnossos.Source.Rail;

/// <summary>
/// One line source of a track section: the energy sum (2.3.1) of its moving or its idling vehicles, at one height.
/// </summary>
/// <remarks>
/// The traffic is summed once, with one sum for each kind of directivity. A further direction then costs the same however many
/// vehicles there are. Immutable.
/// In this folder, equation numbers are those of annex II of Directive 2002/49/EC. They are second-hand, from the documentation
/// of phonometry.
/// </remarks>
internal sealed class RailEmission
{
    private readonly RailSection section;
    private readonly RailSource source;

    // 0 dB stands in for silence with no vehicles in the reference edition, and with idling that is all too brief in the law.
    private readonly bool isZeros;

    // pW/m by third octave.
    private readonly double[] withBothDirectivities = new double[BandCount.ThirdOctaves];
    private readonly double[] traction = new double[BandCount.ThirdOctaves];
    private readonly double[] withNone = new double[BandCount.ThirdOctaves];

    public RailEmission(RailSection section, RailSource source, bool idling)
    {
        this.section = section;
        this.source = source;
        RailVehicle[] entries = Array.FindAll(section.Vehicles, vehicle => vehicle.IsIdling == idling);
        isZeros = entries.Length == 0 ? section.Edition == Edition.Reference : Array.TrueForAll(entries, section.IdlesTooBriefly);
        Vehicles = Array.ConvertAll(entries, vehicle => new VehicleEmission(section, vehicle, source));
        foreach (VehicleEmission vehicle in Vehicles)
        {
            RailBands.AddEnergy(withBothDirectivities, vehicle.Rolling?.Power, vehicle.Flow);
            RailBands.AddEnergy(withBothDirectivities, vehicle.Aerodynamic, vehicle.Flow);
            RailBands.AddEnergy(traction, vehicle.Traction, vehicle.Flow);
            RailBands.AddEnergy(withNone, vehicle.Rolling?.BridgePower, vehicle.Flow);
        }
    }

    /// <summary>Above the rail head, m.</summary>
    public double Height => section.Heights[source];

    /// <summary>The entries of this line source, in the order of the input.</summary>
    public VehicleEmission[] Vehicles { get; }

    /// <summary>The sound power in pW/m, in 8 octaves, towards psi and phi in degrees.</summary>
    /// <remarks>A silent source gives 0, or 1 if all of the section's traffic is idling that is too brief to count.</remarks>
    public double[] OctaveEnergies(double verticalAngle, double horizontalAngle) =>
        isZeros && Vehicles.Length > 0 && !Array.Exists(section.Vehicles, vehicle => vehicle.Flow > 0)
            ? [1, 1, 1, 1, 1, 1, 1, 1]
            : ToOctaves(Energies(new(section, source, verticalAngle, horizontalAngle)));

    /// <summary>The result in the input's own direction, in dB re 1 pW/m.</summary>
    public (double[] Octaves, double[] ThirdOctaves) Result()
    {
        if (isZeros)
        {
            return (new double[BandCount.Octaves], new double[BandCount.ThirdOctaves]);
        }

        double[] energies = Energies(section.Directivity(source));
        return (RailBands.ToLevels(ToOctaves(energies)), RailBands.ToLevels(energies));
    }

    private static double[] ToOctaves(double[] thirds)
    {
        var octaves = new double[BandCount.Octaves];
        for (int band = 0; band < thirds.Length; band++)
        {
            octaves[band / 3] += thirds[band];
        }

        return octaves;
    }

    private double[] Energies(RailDirectivity directivity)
    {
        double horizontal = Decibels.ToEnergy(directivity.Horizontal);
        double ofTraction = section.Readings.OmitsTractionDipole ? 1 : horizontal;
        bool isTractionDirective = RailDirectivity.IsTractionDirective(source);
        var energies = new double[BandCount.ThirdOctaves];
        for (int band = 0; band < energies.Length; band++)
        {
            double vertical = Decibels.ToEnergy(directivity.Vertical[band]);
            energies[band] = (withBothDirectivities[band] * horizontal * vertical)
                + (traction[band] * ofTraction * (isTractionDirective ? vertical : 1))
                + withNone[band];
        }

        return energies;
    }
}
