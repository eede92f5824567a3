using Conformance.Engine.PassBy.Signals;

namespace Conformance.Engine.PassBy.Filters;

/// <summary>Filters a stretch of one signal into bands: one transform forward, then a short one back for each band.</summary>
internal sealed class FilterBank
{
    // Silence after the signal, so that the slowest filter does not carry its end round to its start.
    private const double GuardSeconds = 0.5;

    // An abrupt end would sound as a click in every band.
    private const double FadeSeconds = 0.01;

    private readonly Fft fft;
    private readonly float[] real;
    private readonly float[] imaginary;
    private readonly double binHertz;
    private readonly double paddedMetres;
    private readonly double start;
    private readonly int cells;
    private float[] bandReal = [];
    private float[] bandImaginary = [];

    public FilterBank(Signal signal, double speed, Stretch stretch)
    {
        double perMetre = signal.Rate / speed;
        int first = (int)Math.Clamp(stretch.From * perMetre, 0, signal.Samples.Length);
        int count = (int)Math.Clamp(stretch.To * perMetre, first, signal.Samples.Length) - first;
        int length = Fft.LengthFor(count + (GuardSeconds * signal.Rate));
        (real, imaginary, fft) = (new float[length / 2], new float[length / 2], new Fft(length / 2));
        (binHertz, paddedMetres) = (signal.Rate / length, length / perMetre);
        (start, cells) = (first / perMetre, Math.Max(1, (int)(count / perMetre / History.Cell)));

        double offset = 0, fade = FadeSeconds * signal.Rate;
        for (int at = 0; at < count; at++)
        {
            offset += signal.Samples[first + at];
        }

        offset /= Math.Max(1, count);
        for (int at = 0; at < count; at++)
        {
            double edge = Math.Min(at, count - 1 - at) + 0.5;
            double gain = edge < fade ? (1 - Math.Cos(Math.PI * edge / fade)) / 2 : 1;
            (at % 2 == 0 ? real : imaginary)[at / 2] = (float)((signal.Samples[first + at] - offset) * gain);
        }

        fft.ForwardReal(real, imaginary);
    }

    public History Filter(ThirdOctave band, BandFilter filter)
    {
        double centre = band.Centre / binHertz;
        int lowest = (int)(centre / filter.MaxRatio), highest = (int)Math.Min(centre * filter.MaxRatio, real.Length - 1);
        int length = Math.Min(real.Length, Fft.LengthFor(Math.Max(highest - lowest + 1, paddedMetres / History.Cell)));
        if (bandReal.Length < length)
        {
            (bandReal, bandImaginary) = (new float[length], new float[length]);
        }

        Array.Clear(bandReal, 0, length);
        Array.Clear(bandImaginary, 0, length);
        for (int bin = lowest; bin <= highest; bin++)
        {
            float gain = filter.Gain(bin / centre) / (2 * real.Length);
            (bandReal[bin - lowest], bandImaginary[bin - lowest]) = (real[bin] * gain, imaginary[bin] * gain);
        }

        // The band, shifted down to 0 Hz, comes back as its complex envelope z; the mean square is 2 |z|².
        fft.Inverse(bandReal, bandImaginary, length);
        var power = new double[cells];
        double perCell = History.Cell * length / paddedMetres;
        for (int cell = 0; cell < cells; cell++)
        {
            double from = (cell * perCell) + 0.5, to = from + perCell, sum = 0;
            for (int at = (int)from; at < to && at < length; at++)
            {
                double x = bandReal[at], y = bandImaginary[at];
                sum += ((x * x) + (y * y)) * ((at + 1 < to ? at + 1 : to) - (at > from ? at : from));
            }

            power[cell] = 2 * sum / perCell;
        }

        return new History(start, power);
    }
}
