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

    // The angles θ_n of (79): direct, mirrored in the receiver's face, in the source's face, and in both.
    private readonly double[] openings = new double[Terms];

    // Of ν(θ_n - π)/2, which is A_n of (82) but for a multiple of π/2; then of the grazing angles on the two faces.
    private readonly double[] sines = new double[8];
    private readonly double[] cosines = new double[8];
    private readonly ComplexPerBand<T>[] terms = new ComplexPerBand<T>[Terms];
    private WedgeAngles angles;
    private double nu;

    // Each step goes through all bands before the next starts, so that the processor can overlap their long chains of arithmetic.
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
        (double beta, double source, double receiver, _) = angles = raw.WidenedToRays();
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
        for (int at = 0; at <= OnReceiverFace; at += T.Count)
        {
            ComplexLanes<T> turned = LaneMath.CisPi(T.Load(in sines[at]));
            T.Store(turned.Re, ref cosines[at]);
            T.Store(turned.Im, ref sines[at]);
        }
    }

    // (81)-(84), less the factor 1 + j that all terms have.
    [MethodImpl(Compile.Kernel)]
    [SkipLocalsInit]
    private void FindTerms(LegPerBand<T> before, LegPerBand<T> after, BandSet bands, ref PerBand<T> wholeTime)
    {
        Unsafe.SkipInit(out PerBand<T> balance);
        Unsafe.SkipInit(out PerBand<T> root);
        Unsafe.SkipInit(out PerBand<T> inverseRoot);
        foreach (int band in bands.Groups<T>())
        {
            T inverse = 1 / (wholeTime[band] = before.Time[band] + after.Time[band]);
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
                T damping = T.MultiplyAdd(balance[band], sine * sine, nu * nu);
                result[band] = FresnelIntegral.Damped(root[band] * sine, inverseRoot[band] * inverseSine, damping) * factor;
            }
        }
    }

    // (88)-(90): the direct ray, or its reflection in one face, where the edge does not hide it.
    [MethodImpl(Compile.Kernel)]
    private void AddLitRay(int term, LegPerBand<T> before, LegPerBand<T> after, BandSet bands, ref ComplexPerBand<T> result)
    {
        double half = Math.Cos(openings[term] / 2);
        double shortcut = 4 * half * half; // 2 (1 + cos θ), which keeps its digits near the shadow's boundary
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
            T nearness = 1 / T.Sqrt(T.Max(((first + second) * (first + second)) - (first * second * shortcut), 1e-12));
            T overEdge = before.Time[band] + after.Time[band];
            T saved = before.Time[band] * after.Time[band] * shortcut;
            T lead = saved / (overEdge + (time[band] = T.Sqrt(T.Max((overEdge * overEdge) - saved, 0))));
            ray[band] = LaneMath.CisPi(ThirdOctaves.Hertz<T>(band) * -2 * lead) * ((first + second) * nearness);
            grazing[band] = LaneMath.Clamp01(((first * sourceSine) + (second * receiverSine)) * nearness);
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
