using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>The reflected ray that a Fresnel zone lies around, in the frequency-independent profile (346)-(348).</summary>
internal readonly struct SpecularPath
{
    /// <summary>The heights must be above 0.</summary>
    [MethodImpl(Compile.Scalar)]
    public SpecularPath(in PlaneGeometry plane, double xi)
    {
        (double d, double hs, double hr) = plane;
        Distance = d;
        if (xi == 0)
        {
            double length = plane.Reflected;
            double share = hs / (hs + hr);
            (ToSource, ToReceiver) = (length * share, length * hr / (hs + hr));
            (Sine, Cosine, Position) = ((hs + hr) / length, d / length, d * share);
        }
        else if (CircularRay.IsShadowed(plane, xi))
        {
            // (347): a ray that just touches the ground. The printed R acos(1 - h/R) equals 2R asin √(h/2R).
            double q = Math.Sqrt(hs) + Math.Sqrt(hr);
            double radius = d * d / (2 * q * q);
            ToSource = 2 * radius * Math.Asin(Math.Sqrt(Math.Min(hs / (2 * radius), 1)));
            ToReceiver = 2 * radius * Math.Asin(Math.Sqrt(Math.Min(hr / (2 * radius), 1)));
            (Sine, Cosine, Position, IsShadowed) = (0, 1, d * Math.Sqrt(hs) / q, true);
        }
        else
        {
            OneLane limited = CircularRay.Limit<OneLane>(plane, xi);
            (double low, double high) = hs < hr ? (hs, hr) : (hr, hs);
            double near = CircularRay.ReflectionPoint(d, low, high, limited).First;
            double toLow = CircularRay.Length<OneLane>(Point.Hypot(near, low), near, low, limited).First;
            double toHigh = CircularRay.Length<OneLane>(Point.Hypot(d - near, high), d - near, high, limited).First;
            double tangent = CircularRay.GrazingTangent<OneLane>(near, low, limited).First;
            (ToSource, ToReceiver, Position) = hs < hr ? (toLow, toHigh, near) : (toHigh, toLow, d - near);
            Cosine = 1 / Point.Hypot(tangent, 1);
            Sine = tangent * Cosine;
        }
    }

    /// <summary>Between the feet of source and receiver.</summary>
    public double Distance { get; }

    /// <summary>Of the reflection point, from the source's foot.</summary>
    public double Position { get; }

    public double ToSource { get; }

    public double ToReceiver { get; }

    /// <summary>Of the grazing angle, as is <see cref="Cosine"/>.</summary>
    public double Sine { get; }

    public double Cosine { get; }

    public bool IsShadowed { get; }

    /// <summary>The plane geometry whose straight rays have the same lengths and grazing angle as these (348).</summary>
    public PlaneGeometry Straightened => new((ToSource + ToReceiver) * Cosine, ToSource * Sine, ToReceiver * Sine);
}
