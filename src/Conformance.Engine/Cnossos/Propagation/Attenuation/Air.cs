using System.Runtime.Intrinsics;
using Conformance.Engine.Acoustics;
using OctaveVector = System.Runtime.Intrinsics.Vector512<double>;

namespace Conformance.Engine.Cnossos.Propagation.Attenuation;

/// <summary>What a path loses in free air: divergence and absorption.</summary>
internal sealed class Air(AirAbsorption absorption)
{
    // At the exact mid-band frequencies, unlike the rest of the method.
    private readonly OctaveVector decibelsPerMetre = Vector512.Create(
        [.. Enumerable.Range(0, Octaves.Count)
            .Select(band => absorption.DecibelsPerMetre(1000 * Math.Pow(10, 0.3 * (band - 4))))]);

    /// <summary>Adiv over the straight distance, plus Aatm over the length travelled, in dB.</summary>
    public OctaveVector Loss(double distance, double travelled, Intermediates? record)
    {
        double divergence = (20 * Math.Log10(distance)) + 11; // (2.5.12)
        OctaveVector absorbed = decibelsPerMetre * travelled; // (2.5.13)
        record?.Add("Adiv", divergence);
        record?.Add("Aatm", absorbed);
        return absorbed + Octaves.All(divergence);
    }
}
