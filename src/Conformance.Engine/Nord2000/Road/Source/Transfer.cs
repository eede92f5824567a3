using Conformance.Engine.Acoustics;
using Conformance.Engine.Nord2000.Propagation;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>
/// The steps from a sub-source's sound power to the squared pressure at the receiver (329), as factors on energy.
/// </summary>
internal static class Transfer
{
    /// <summary>Spherical spreading (330).</summary>
    public static double Spreading(double distance) => 1 / (4 * Math.PI * distance * distance);

    /// <summary>
    /// Writes the effect of the model's profile and of the air, relative to the free field, and returns the distance.
    /// </summary>
    public static double Propagate(
        this PathModel model, SubSource source, double hr, in Weather weather, BandAbsorption air, Span<double> energy)
    {
        model.Excess(source.Height(), hr, weather, energy);
        model.AddAirAbsorption(air, model.Distance, energy);
        model.ToEnergy(energy, energy);
        return model.Distance;
    }

    /// <summary>Writes the directivity.</summary>
    public static void WriteDirectivity(this PathModel model, SubSource source, in Directivity directivity, Span<double> energy)
    {
        directivity.Write(source, energy);
        model.ToEnergy(energy, energy);
    }
}
