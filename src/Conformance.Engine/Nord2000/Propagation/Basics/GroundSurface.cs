using System.Numerics;
using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>A type of ground and its reflection coefficients (57)-(77). Immutable, and shared between threads.</summary>
/// <remarks>The time factor is exp(-jωt), so an impedance has a positive imaginary part.</remarks>
internal sealed class GroundSurface
{
    /// <summary>Class G, in kNs/m⁴: asphalt, walls and roofs.</summary>
    public const double HardFlowResistivity = 20_000;

    private const double TwoRootPi = 3.5449077018110318;

    private static readonly GroundSurface?[] Recent = new GroundSurface?[256];

    private readonly BandValues admittanceRe;
    private readonly BandValues admittanceIm;
    private readonly BandValues incoherent;

    private GroundSurface(double flowResistivity, double roughness)
    {
        FlowResistivity = flowResistivity;
        Roughness = roughness;
        for (int band = 0; band < ThirdOctaves.Padded; band++)
        {
            Complex z = Impedance(ThirdOctaves.Hertz(band), flowResistivity);
            Complex admittance = 1 / z;
            admittanceRe[band] = admittance.Real;
            admittanceIm[band] = admittance.Imaginary;
            incoherent[band] = IncoherentReflection(z.Real, z.Imaginary);
        }
    }

    /// <summary>The impedance classes A (snow, moss) to H (water), as flow resistivities in kNs/m⁴.</summary>
    public static IReadOnlyList<(string Name, double Value)> ImpedanceClasses { get; } =
        [("A", 12.5), ("B", 31.5), ("C", 80), ("D", 200), ("E", 500), ("F", 2000), ("G", 20000), ("H", 200000)];

    /// <summary>The roughness classes nil, small, medium and large, in metres.</summary>
    public static IReadOnlyList<(string Name, double Value)> RoughnessClasses { get; } =
        [("N", 0), ("S", 0.25), ("M", 0.5), ("L", 1)];

    /// <summary>kNs/m⁴, above 0.</summary>
    public double FlowResistivity { get; }

    /// <summary>Metres.</summary>
    public double Roughness { get; }

    /// <summary>The surface with these properties. Recently used ones are not tabulated again.</summary>
    public static GroundSurface Of(double flowResistivity, double roughness = 0)
    {
        ref GroundSurface? slot = ref Recent[HashCode.Combine(flowResistivity, roughness) & (Recent.Length - 1)];
        GroundSurface surface = slot is { } known && known.FlowResistivity == flowResistivity && known.Roughness == roughness
            ? known
            : new(flowResistivity, roughness);
        if (slot != surface)
        {
            slot = surface;
        }

        return surface;
    }

    /// <summary>Delany and Bazley's normalised impedance (57).</summary>
    public static Complex Impedance(double hertz, double flowResistivity) =>
        new(1 + (9.08 * Math.Pow(hertz / flowResistivity, -0.75)), 11.9 * Math.Pow(hertz / flowResistivity, -0.73));

    public bool IsSameAs(GroundSurface other) => FlowResistivity == other.FlowResistivity && Roughness == other.Roughness;

    /// <summary>The coefficient that stands for |Q| in the incoherent part of a sum of rays (75).</summary>
    [MethodImpl(Compile.Inline)]
    public T Incoherent<T>(int band)
        where T : struct, ILanes<T> => incoherent.At<T>(band);

    /// <summary>The spherical-wave coefficient Q (58)-(60), from a ray's travel time and the sine of its grazing angle.</summary>
    [MethodImpl(Compile.Kernel)]
    public void Spherical<T>(in PerBand<T> time, in PerBand<T> sine, BandSet bands, ref ComplexPerBand<T> result)
        where T : struct, ILanes<T>
    {
        foreach (int band in bands.Groups<T>())
        {
            // The printed Q = Rp + (1 - Rp)(1 + j√π ρ w(ρ)) equals 1 - 2√π (1 - j) k w(ρ) / Z,
            // where k = √(ωτ) / 2 and ρ = (1 + j) k (sin ψ + 1/Z).
            T k = T.Sqrt(ThirdOctaves.Hertz<T>(band) * (Math.PI / 2) * time[band]);
            T re = admittanceRe.At<T>(band);
            T im = admittanceIm.At<T>(band);
            ComplexLanes<T> w = Faddeeva.W(k * (sine[band] + re - im), k * (sine[band] + re + im));
            ComplexLanes<T> loss = new ComplexLanes<T>(re + im, im - re) * (k * -TwoRootPi) * w;
            result[band] = new(loss.Re + 1, loss.Im);
        }
    }

    /// <summary>|Rp|, where Rp = (sin ψ - 1/Z) / (sin ψ + 1/Z) (59).</summary>
    [MethodImpl(Compile.Inline)]
    public T PlaneModulus<T>(int band, T sine)
        where T : struct, ILanes<T>
    {
        T re = admittanceRe.At<T>(band);
        T im = admittanceIm.At<T>(band);
        return T.Sqrt(new ComplexLanes<T>(sine - re, im).Norm() / new ComplexLanes<T>(sine + re, im).Norm());
    }

    /// <summary>arg Rp (59), from 0 to π. It is the phase of Rp's numerator times the conjugate of its denominator.</summary>
    [MethodImpl(Compile.Inline)]
    public T PlanePhase<T>(int band, T sine)
        where T : struct, ILanes<T>
    {
        var admittance = new ComplexLanes<T>(admittanceRe.At<T>(band), admittanceIm.At<T>(band));
        return (Math.PI / 2) + LaneMath.Atan(admittance.Norm() - (sine * sine), sine * admittance.Im * -2);
    }

    // √(1 - α), with the random-incidence absorption α of an impedance x + jy (75), (76).
    private static double IncoherentReflection(double x, double y)
    {
        double m = (x * x) + (y * y);
        double absorption = 8 * x / m
            * (1 - (x / m * Math.Log(((1 + x) * (1 + x)) + (y * y))) + (((x * x) - (y * y)) / (m * y) * Math.Atan(y / (1 + x))));
        return Math.Sqrt(Math.Clamp(1 - absorption, 0, 1));
    }
}
