using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>One reflection from a vertical wall, on a path that has been unfolded into a plane. Metres throughout.</summary>
/// <param name="Before">The horizontal length of the whole unfolded path from the source to the wall, d1.</param>
/// <param name="After">The same from the wall to the receiver, d2.</param>
/// <param name="Cosine">Of the angle in plan between the ray and the wall: 0 at normal incidence, near 1 at grazing.</param>
/// <param name="Forward">From the reflection point to the end of the wall that the ray heads for; negative beyond it.</param>
/// <param name="Backward">To the other end, likewise.</param>
/// <param name="Ground">The elevation of the ground at the reflection point.</param>
/// <param name="Top">The elevation of the wall's upper edge.</param>
/// <param name="Reflectance">The energy reflection coefficient, 1 - α.</param>
internal readonly record struct WallReflection(
    double Before, double After, double Cosine, double Forward, double Backward, double Ground, double Top, double Reflectance)
{
    /// <summary>The height of the wall's lower edge over the ground; 0 for a wall that stands on it.</summary>
    public double Gap { get; init; }

    /// <summary>
    /// Sub-model 11 (296)-(299): multiplies an energy by ρ (w_h w_v)². w_h and w_v are the shares of the Fresnel zone's width and
    /// height that the wall covers, together with its mirror image in the ground.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    public void Apply<T>(in Weather weather, double sourceElevation, double receiverElevation, ref PerBand<T> energy)
        where T : struct, ILanes<T>
    {
        var ends = new PlaneGeometry(Before + After, sourceElevation, receiverElevation);
        double xi = weather.RayGradient(ends.D, ends.Hr - ends.Hs);
        double z = CircularRay.Height<OneLane>(ends, Math.Abs(xi), xi < 0, Before).First; // (298)
        double r1 = CircularRay.PartLength<OneLane>(ends, Math.Abs(xi), Point.Hypot(Before, z - ends.Hs)).First;
        double r2 = CircularRay.PartLength<OneLane>(ends, Math.Abs(xi), Point.Hypot(After, z - ends.Hr)).First;
        double sine = Math.Sqrt(Math.Max(1 - (Cosine * Cosine), 0));
        double run = ends.D / ends.Direct;
        double climb = (ends.Hr - ends.Hs) / ends.Direct;
        double ground = Ground - z;
        for (int band = 0; band < ThirdOctaves.Count; band += T.Count)
        {
            T extra = ThirdOctaves.InverseHertz<T>(band) * (weather.C / 8);
            FresnelZone<T>.EdgeDistances(r1, r2, sine, Cosine, extra, out T back, out T ahead);
            FresnelZone<T>.EdgeDistances(r1, r2, run, climb, extra, out T down, out T up);
            T vertical = FresnelZone<T>.Covered(-down, up, ground + Gap, Top - z)
                + FresnelZone<T>.Covered(-down, up, ground - (Top - Ground), ground - Gap);
            T share = FresnelZone<T>.Covered(-back, ahead, -Backward, Forward) * vertical;
            energy[band] *= share * share * Reflectance;
        }
    }
}
