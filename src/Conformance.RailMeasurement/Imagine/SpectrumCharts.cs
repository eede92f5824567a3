using Conformance.Engine.Imagine;
using Conformance.Engine.Imagine.Library;
using Conformance.Reports.Charts;

namespace Conformance.RailMeasurement.Imagine;

/// <summary>Spectra as SVG. Wavelengths run from long to short, as the frequencies that they excite rise.</summary>
internal static class SpectrumCharts
{
    // As many as the viewer of §8.3.4 draws at first.
    private const int MaxCurves = 20;

    public static string OfRecords(IEnumerable<NamedSpectrum> spectra, Action<string> warn) => Picture.Sheet(
        "IMAGINE source data",
        [
            .. spectra.GroupBy(spectrum => spectrum.Kind).Select(same =>
            {
                if (same.Count() > MaxCurves)
                {
                    warn($"Only {MaxCurves} of the {same.Count()} {same.Key.Name} spectra are drawn. Narrow the search.");
                }

                ChartAxis y = same.Key.IsRate ? ChartAxis.Logarithmic(same.Key.Unit) : ChartAxis.Linear(same.Key.Unit);
                return Chart(
                    same.Key.Name, same.Key.Domain, y, [.. same.Take(MaxCurves).Select(each => (each.Name, each.Levels))]);
            }),
        ]).ToString();

    public static string OfResults(Results results) => Picture.Sheet(
        results.Title ?? results.Method,
        [
            .. from each in results.Periods
               from same in each.Outcome.Spectra.GroupBy(spectrum => Results.Unit(spectrum.Key))
               select Chart(
                   string.Join(", ", new[] { results.Title ?? results.Method, each.Period }.OfType<string>()),
                   each.Outcome.Domain,
                   ChartAxis.Linear(same.Key),
                   [.. same.Where(spectrum => !spectrum.Value.IsSilent).Select(spectrum => (spectrum.Key, spectrum.Value))]),
        ]).ToString();

    private static Picture Chart(string title, Domain domain, ChartAxis y, (string Name, BandLevels Levels)[] curves)
    {
        int[] known = [.. curves.SelectMany(curve => curve.Levels.Bands).DefaultIfEmpty(Domain.ModelBands[0])];

        // A band to spare on either side gives a lone tone an axis.
        IEnumerable<int> span = Enumerable.Range(known.Min() - 1, known.Max() - known.Min() + 3);
        int[] bands = [.. domain == Domain.Wavelength ? span.Reverse() : span];
        return new LineChart(
            title,
            ChartAxis.Bands($"{domain.Name}, {domain.Unit}", [.. bands.Select(Domain.Nominal)]),
            y,
            [.. curves.Select(curve => Series.OfBands(curve.Name, Array.ConvertAll(bands, band => curve.Levels[band])))])
                .ToPicture();
    }
}
