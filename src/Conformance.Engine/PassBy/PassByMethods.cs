using Conformance.Engine.PassBy.Filters;
using Conformance.Engine.PassBy.Results;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.PassBy;

/// <summary>The analysis of CEN/TR 16891 as a method of the protocol.</summary>
internal static class PassByMethods
{
    public static EngineMethod[] All { get; } = [new("passby/analysis", Analyse)];

    private static Answer Analyse(JsonField input, EngineOptions options, CancellationToken cancellation)
    {
        string folder = Directory.Exists(input["folder"].Text())
            ? input["folder"].Text()
            : throw input["folder"].Error("is not a folder.");
        Measurement measurement = MeasurementReader.Read(input, folder, "folder", "bands", "wavelengths_cm");
        ThirdOctave[] bands =
            Axis(input["bands"], centre => MeasurementReader.FrequencyBand(centre) is var band && measurement.Bands.Contains(band)
            ? band
            : throw centre.Error("is outside frequency_range."));
        ThirdOctave[] wavelengths =
            Axis(input["wavelengths_cm"], centre => MeasurementReader.Band(centre.Number(), centre, 0.01, 1000));
        PassByResult result = PassByAnalysis.Run(measurement, cancellation);

        // Rules compare decibels, so a decay rate is answered as its level.
        (string Name, double[] Levels, ThirdOctave[] Axis, ThirdOctave[] Asked, bool Measured)[] quantities =
        [
            ("decay_rate_level", Levels(result.Vertical), result.Bands, bands, true),
            ("lateral_decay_rate_level", Levels(result.Lateral), result.Bands, bands, result.Lateral.EnergyIteration.HasValues),
            ("roughness", result.Roughness.Mean, result.Wavelengths, wavelengths, true),
            ("transfer_function", result.Transfer.Mean, result.Bands, bands, result.Transfer.HasValues),
        ];
        var levels = new Dictionary<string, Level>();
        foreach (var quantity in quantities.Where(quantity => quantity.Measured))
        {
            double[] values = Array.ConvertAll(
                quantity.Asked, band => Array.IndexOf(quantity.Axis, band) is >= 0 and var at ? quantity.Levels[at] : double.NaN);
            if (Warning.FormatBands(quantity.Asked, band => double.IsNaN(values[band])) is { } missing)
            {
                string warnings = string.Join(" ", result.Warnings.Take(10));
                return Answer.Unsupported($"The recordings give no {quantity.Name} at {missing}. {warnings}".TrimEnd());
            }

            levels[quantity.Name] = Level.Spectrum(values);
        }

        return Answer.FromLevels(levels, Json.BuildObject(writer =>
        {
            writer.WriteString("grade", result.Grade);
            writer.WriteTexts("warnings", result.Warnings.Select(warning => warning.ToString()));
        }));
    }

    private static double[] Levels(ByMethod<Averaged> rates) => Array.ConvertAll(rates.EnergyIteration.Mean, Decibels.FromEnergy);

    private static ThirdOctave[] Axis(JsonField list, Converter<JsonField, ThirdOctave> read) =>
        list.Items() is { Length: > 0 and <= 60 } items
            ? Array.ConvertAll(items, read)
            : throw list.Error("must list from 1 to 60 bands.");
}
