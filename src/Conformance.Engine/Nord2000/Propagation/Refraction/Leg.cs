using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>A direct ray between two points, in the frequency-independent profile.</summary>
/// <param name="Time">Seconds.</param>
/// <param name="Length">Along the arc, m.</param>
/// <param name="Bend">Δθ (41): the angle between the arc and its chord, positive in downward refraction.</param>
internal readonly record struct Leg(double Time, double Length, double Bend)
{
    /// <summary>
    /// DirectRay over a plane. The sound speed profile is the one between h1 and h2, which need not be the ray's own heights.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    public static Leg Trace(in Weather weather, in PlaneGeometry plane, double h1, double h2)
    {
        LinearProfile profile = LinearProfile.Between(weather, h1, h2);
        double chord = plane.Direct;
        if (profile.Xi == 0)
        {
            return new(chord / profile.C0, chord, 0);
        }

        OneLane xi = CircularRay.Limit<OneLane>(plane, profile.Xi);
        return new(
            CircularRay.Path<OneLane>(chord, plane.Hs, plane.Hr, xi).First / profile.C0,
            CircularRay.Length<OneLane>(chord, plane.D, plane.Hs + plane.Hr, xi).First,
            Math.Atan(CircularRay.BendTangent<OneLane>(plane.D, plane.Hs + plane.Hr, xi).First));
    }

    /// <summary>
    /// h''_SCR (22), from the distance R''_SCR. It stands for the height of a screen's top when a profile is linearised.
    /// </summary>
    public static double EdgeHeight(double distance) => Math.Max(0, 4 * (distance - 75) / 135);
}

/// <summary>The travel time and length of one leg of a ray in each band.</summary>
internal sealed class LegPerBand<T>
    where T : struct, ILanes<T>
{
    public PerBand<T> Time;
    public PerBand<T> Length;

    [MethodImpl(Compile.Kernel)]
    public void Fill(in Leg leg, BandSet bands)
    {
        foreach (int band in bands.Groups<T>())
        {
            Time[band] = leg.Time;
            Length[band] = leg.Length;
        }
    }

    /// <summary>Sets this leg to two others laid end to end, and returns it.</summary>
    [MethodImpl(Compile.Kernel)]
    public LegPerBand<T> Join(LegPerBand<T> first, LegPerBand<T> second, BandSet bands)
    {
        foreach (int band in bands.Groups<T>())
        {
            Time[band] = first.Time[band] + second.Time[band];
            Length[band] = first.Length[band] + second.Length[band];
        }

        return this;
    }
}
