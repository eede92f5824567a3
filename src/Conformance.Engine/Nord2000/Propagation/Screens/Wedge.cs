using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>Diffraction by one wedge with reflecting faces, after Hadden and Pierce (78)-(94).</summary>
internal sealed class Wedge<T>
    where T : struct, ILanes<T>
{
    private const int Terms = 4;
    private const int OnSourceFace = 4;
    private const int OnReceiverFace = 5;
    private const double BoundaryMargin = 1e-8;
    private const double MinLengthSquared = 1e-12;

    // The angles θ_n of (79): direct, mirrored in the receiver's face, in the source's face, and in both.
    private readonly double[] openings = new double[Terms];

    // The first four are of ν(θ_n - π)/2. That is A_n of (82) plus or minus π/2, so its sine is ±cos A_n. The next two are of the
    // grazing angles on the faces. The rest is padding.
    private readonly double[] sines = new double[8];
    private readonly double[] cosines = new double[8];
    private readonly ComplexPerBand<T>[] terms = new ComplexPerBand<T>[Terms];
    private WedgeAngles angles;
    private double nu;

    // Each step does all bands before the next starts, so that the processor can overlap the bands' long chains of arithmetic.
    private PerBand<T> time;
    private PerBand<T> grazing;
    private ComplexPerBand<T> onSource;
    private ComplexPerBand<T> onReceiver;

    public WedgeFace<T> SourceFace { get; } = new();

    public WedgeFace<T> ReceiverFace { get; } = new();

    /// <summary>Dwedge (92): the pressure behind the edge, relative to a free wave that travels both legs.</summary>
    [MethodImpl(Compile.Kernel)]
    public void Coefficient(
        in WedgeAngles raw, LegPerBand<T> before, LegPerBand<T> after, BandSet bands, ref ComplexPerBand<T> result)
    {
        if (!bands.Any)
        {
            return;
        }

        Prepare(raw);
        FindTerms(before, after, bands, ref time);
        grazing.Fill(sines[OnSourceFace]);
        SourceFace.Reflection(time, grazing, bands, ref onSource);
        grazing.Fill(sines[OnReceiverFace]);
        ReceiverFace.Reflection(time, grazing, bands, ref onReceiver);
        foreach (int band in bands.Groups<T>())
        {
            ComplexLanes<T> sum = terms[0][band] + (onReceiver[band] * terms[1][band])
                + (onSource[band] * (terms[2][band] + (onReceiver[band] * terms[3][band]))); // (78), (80)
            result[band] = new(sum.Re - sum.Im, sum.Re + sum.Im);
        }

        for (int term = 0; term < Terms - 1; term++)
        {
            if (openings[term] < Math.PI)
            {
                AddLitRay(term, before, after, bands, ref result);
            }
        }
    }

    [MethodImpl(Compile.Kernel)]
    private void Prepare(in WedgeAngles raw)
    {
        angles = raw.WidenedToRays();
        (double beta, double source, double receiver, _) = angles;
        nu = Math.PI / beta;
        openings[0] = source - receiver;
        openings[1] = source + receiver;
        openings[2] = (2 * beta) - openings[1];
        openings[3] = (2 * beta) - openings[0];
        for (int term = 0; term < Terms; term++)
        {
            openings[term] -= Math.Abs(openings[term] - Math.PI) < BoundaryMargin ? BoundaryMargin : 0;
            sines[term] = (openings[term] - Math.PI) * nu * (0.5 / Math.PI);
        }

        sines[OnSourceFace] = Math.Min((beta - source) * (1 / Math.PI), 0.5);
        sines[OnReceiverFace] = Math.Min(receiver * (1 / Math.PI), 0.5);

        // So far `sines` holds the angles, in units of π. They are replaced by their sines.
        for (int at = 0; at <= OnReceiverFace; at += T.Count)
        {
            ComplexLanes<T> turned = LaneMath.CisPi(T.Load(in sines[at]));
            T.Store(turned.Re, ref cosines[at]);
            T.Store(turned.Im, ref sines[at]);
        }
    }

    // Each term of (78) is -G_n/π = -(1 + j) (ν sin A_n / 2N_n) Sign(B_n) (f(|B_n|) - j g(|B_n|)) (81), (84).
    // N_n² = ν² + (2 τ_S τ_R/τ² + ½) cos² A_n, and B_n = √(8f τ_S τ_R/τ) cos A_n / N_n (83).
    // The factor 1 + j is left out here, and applied once to the sum.
    [MethodImpl(Compile.Kernel)]
    [SkipLocalsInit]
    private void FindTerms(LegPerBand<T> before, LegPerBand<T> after, BandSet bands, ref PerBand<T> wholeTime)
    {
        Unsafe.SkipInit(out PerBand<T> balance);
        Unsafe.SkipInit(out PerBand<T> root);
        Unsafe.SkipInit(out PerBand<T> inverseRoot);
        foreach (int band in bands.Groups<T>())
        {
            T whole = before.Time[band] + after.Time[band];
            wholeTime[band] = whole;
            T inverse = 1 / whole;
            T reduced = before.Time[band] * after.Time[band] * inverse;
            balance[band] = T.MultiplyAdd(reduced + reduced, inverse, 0.5);
            root[band] = T.Sqrt(ThirdOctaves.Hertz<T>(band) * 8 * reduced);
            inverseRoot[band] = 1 / root[band];
        }

        for (int term = 0; term < Terms; term++)
        {
            double sine = Math.Abs(sines[term]);
            double inverseSine = 1 / sine;
            double factor = cosines[term] * Math.CopySign(nu, sines[term]) / 2;
            ref ComplexPerBand<T> result = ref terms[term];
            foreach (int band in bands.Groups<T>())
            {
                T normSquared = T.MultiplyAdd(balance[band], sine * sine, nu * nu);
                result[band] =
                    FresnelIntegral.ScaledAuxiliary(root[band] * sine, inverseRoot[band] * inverseSine, normSquared) * factor;
            }
        }
    }

    // (88)-(90): the direct ray, or its reflection in one face, where the edge does not hide it.
    // R_n² = R_S² + R_R² - 2 R_S R_R cos θ_n is taken as (R_S + R_R)² - 2 R_S R_R (1 + cos θ_n), and τ_n likewise.
    [MethodImpl(Compile.Kernel)]
    private void AddLitRay(int term, LegPerBand<T> before, LegPerBand<T> after, BandSet bands, ref ComplexPerBand<T> result)
    {
        double half = Math.Cos(openings[term] / 2);
        double cosineTerm = 4 * half * half; // 2 (1 + cos θ), which keeps its digits near the shadow's boundary
        (double sourceSine, double receiverSine) = term switch
        {
            0 => (0, 0),
            1 => (Math.Sin(angles.Source), Math.Sin(angles.Receiver)),
            _ => (Math.Sin(angles.Beta - angles.Source), Math.Sin(angles.Beta - angles.Receiver)),
        };
        ref ComplexPerBand<T> ray = ref terms[term];
        foreach (int band in bands.Groups<T>())
        {
            (T first, T second) = (before.Length[band], after.Length[band]);
            T inverseLength =
                1 / T.Sqrt(T.Max(((first + second) * (first + second)) - (first * second * cosineTerm), MinLengthSquared));
            T overEdge = before.Time[band] + after.Time[band];
            T saved = before.Time[band] * after.Time[band] * cosineTerm;
            T straight = T.Sqrt(T.Max((overEdge * overEdge) - saved, 0));
            time[band] = straight;
            T lead = saved / (overEdge + straight);
            ray[band] = LaneMath.CisPi(ThirdOctaves.Hertz<T>(band) * -2 * lead) * ((first + second) * inverseLength);
            grazing[band] = LaneMath.Clamp01(((first * sourceSine) + (second * receiverSine)) * inverseLength);
        }

        ref ComplexPerBand<T> reflection = ref term == 1 ? ref onReceiver : ref onSource;
        if (term > 0)
        {
            (term == 1 ? ReceiverFace : SourceFace).Reflection(time, grazing, bands, ref reflection);
        }

        foreach (int band in bands.Groups<T>())
        {
            result[band] += term > 0 ? ray[band] * reflection[band] : ray[band];
        }
    }
}
