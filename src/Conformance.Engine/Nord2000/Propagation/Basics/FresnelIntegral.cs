using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>The auxiliary Fresnel functions, by the method's own polynomials (85), (86), which are within 3.1e-5.</summary>
internal static class FresnelIntegral
{
    // From x = 5 on, f = 1/(πx) and g = 1/(π²x³).
    private const double AsymptoteSquared = 25;

    /// <summary>f(x) - j g(x) for x from 0 up.</summary>
    [MethodImpl(Compile.Inline)]
    public static ComplexLanes<T> Auxiliary<T>(T x)
        where T : struct, ILanes<T> => ScaledAuxiliary(x, 1 / x, 1);

    /// <summary>
    /// (f(x) - j g(x)) / √q at x = u / √q, as (81) and (83) need it. From x = 5 on, that takes neither a root nor a division.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static ComplexLanes<T> ScaledAuxiliary<T>(T u, T inverseOfU, T q)
        where T : struct, ILanes<T>
    {
        T farF = inverseOfU * (1 / Math.PI);
        T farG = farF * farF * (farF * -Math.PI) * q;
        (T square, T limit) = (u * u, q * AsymptoteSquared);
        if (T.WhereLess(square, limit) == 0)
        {
            return new(farF, farG);
        }

        T inverseRoot = 1 / T.Sqrt(q);
        T x = u * inverseRoot;
        T f = LaneMath.Horner(x, 0.00000019048125, -0.00000418231569, 0.00002262763737, 0.00023357512010);
        f = LaneMath.Horner(x, f, -0.00447236493671, 0.03357197760359, -0.15130803310630);
        f = LaneMath.Horner(x, f, 0.44933436012454, -0.89550049255859, 1.15348730691625);
        f = LaneMath.Horner(x, f, -0.80731059547652, 0.00185249867385, 0.49997531354311);
        T g = LaneMath.Horner(x, -0.00000151974284, 0.00005018358067, -0.00073624261723, 0.00631958394266);
        g = LaneMath.Horner(x, g, -0.03513592318103, 0.13198388204736, -0.33675804584105);
        g = LaneMath.Horner(x, g, 0.55984929401694, -0.50298686904881, -0.06004025873978);
        g = LaneMath.Horner(x, g, 0.80070190014386, -1.00151717179967, 0.50002414586702);
        return new(T.IfLess(square, limit, f * inverseRoot, farF), T.IfLess(square, limit, -g * inverseRoot, farG));
    }
}
