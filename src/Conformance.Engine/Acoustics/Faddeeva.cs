using System.Runtime.CompilerServices;

namespace Conformance.Engine.Acoustics;

/// <summary>The Faddeeva function w(z) = exp(-z²) erfc(-jz), where ground reflections need it.</summary>
/// <remarks>
/// Valid for arg z from -6° to 46° and |z| up to 1e10. That covers the numerical distance of every Delany-Bazley ground at every
/// angle. The method prints several approximations and chooses among them. Here one rational function of u = -jz, of degrees 11
/// and 12, serves without a branch. It is fitted by least squares on the edges of that sector, and keeps the boundary loss factor
/// 1 + j√π z w within 1e-8 relative.
/// </remarks>
internal static class Faddeeva
{
    [MethodImpl(Compile.Inline)]
    public static ComplexLanes<T> W<T>(T re, T im)
        where T : struct, ILanes<T>
    {
        // A real polynomial at u equals its remainder a u + b after division by (x - u)(x - conj u) = x² - r x - s.
        T r = im + im;
        T s = -T.MultiplyAdd(re, re, im * im);
        T a = 3.908168879197758e-06;
        T b = 9.067459147201926e-05;
        Divide(ref a, ref b, r, s, 0.0010676636168608416, 0.008206096690651515);
        Divide(ref a, ref b, r, s, 0.04519723176077251, 0.18598482328320268);
        Divide(ref a, ref b, r, s, 0.5812351267518039, 1.3777453227027823);
        Divide(ref a, ref b, r, s, 2.430338441978849, 3.0512441172733142);
        Divide(ref a, ref b, r, s, 2.4751139267324676, 0.9999999930991532);
        T c = T.MultiplyAdd(r, 6.927048979923161e-06, 0.000160716528833865);
        T d = T.MultiplyAdd(s, 6.927048979923161e-06, 0.001895848013680021);
        Divide(ref c, ref d, r, s, 0.014625285943795915, 0.08105273623018976);
        Divide(ref c, ref d, r, s, 0.33684162130152484, 1.0693299168338297);
        Divide(ref c, ref d, r, s, 2.599743096780279, 4.7850483655802);
        Divide(ref c, ref d, r, s, 6.48178905513676, 6.117350711185884);
        Divide(ref c, ref d, r, s, 3.60349306207679, 1);
        var numerator = new ComplexLanes<T>(T.MultiplyAdd(a, im, b), -(a * re));
        var conjugate = new ComplexLanes<T>(T.MultiplyAdd(c, im, d), c * re);
        return numerator * conjugate * (1 / conjugate.Norm());
    }

    // Two steps of that division, with the next two coefficients.
    [MethodImpl(Compile.Inline)]
    private static void Divide<T>(ref T a, ref T b, T r, T s, double next, double afterNext)
        where T : struct, ILanes<T>
    {
        T between = T.MultiplyAdd(a, r, b);
        a = T.MultiplyAdd(between, r, T.MultiplyAdd(a, s, next));
        b = T.MultiplyAdd(between, s, afterNext);
    }
}
