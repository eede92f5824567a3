using System.Runtime.Intrinsics;
using OctaveVector = System.Runtime.Intrinsics.Vector512<double>;

namespace Conformance.Engine.Cnossos.Propagation.Attenuation;

/// <summary>
/// Adds up spectra in energy. The sum is kept relative to the loudest, because 30 km of air at 8 kHz is beyond the range of a
/// double.
/// </summary>
internal sealed class LevelSum
{
    private OctaveVector loudest = Octaves.All(double.MinValue);
    private OctaveVector energy;

    /// <summary>The sum in dB; minus infinity where nothing was added.</summary>
    public OctaveVector Level => loudest + Octaves.ToDecibels(energy);

    /// <summary>Adds a spectrum whose energy counts <paramref name="weight"/> times.</summary>
    public void Add(OctaveVector level, double weight = 1)
    {
        if (weight <= 0)
        {
            return;
        }

        OctaveVector louder = Vector512.GreaterThan(level, loudest);
        OctaveVector ratio = Octaves.ToEnergy(Vector512.Max(-Vector512.Abs(level - loudest), Octaves.All(-1000)));
        ratio = Vector512.AndNot(ratio, Vector512.IsNegativeInfinity(level));
        energy = Vector512.ConditionalSelect(louder, (energy * ratio) + Octaves.All(weight), energy + (ratio * weight));
        loudest = Vector512.ConditionalSelect(louder, level, loudest);
    }
}
