using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Conformance.Engine.Acoustics;
using Conformance.Model;
using OctaveVector = System.Runtime.Intrinsics.Vector512<double>;

namespace Conformance.Engine.Cnossos.Propagation.Attenuation;

/// <summary>The eight octave bands as one vector. The runtime splits it on a processor with narrower vectors.</summary>
internal static class Octaves
{
    public const int Count = 8;

    /// <summary>m/s. The method uses it at every temperature.</summary>
    public const double SoundSpeed = 340;

    public static readonly OctaveVector Wavelength = Of(hertz => SoundSpeed / hertz);

    public static readonly OctaveVector PerWavelength = Of(hertz => hertz / SoundSpeed);

    public static readonly OctaveVector AWeights = Of(Decibels.AWeight);

    /// <summary>The A-weights as factors on energy.</summary>
    public static readonly OctaveVector AFactors = ToEnergy(AWeights);

    /// <summary>A function of the nominal frequency.</summary>
    public static OctaveVector Of(Func<double, double> value) => Vector512.Create([.. Bands.Octaves.Select(value)]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OctaveVector All(double value) => Vector512.Create(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OctaveVector ToDecibels(OctaveVector energy) => Vector512.Log(energy) * LaneMath.DecibelsPerLog;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OctaveVector ToEnergy(OctaveVector decibels) => Vector512.Exp(decibels / LaneMath.DecibelsPerLog);

    public static double[] ToArray(this OctaveVector spectrum)
    {
        var bands = new double[Count];
        spectrum.CopyTo(bands);
        return bands;
    }
}
