using Conformance.Engine.PassBy.Filters;
using Conformance.Engine.PassBy.Results;
using Conformance.Engine.PassBy.Signals;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.PassBy;

/// <summary>
/// CEN/TR 16891 from end to end: decay rates, combined roughness and transfer functions, averaged over the pass-bys.
/// </summary>
internal static class PassByAnalysis
{
    public static PassByResult Run(Measurement measurement, CancellationToken cancellation = default)
    {
        // One at a time, so that memory follows the longest recording and not their number.
        var warnings = new List<Warning>();
        SinglePassBy[] passBys = [.. measurement.Recordings.Select(Analyse).OfType<SinglePassBy>()];
        Warn warn = Warning.AddingTo(warnings, null);
        int usable = passBys.Count(pass => !pass.Flawed);
        bool[] used = Array.ConvertAll(passBys, pass => !pass.Flawed || usable < Averaged.MinPassBys);
        if (passBys.Length == 0
            || Average(passBys, used, pass => pass.Vertical) is not { EnergyIteration.HasValues: true } vertical)
        {
            throw new InputException($"No recording gives a decay rate. {string.Join(" ", warnings.Take(10))}");
        }

        if (used.Contains(false))
        {
            string names = string.Join(", ", passBys.Where(pass => pass.Flawed).Select(pass => pass.Recording.Name));
            warn("left-out", $"Left out of the averages, for clipping or wheel flats: {names}.");
        }

        ThirdOctave[] bands = measurement.Bands;
        BandRoughness[] byBand =
            Array.ConvertAll(passBys, pass => RoughnessByBand(measurement, pass, vertical.EnergyIteration.Mean));
        ThirdOctave[] wavelengths = Array.FindAll(
            Roughness.Wavelengths(bands, passBys.Min(pass => pass.Recording.Speed), passBys.Max(pass => pass.Recording.Speed)),
            wavelength => Enumerable.Range(0, passBys.Length).Any(pass => used[pass] && double.IsFinite(At(pass, wavelength))));
        Averaged roughness =
            Averaged.OfLevels([.. passBys.Select((_, pass) => Array.ConvertAll(wavelengths, each => At(pass, each)))], used);
        Averaged transfer = Averaged.OfLevels([.. passBys.Select((pass, at) => Transfer(pass, byBand[at].Levels))], used);
        ByMethod<Averaged> lateral = Average(passBys, used, pass => pass.Lateral);

        WarnOfAverage("vertical decay rate", vertical.EnergyIteration, bands, "Hz");
        WarnOfAverage("lateral decay rate", lateral.EnergyIteration, bands, "Hz");
        WarnOfAverage("roughness", roughness, wavelengths, "cm");
        WarnOfAverage("transfer function", transfer, bands, "Hz");
        if (Warning.FormatBands(bands, band => double.IsNaN(measurement.A2[band])) is { } unknown)
        {
            warn("no-a2", $"There is no roughness or transfer function at {unknown} Hz, where A2 is not known. Give it in a2.");
        }

        if (transfer.HasValues && passBys.Any(pass => pass.Recording.Train.Length < 70))
        {
            warn(
                "short-train",
                $"The sound power transfer function and the catalogue use IMAGINE table 4.2,",
                $"which is for trains of 70 m or more.");
        }

        (string grade, string reason) = Grade(usable, vertical.EnergyIteration, bands);
        return new PassByResult(
            measurement, passBys, used, vertical, lateral, byBand, wavelengths, roughness, transfer, grade, reason, warnings);

        SinglePassBy? Analyse(Recording recording)
        {
            Warn warnOfRecording = Warning.AddingTo(warnings, recording.Name);
            return new RecordingAnalysis(measurement, recording, RecordingFiles.Read(recording), warnOfRecording, cancellation)
                .Run();
        }

        double At(int pass, ThirdOctave wavelength) =>
            Roughness.AtWavelength(byBand[pass].Levels, bands, passBys[pass].Recording.Speed, wavelength);

        void WarnOfAverage(string quantity, Averaged average, ThirdOctave[] axis, string unit)
        {
            for (int pass = 0; pass < passBys.Length; pass++)
            {
                if (Warning.FormatBands(axis, band => average.Rejected[pass][band]) is { } rejected)
                {
                    Warning.AddingTo(warnings, passBys[pass].Recording.Name)(
                        "rejected",
                        $"Its {quantity} is rejected at {rejected} {unit}:",
                        $"it is more than 5 dB from the median of the pass-bys.");
                }
            }

            // Two levels 5 dB apart have this standard deviation.
            double widest = Averaged.RejectionDecibels / Math.Sqrt(2);
            if (Warning.FormatBands(axis, band => average.Deviation[band] > widest) is { } scattered)
            {
                warn(
                    "scatter",
                    $"The pass-bys disagree on the {quantity} by more than 5 dB at {scattered} {unit},",
                    $"with no one outlier to reject.");
            }
        }
    }

    private static ByMethod<Averaged> Average(
        SinglePassBy[] passBys, bool[] used, Func<SinglePassBy, ByMethod<double[]>> direction)
    {
        return new(
            Of(rates => rates.EnergyIteration), Of(rates => rates.AsPrinted), Of(rates => rates.OneAccelerometer),
            Of(rates => rates.TwoAccelerometers));

        Averaged Of(Func<ByMethod<double[]>, double[]> method) =>
            Averaged.OfRates(Array.ConvertAll(passBys, pass => method(direction(pass))), used);
    }

    // With the average decay rate, as §12 advises.
    private static BandRoughness RoughnessByBand(Measurement measurement, SinglePassBy pass, double[] rates)
    {
        double[] printed =
        [
            .. measurement.Bands.Select((band, at) => Roughness.FromAcceleration(
                pass.AccelerationLevel[at], rates[at], pass.AxleDensity, measurement.A1[at], measurement.A2[at], band.Centre)),
        ];
        double[] correction = MovingWheels.Correction(measurement, pass, rates, printed);
        return new BandRoughness([.. printed.Select((level, band) => level + correction[band])], correction);
    }

    // Formula (13).
    private static double[] Transfer(SinglePassBy pass, double[] roughness) =>
        [.. pass.PressureLevel.Select((level, band) => level - roughness[band] - Decibels.FromEnergy(pass.AxleDensity))];

    // §16, with §9 on a single pass-by and §11.1 on the least number.
    private static (string Grade, string Reason) Grade(int usable, Averaged decay, ThirdOctave[] bands)
    {
        string? few = Warning.FormatBands(bands, band => decay.Count[band] < Averaged.MinPassBys);
        return usable < Averaged.MinPassBys
            ? ("survey", $"Indicative only: a valid result needs 3 pass-bys free of clipping and wheel flats, not {usable}.")
            : 2 * decay.Count.Count(count => count >= Averaged.MinPassBys) <= bands.Length
            ? ("survey", $"Indicative only: fewer than 3 pass-bys give a decay rate at {few} Hz.")
            : ("engineering", $"Averaged over {usable} pass-bys, for which CEN/TR 16891 estimates ±3 dB in each band."
                + (few is null ? "" : $" At {few} Hz fewer than 3 give a decay rate, and the results are indicative only."));
    }
}
