using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>
/// Sub-model 8 (278)-(285): the rays beyond the first four that strong downward refraction brings to the receiver.
/// </summary>
internal sealed class MultipleReflections<T>
    where T : struct, ILanes<T>
{
    // The square of the factor 10^-0.1 in A_ray.
    private const double RayEnergyFactor = 0.6309573444801932;
    private const double NegligibleShare = 1e-7;

    /// <summary>Their energy relative to the free field, after <see cref="Calculate"/> has returned true.</summary>
    public PerBand<T> Energy;

    // The receiver is usually higher than every source, so all sources over one profile have the same rays.
    private (long Profile, double Rays, double Lift, double Z0) known;

    /// <summary>The number of rays N (279), which is not a whole number.</summary>
    public double Rays { get; private set; }

    /// <summary>Whether there are any such rays.</summary>
    [MethodImpl(Compile.Kernel)]
    public bool Calculate(PathTerrain terrain, in Weather weather)
    {
        Rays = 0;
        if (weather.A <= 0 && weather.B <= 0)
        {
            return false;
        }

        double d = terrain.Baseline.Length;
        double top = d * d * weather.Curvature(d) / 8; // Of the ray with one arch, in the logarithmic profile (284).
        double ends = Math.Max(terrain.Baseline.Height(terrain.Source), terrain.Baseline.Height(terrain.Receiver));
        Rays = 4 * top / (Math.Max(ends, terrain.MaxHeight) + Math.Max(0, -terrain.MeanHeight)); // (279), (285)
        if (Rays <= 4)
        {
            return false;
        }

        if (known != (terrain.Version, Rays, top, weather.Z0))
        {
            known = (terrain.Version, Rays, top, weather.Z0);
            Sum(terrain, top, 2 * Math.PI * top * top / (d * d), weather.Z0);
        }

        return true;
    }

    // (280)-(283): the sum over the rays of (R_m^n A_ray)², where n is a ray's number of reflections. The strength is A'/C.
    [MethodImpl(Compile.Kernel)]
    private void Sum(PathTerrain terrain, double top, double strength, double z0)
    {
        double whole = Math.Floor(Rays);
        double orders = Math.Floor((Rays - 1) / 4) + 1;
        ReadOnlySpan<GroundSurface> types = terrain.Types;
        ReadOnlySpan<double> shares = terrain.TypeShares;
        BandSet open = BandSet.All;
        Energy.Fill(0);
        for (double order = Math.Min(2, orders); order <= orders && open.Any; order++)
        {
            // Each order has four rays, but those of the first belong to the other sub-models. A fraction of a ray counts by its
            // square.
            double count = order == 1 ? 0 : Math.Min(whole - (4 * (order - 1)), 4);
            count += order == orders ? (Rays - whole) * (Rays - whole) : 0;
            double height = top / order;

            // The grazing angle has cos ψ = C / c(height) = 1 / (1 + gain).
            double gain = strength * Math.Log((height / z0) + 1);
            double stretch = gain * (2 + gain);
            double sine = Math.Sqrt(stretch) / (1 + gain);

            // A_ray² = 10^-0.2 (height dψ/dheight) / sin ψ. The report takes a small step where this has the derivative.
            double focusing = count * RayEnergyFactor * strength * height / ((height + z0) * stretch);
            BandSet unsettled = default;
            foreach (int band in open.Groups<T>())
            {
                T reflection = 0;
                for (int type = 0; type < types.Length; type++)
                {
                    reflection += types[type].PlaneModulus<T>(band, sine) * shares[type];
                }

                T term = LaneMath.Exp(LaneMath.Log(reflection) * (2 * order)) * focusing;
                Energy[band] += term;

                // Each further reflection costs energy, so a band is done when all the orders left are too weak to count.
                unsettled |= BandSet.Less(Energy[band] * NegligibleShare, term * (orders - order), band);
            }

            open = unsettled;
        }
    }
}
