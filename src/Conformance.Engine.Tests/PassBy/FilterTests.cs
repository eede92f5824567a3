using System.Numerics;
using Conformance.Engine.PassBy.Filters;
using Conformance.Engine.PassBy.Signals;
using MathNet.Numerics.IntegralTransforms;

namespace Conformance.Engine.Tests.PassBy;

internal sealed class FilterTests
{
    private const double Speed = 10;

    // IEC 61260 class 1: the least and most attenuation at powers of the octave ratio G. These are the limits of 1995, which are
    // nowhere wider than those of IEC 61260-1:2014.
    private static readonly (double Power, double Min, double Max)[] Class1 =
    [
        (0, -0.3, 0.3), (0.125, -0.3, 0.4), (0.25, -0.3, 0.6), (0.375, -0.3, 1.3), (0.5, 2, 5),
        (1, 17.5, double.PositiveInfinity), (2, 42, double.PositiveInfinity), (3, 61, double.PositiveInfinity),
        (4, 70, double.PositiveInfinity),
    ];

    [Test]
    public void Filter_MeetsClass1OnTones([Values] bool steep, [Values(25, 630, 5000)] double nominal)
    {
        ThirdOctave band = ThirdOctave.Nearest(nominal);
        double g = Math.Pow(10, 0.3);
        foreach ((double power, double min, double max) in Class1)
        {
            // The standard's mapping of the octave's breakpoints to a third octave's.
            double ratio = 1 + ((Math.Pow(g, 1 / 6.0) - 1) / (Math.Sqrt(g) - 1) * (Math.Pow(g, power) - 1));
            foreach (double hertz in new[] { band.Centre * ratio, band.Centre / ratio })
            {
                Attenuation(band, steep ? BandFilter.Steep : BandFilter.Quick, hertz)
                    .ShouldBeInRange(min, max, $"at {hertz} Hz");
            }
        }
    }

    [Test]
    public void Gain_HasTheBandsOwnNoiseBandwidth([Values] bool steep)
    {
        BandFilter filter = steep ? BandFilter.Steep : BandFilter.Quick;
        double width = Enumerable.Range(1, 20000).Sum(step => Math.Pow(filter.Gain(step * 1e-4), 2) * 1e-4);
        (10 * Math.Log10(width / new ThirdOctave(0).Width)).ShouldBe(0, 0.1);
    }

    [TestCase(25)]
    [TestCase(2000)]
    public void Filter_LeavesAClickWhereItWas_SpreadAsTheModelAssumes(double nominal)
    {
        var samples = new float[32000];
        samples[16000] = 1;
        ThirdOctave band = ThirdOctave.Nearest(nominal);
        History history = new FilterBank(new Signal(samples, 8000), Speed, new(0, 40)).Filter(band, BandFilter.Quick);
        double ShareBefore(double metres) => history.Energy(new Stretch(0, metres)) / history.Energy(history.Extent);

        ShareBefore(20).ShouldBe(0.5, 0.02);
        ShareBefore(20.5).ShouldBe(FilterSpread.ShareBefore(0.5 / Speed * band.Centre), 0.01);
    }

    [Test]
    public void Forward_AgreesWithMathNet([Values(16, 64, 2048)] int length)
    {
        var random = new Random(length);
        Complex[] expected = [.. Enumerable.Range(0, length).Select(_ => new Complex(random.NextSingle(), random.NextSingle()))];
        float[] real = [.. expected.Select(value => (float)value.Real)];
        float[] imaginary = [.. expected.Select(value => (float)value.Imaginary)];
        Fourier.Forward(expected, FourierOptions.Matlab);
        new Fft(2048).Forward(real, imaginary, length);
        expected.Select((value, at) => (value - new Complex(real[at], imaginary[at])).Magnitude).Max().ShouldBeLessThan(1e-3);
    }

    [Test]
    public void ForwardReal_AgreesWithMathNet()
    {
        var random = new Random(1);
        float[] samples = [.. Enumerable.Range(0, 256).Select(_ => random.NextSingle())];
        float[] real = [.. samples.Where((_, at) => at % 2 == 0)], imaginary = [.. samples.Where((_, at) => at % 2 == 1)];
        Complex[] expected = Array.ConvertAll(samples, sample => (Complex)sample);
        Fourier.Forward(expected, FourierOptions.Matlab);
        new Fft(128).ForwardReal(real, imaginary);
        real.Select((value, at) => (expected[at] - new Complex(value, imaginary[at])).Magnitude).Max().ShouldBeLessThan(1e-4);
    }

    [Test]
    public void Nominal_IsThePreferredNumber()
    {
        ThirdOctave.Range(new(14), new(40)).Select(band => band.Nominal).ShouldBe(Model.Bands.Nord2000);
        ThirdOctave.Range(new(-11), new(-5)).Select(band => band.Nominal).ShouldBe([0.08, 0.1, 0.125, 0.16, 0.2, 0.25, 0.315]);
    }

    private static double Attenuation(ThirdOctave band, BandFilter filter, double hertz)
    {
        // 600 periods, of which the middle third is measured.
        double rate = 12 * band.Nominal, speed = band.Nominal / 20;
        float[] tone =
            [.. Enumerable.Range(0, 7200).Select(at => (float)(Math.Sqrt(2) * Math.Sin(2 * Math.PI * hertz * at / rate)))];
        return -10 * Math.Log10(new FilterBank(new Signal(tone, rate), speed, new(0, 30)).Filter(band, filter).Mean(new(10, 20)));
    }
}
