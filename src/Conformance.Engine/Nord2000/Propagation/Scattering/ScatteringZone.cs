using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>Sub-model 10 (288)-(294): the attenuation by belts of forest, and the coherence that they leave.</summary>
/// <remarks>The belts are unlimited sideways, and the ray goes from source to receiver as if no screen stood between.</remarks>
internal sealed class ScatteringZone<T>
    where T : struct, ILanes<T>
{
    private const int Strips = 100;
    private const int Samples = 104; // Strips + 1, in whole vectors.
    private const int Bisections = 24;
    private const double MinEffect = -15;

    /// <summary>ΔL_s in dB, after <see cref="Calculate"/> has returned true.</summary>
    public PerBand<T> Effect;

    private readonly double[] positions = new double[Samples];
    private readonly double[] depths = new double[Samples];
    private readonly double[] lengthsBack = new double[Samples];
    private readonly double[] lengthsAhead = new double[Samples];
    private readonly double[] crossings = new double[Strips + 3];
    private (double Start, double End)[] belts = [];
    private int beltCount;
    private Forest? forest;
    private PlaneGeometry ends;
    private double xi;
    private PerBand<T> covered;
    private PerBand<T> whole;

    public void Clear() => forest = null;

    public void Set(Forest kind, ReadOnlySpan<(double Start, double End)> stretches)
    {
        Buffers.EnsureCapacity(ref belts, stretches.Length);
        stretches.CopyTo(belts);
        (forest, beltCount) = (kind, stretches.Length);
    }

    /// <summary>Sets the medium's coherence, and says whether the ray passes through any forest.</summary>
    [MethodImpl(Compile.Kernel)]
    public bool Calculate(PathTerrain terrain, Medium<T> medium)
    {
        medium.Coherence.Fill(1);
        if (forest is null)
        {
            return false;
        }

        ends = new(terrain.End.X, terrain.Source.Z, terrain.Receiver.Z);
        xi = medium.Weather.RayGradient(ends.D, ends.Hr - ends.Hs);
        covered.Fill(0);
        whole.Fill(0);
        double length = 0; // (292)
        foreach ((double start, double end) in belts.AsSpan(0, beltCount))
        {
            int count = FindCrossings(terrain, Math.Max(start - terrain.Origin.X, 0), Math.Min(end - terrain.Origin.X, ends.D));
            for (int crossing = 0; crossing < count; crossing += 2)
            {
                length += Integrate(terrain, crossings[crossing], crossings[crossing + 1], medium.Weather.C);
            }
        }

        if (length > 0)
        {
            Attenuate(forest, length, medium);
        }

        return length > 0;
    }

    // F_s = 1 - k_f T (288) and ΔL_s = k_p k_f T A_e (291), for the effective length of each band (294).
    [MethodImpl(Compile.Kernel)]
    private void Attenuate(Forest kind, double length, Medium<T> medium)
    {
        (double Length, double Attenuation) last = (double.NaN, 0);
        for (int band = 0; band < ThirdOctaves.Count; band++)
        {
            double effective = length * (covered.Bands[band] / whole.Bands[band]);
            double ka = 2 * Math.PI * ThirdOctaves.Hertz(band) * kind.TrunkRadius / medium.Weather.C;
            double loss = Forest.FrequencyWeight(ka) * kind.Saturation(effective);
            if (loss > 0 && effective != last.Length)
            {
                last = (effective, kind.Attenuation(effective));
            }

            medium.Coherence.Bands[band] = 1 - loss;
            Effect.Bands[band] = Math.Max(loss * last.Attenuation, MinEffect);
        }
    }

    // Finds where the ray enters and leaves one belt, and returns how many such points there are. A ray that is bent downwards
    // can leave through the top and come back.
    [MethodImpl(Compile.Kernel)]
    private int FindCrossings(PathTerrain terrain, double from, double to)
    {
        if (to <= from)
        {
            return 0;
        }

        Sample(terrain, from, to);
        int count = 0;
        for (int i = 0; i <= Strips; i++)
        {
            if ((depths[i] > 0) != (count % 2 == 1))
            {
                crossings[count] = i == 0 ? from : Bisect(terrain, positions[i - 1], positions[i], depths[i] > 0);
                count++;
            }
        }

        crossings[count] = to;
        return count + (count % 2);
    }

    [MethodImpl(Compile.Kernel)]
    private double Bisect(PathTerrain terrain, double before, double after, bool enters)
    {
        for (int step = 0; step < Bisections; step++)
        {
            double middle = (before + after) / 2;
            bool isInside = Depth(terrain, middle, CircularRay.Height<OneLane>(ends, Math.Abs(xi), xi < 0, middle).First) > 0;
            (before, after) = isInside == enters ? (before, middle) : (middle, after);
        }

        return (before + after) / 2;
    }

    // The two integrals of (293), (294), by the trapezoidal rule: the Fresnel zone's upper half, and its part under the tree
    // tops. Returns the length of the ray.
    [MethodImpl(Compile.Kernel)]
    private double Integrate(PathTerrain terrain, double from, double to, double speed)
    {
        if (positions[0] != from || positions[Strips] != to)
        {
            Sample(terrain, from, to);
        }

        for (int i = 0; i <= Strips; i++)
        {
            double weight = (to - from) * (i is 0 or Strips ? 0.5 : 1);
            for (int band = 0; band < ThirdOctaves.Count; band += T.Count)
            {
                T radius =
                    FresnelZone<T>.Radius(lengthsBack[i], lengthsAhead[i], ThirdOctaves.InverseHertz<T>(band) * (speed / 8));
                covered[band] += T.Min(T.Max(depths[i], 0), radius) * (radius * weight);
                whole[band] += radius * (radius * weight);
            }
        }

        return lengthsBack[Strips] - lengthsBack[0];
    }

    // Here the lanes hold points along the ray, not bands.
    [MethodImpl(Compile.Kernel)]
    private void Sample(PathTerrain terrain, double from, double to)
    {
        for (int i = 0; i < Samples; i++)
        {
            positions[i] = i < Strips ? from + ((to - from) * i * (1.0 / Strips)) : to;
        }

        for (int i = 0; i <= Strips; i += T.Count)
        {
            T x = T.Load(in positions[i]);
            T z = CircularRay.Height(ends, Math.Abs(xi), xi < 0, x);
            T back = T.Sqrt(new ComplexLanes<T>(x, z - ends.Hs).Norm());
            T ahead = T.Sqrt(new ComplexLanes<T>(ends.D - x, z - ends.Hr).Norm());
            T.Store(z, ref depths[i]);
            T.Store(xi == 0 ? back : CircularRay.PartLength(ends, Math.Abs(xi), back), ref lengthsBack[i]);
            T.Store(xi == 0 ? ahead : CircularRay.PartLength(ends, Math.Abs(xi), ahead), ref lengthsAhead[i]);
        }

        for (int i = 0; i <= Strips; i++)
        {
            depths[i] = Depth(terrain, positions[i], depths[i]);
        }
    }

    // How far the ray is under the tree tops. Where upward refraction takes it into the ground, it runs along the ground.
    private double Depth(PathTerrain terrain, double x, double z) => forest!.Height - Math.Max(z - terrain.Elevation(x), 0);
}
