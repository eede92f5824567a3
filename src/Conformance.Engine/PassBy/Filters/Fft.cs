using System.Numerics;
using System.Runtime.CompilerServices;

namespace Conformance.Engine.PassBy.Filters;

/// <summary>A radix-2 Fourier transform in single precision, for lengths that are powers of two up to a given one.</summary>
/// <remarks>
/// The analysis spends its time here; split real and imaginary arrays let the butterflies use vector instructions.
/// </remarks>
internal sealed class Fft
{
    // The factors of the stage whose butterflies span h samples stand at [h, 2h).
    private readonly float[] cosines;
    private readonly float[] sines;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Fft(int maxLength)
    {
        cosines = new float[maxLength];
        sines = new float[maxLength];
        int half = maxLength / 2;
        Complex factor = 1, turn = Complex.FromPolarCoordinates(1, -Math.PI / half);
        for (int at = 0; at < half; at++, factor *= turn)
        {
            // Repeated multiplication drifts, but in double precision by far less than a float shows.
            (cosines[half + at], sines[half + at]) = ((float)factor.Real, (float)factor.Imaginary);
        }

        for (int at = half - 1; at > 0; at--)
        {
            (cosines[at], sines[at]) = (cosines[2 * at], sines[2 * at]);
        }
    }

    public static int LengthFor(double samples) =>
        (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(16, Math.Ceiling(samples)));

    /// <summary>The inverse transform, not divided by the length.</summary>
    public void Inverse(float[] real, float[] imaginary, int length) => Forward(imaginary, real, length);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Forward(float[] real, float[] imaginary, int length)
    {
        Butterflies(real, imaginary, 0, length);
        for (int at = 1, mirror = 0; at < length; at++)
        {
            int bit = length >> 1;
            for (; (mirror & bit) != 0; bit >>= 1)
            {
                mirror ^= bit;
            }

            mirror ^= bit;
            if (at < mirror)
            {
                (real[at], real[mirror]) = (real[mirror], real[at]);
                (imaginary[at], imaginary[mirror]) = (imaginary[mirror], imaginary[at]);
            }
        }
    }

    /// <summary>
    /// Transforms a real signal at half the cost. Its even and odd samples become the real and imaginary parts of its spectrum
    /// below half the sample rate.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ForwardReal(float[] even, float[] odd)
    {
        int length = even.Length;
        Forward(even, odd, length);
        (even[0], odd[0]) = (even[0] + odd[0], 0);
        Complex turn = Complex.FromPolarCoordinates(1, -Math.PI / length), factor = -Complex.ImaginaryOne * turn;
        for (int low = 1, high = length - 1; low <= high; low++, high--, factor *= turn)
        {
            Complex own = new(even[low] / 2, odd[low] / 2), mirrored = new(even[high] / 2, -odd[high] / 2);
            Complex sum = own + mirrored, difference = factor * (own - mirrored);
            (even[low], odd[low]) = ((float)(sum.Real + difference.Real), (float)(sum.Imaginary + difference.Imaginary));
            (even[high], odd[high]) = ((float)(sum.Real - difference.Real), (float)(difference.Imaginary - sum.Imaginary));
        }
    }

    // Decimation in frequency, depth first so that the short stages stay in the cache.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Butterflies(float[] real, float[] imaginary, int start, int length)
    {
        int half = length / 2;
        if (half < Vector<float>.Count)
        {
            ShortButterflies(real, imaginary, start, length);
            return;
        }

        for (int at = 0; at < half; at += Vector<float>.Count)
        {
            int low = start + at, high = low + half;
            Vector<float> ar = new(real, low), ai = new(imaginary, low), br = new(real, high), bi = new(imaginary, high);
            Vector<float> cosine = new(cosines, half + at), sine = new(sines, half + at), dr = ar - br, di = ai - bi;
            (ar + br).CopyTo(real, low);
            (ai + bi).CopyTo(imaginary, low);
            ((dr * cosine) - (di * sine)).CopyTo(real, high);
            ((dr * sine) + (di * cosine)).CopyTo(imaginary, high);
        }

        Butterflies(real, imaginary, start, half);
        Butterflies(real, imaginary, start + half, half);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ShortButterflies(float[] real, float[] imaginary, int start, int length)
    {
        for (int half = length / 2; half > 0; half /= 2)
        {
            for (int at = 0; at < half; at++)
            {
                float cosine = cosines[half + at], sine = sines[half + at];
                for (int low = start + at; low < start + length; low += 2 * half)
                {
                    int high = low + half;
                    float dr = real[low] - real[high], di = imaginary[low] - imaginary[high];
                    real[low] += real[high];
                    imaginary[low] += imaginary[high];
                    real[high] = (dr * cosine) - (di * sine);
                    imaginary[high] = (dr * sine) + (di * cosine);
                }
            }
        }
    }
}
