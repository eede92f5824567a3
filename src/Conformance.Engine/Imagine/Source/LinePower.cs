using Conformance.Engine.Imagine.Library;
using Conformance.Model;

namespace Conformance.Engine.Imagine.Source;

/// <summary>Sound power a metre from a pass-by's pressure at 7.5 m (§4.2): the method <c>imagine/power</c>.</summary>
internal static class LinePower
{
    private const double Distance = 7.5;
    private const int AngleSteps = 2000;

    /// <summary>(4.5), in the model's bands.</summary>
    public static BandLevels FromPressure(BandLevels pressure, BandLevels propagation) =>
        BandLevels.Of(Domain.ModelBands, band => pressure[band] - propagation[band]);

    public static void Report(Outcome outcome, BandLevels[] powers)
    {
        foreach ((int height, BandLevels power) in powers.Index())
        {
            outcome.Spectra[Heights.Name("Lw", height)] = power;
        }

        outcome.Totals["LwA"] = BandLevels.Sum(powers).AWeighted();
    }

    public static Outcome Calculate(LinePowerInput input, CancellationToken cancellation)
    {
        var outcome = new Outcome(Domain.Frequency, Domain.ModelBands) { IsEmission = true };
        BandLevels? own = input.Site is { } site ? Propagation(site, cancellation) : null;
        if (own is not null)
        {
            outcome.Steps["propagation"] = new() { ["A_line"] = own };
        }

        BandLevels[] powers = [.. Heights.Metres.Select(_ => BandLevels.Silence)];
        foreach (Contribution part in input.Heights.Share("pass_by", input.Pressure))
        {
            powers[part.Height] = FromPressure(part.Pressure, own ?? Defaults.LinePropagation[part.Height]);
        }

        Report(outcome, powers);
        return outcome;
    }

    // (4.6) is a sum of N integrals, one for each element of the train. An element is heard from x = r tan φ if it passes there
    // during the transit time. Counting the elements that do turns the sum into one integral over φ.
    private static BandLevels Propagation(MeasurementSite site, CancellationToken cancellation)
    {
        (double length, bool isDipole, ExcessAttenuation[] paths) = site;
        double elements = Math.Round(length);
        double step = Math.Atan(length / Distance) / AngleSteps;
        double[] angles = [.. Enumerable.Range(0, AngleSteps).Select(at => (at + 0.5) * step)];
        return BandLevels.Of(Domain.ModelBands, band =>
        {
            cancellation.ThrowIfCancellationRequested();
            return Decibels.FromEnergy(2 * step / (4 * Math.PI * Distance) * angles.Sum(angle =>
                (1 - (Math.Round(elements * Distance * Math.Tan(angle) / length) / elements))
                * (isDipole ? 0.01 + (0.99 * Math.Pow(Math.Cos(angle), 2)) : 1)
                * Decibels.ToEnergy(-Excess(paths, double.RadiansToDegrees(angle), band))));
        });
    }

    private static double Excess(ExcessAttenuation[] paths, double angle, int band)
    {
        int next = Array.FindIndex(paths, path => path.Angle >= angle);
        return next <= 0 ? paths[next == 0 ? 0 : ^1].Levels(band) : double.Lerp(
            paths[next - 1].Levels(band),
            paths[next].Levels(band),
            (angle - paths[next - 1].Angle) / (paths[next].Angle - paths[next - 1].Angle));
    }
}
