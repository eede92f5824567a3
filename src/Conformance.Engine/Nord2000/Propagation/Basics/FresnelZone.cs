using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>The part of a plane that takes part in a reflection, cut to lie between source and receiver (338)-(353).</summary>
internal struct FresnelZone<T>
    where T : struct, ILanes<T>
{
    public PerBand<T> Start;
    public PerBand<T> End;

    private double centre;
    private int lowest;

    /// <summary>
    /// CalcFZd (338), (339): the distance from a point of the ray to the ellipse of an extra path length, both ways along a line
    /// at an angle θ to the ray.
    /// It is the printed (-b + √(b² - 4ac)) / 2a. With r = r_S + r_R and e = (r + extra)² - r², the coefficients are a/4 = e + r²
    /// sin² θ, b/4 = (r_S - r_R) e cos θ and c = -e (e + 4 r_S r_R). That form keeps its digits over many kilometres.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static void EdgeDistances(
        double toSource, double toReceiver, double sine, double cosine, T extra, out T back, out T ahead)
    {
        double r = toSource + toReceiver;
        T e = extra * (extra + (2 * r));
        T a = e + (r * sine * r * sine);
        T b = e * ((toSource - toReceiver) * cosine);
        T root = T.Sqrt(T.MultiplyAdd(b, b, a * e * (e + (4 * toSource * toReceiver))));
        T scale = 0.5 / a;
        back = (root + b) * scale;
        ahead = (root - b) * scale;
    }

    /// <summary>CalcFZd for θ = 90°, where b is 0.</summary>
    [MethodImpl(Compile.Inline)]
    public static T Radius(double toSource, double toReceiver, T extra)
    {
        double r = toSource + toReceiver;
        T e = extra * (extra + (2 * r));
        return T.Sqrt(e * (e + (4 * toSource * toReceiver))) / ((extra + r) * 2);
    }

    /// <summary>(349), (350) for an extra path length of <paramref name="extraTimesHertz"/> / f.</summary>
    [MethodImpl(Compile.Kernel)]
    public void Locate(in SpecularPath path, double extraTimesHertz, BandSet bands)
    {
        (centre, lowest) = (path.Position, bands.Lowest);
        foreach (int band in bands.Groups<T>())
        {
            T extra = ThirdOctaves.InverseHertz<T>(band) * extraTimesHertz;
            EdgeDistances(path.ToSource, path.ToReceiver, path.Sine, path.Cosine, extra, out T back, out T ahead);
            Start[band] = T.Max(centre - back, 0);
            End[band] = T.Min(centre + ahead, path.Distance);
        }
    }

    /// <summary>Whether the zone reaches a stretch of the plane in any band. It is widest in the lowest.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly bool Reaches(double from, double to) => from < to && from < End.Bands[lowest] && to > Start.Bands[lowest];

    /// <summary>FresnelZoneW (351): the share of the zone that a stretch covers.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly T Share(int band, double from, double to) => Covered(Start[band], End[band], from, to);

    /// <summary>FresnelZoneWm (353): the same with equal importance for the two sides of the reflection point.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly T BalancedShare(int band, double from, double to) =>
        (Covered(Start[band], centre, from, to) + Covered(centre, End[band], from, to)) * 0.5;

    /// <summary>
    /// The share of the interval from <paramref name="start"/> to <paramref name="end"/> that a stretch covers.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static T Covered(T start, T end, double from, double to) =>
        T.Max(T.Min(end, to) - T.Max(start, from), 0) / T.Max(end - start, LaneMath.Tiny);
}
