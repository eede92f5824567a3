using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>The direct and the reflected ray over a plane, with their difference in travel time (51)-(53).</summary>
/// <remarks>In a shadow zone the reflected ray is the direct one, at grazing incidence.</remarks>
internal struct RayPair<T>
    where T : struct, ILanes<T>
{
    public T DirectLength;
    public T DirectTime;
    public T ReflectedLength;
    public T ReflectedTime;

    /// <summary>The sine of the grazing angle.</summary>
    public T Sine;

    /// <summary>Δτ.</summary>
    public T Delay;

    /// <summary>1 in a shadow zone, otherwise 0.</summary>
    public T Shadow;

    /// <summary>Straight rays. Their delay (R2 - R1)/c is taken as 4 hs hr / ((R1 + R2) c), which keeps its digits.</summary>
    [MethodImpl(Compile.Kernel)]
    public void Straight(in PlaneGeometry plane, double speed)
    {
        double direct = plane.Direct;
        double reflected = plane.Reflected;
        DirectLength = direct;
        DirectTime = direct / speed;
        ReflectedLength = reflected;
        ReflectedTime = reflected / speed;
        Sine = (plane.Hs + plane.Hr) / reflected;
        Delay = 4 * plane.Hs * plane.Hr / ((direct + reflected) * speed);
        Shadow = 0;
    }

    /// <summary>Curved rays. With <paramref name="delayOnly"/> the lengths and the grazing angle are left undefined.</summary>
    [MethodImpl(Compile.Kernel)]
    public void Curved(in PlaneGeometry plane, T xi, T c0, double stillSpeed, bool delayOnly)
    {
        xi = CircularRay.Limit(plane, xi);
        T slowness = 1 / c0;
        double chord = plane.Direct;
        DirectTime = CircularRay.Path<T>(chord, plane.Hs, plane.Hr, xi) * slowness;
        ReflectedTime = DirectTime;
        if (!delayOnly)
        {
            DirectLength = CircularRay.Length<T>(chord, plane.D, plane.Hs + plane.Hr, xi);
            ReflectedLength = DirectLength;
        }

        (Sine, Delay, Shadow) = (0, 0, 0);
        T maxDelay = LaneMath.Huge;
        if (T.WhereLess(xi, 0) != 0)
        {
            T reach = plane.D / CircularRay.ShadowDistance(plane, xi);
            Shadow = T.IfLess(CircularRay.ShadowOnset, reach, 1, 0);
            if (LaneMath.AllLess(0, Shadow))
            {
                return;
            }

            double straight = 4 * plane.Hs * plane.Hr / ((chord + plane.Reflected) * stillSpeed);
            maxDelay = T.IfLess(xi, 0, (1 - (reach * reach)) * straight, maxDelay); // (52)
        }

        Reflect(plane, xi, slowness, delayOnly);
        Delay = T.Max(T.Min(ReflectedTime - DirectTime, maxDelay), 0);
    }

    // (45), (46)
    [MethodImpl(Compile.Kernel)]
    private void Reflect(in PlaneGeometry plane, T xi, T slowness, bool delayOnly)
    {
        (double low, double high) = plane.Hs < plane.Hr ? (plane.Hs, plane.Hr) : (plane.Hr, plane.Hs);
        T near = CircularRay.ReflectionPoint(plane.D, low, high, xi);
        T far = plane.D - near;
        T nearChord = T.Sqrt(T.MultiplyAdd(near, near, low * low));
        T farChord = T.Sqrt(T.MultiplyAdd(far, far, high * high));
        T time = (CircularRay.Path(nearChord, 0, low, xi) + CircularRay.Path(farChord, 0, high, xi)) * slowness;
        ReflectedTime = T.IfLess(0, Shadow, DirectTime, time);
        if (!delayOnly)
        {
            T length = CircularRay.Length(nearChord, near, low, xi) + CircularRay.Length(farChord, far, high, xi);
            T tangent = CircularRay.GrazingTangent(near, low, xi);
            ReflectedLength = T.IfLess(0, Shadow, DirectLength, length);
            Sine = T.IfLess(0, Shadow, 0, tangent / T.Sqrt(T.MultiplyAdd(tangent, tangent, 1)));
        }
    }
}
