using Conformance.Harness;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Reports.Charts;

namespace Conformance.Reports.Drawings;

/// <summary>
/// A check as charts. A tolerance of 0.1 dB is thinner than a line among the levels, so the deviations get their own.
/// </summary>
internal static class CheckCharts
{
    private const int Height = 230;

    public static Picture Levels(Check check, Axis axis)
    {
        List<Series> series = [Series.OfBands("expected", check.Expected!.Values)];
        if (check.Answered is not null)
        {
            series.Add(Series.OfBands("answered", check.Answered.Values));
        }

        return new LineChart(check.Name, Bands(axis), ChartAxis.Linear("Level, dB"), series)
        {
            Ribbons = Limits(check.Tolerance, series[0].X, check.Expected.Values),
            Zones = Shifts(check),
            Height = Height,
        }.ToPicture();
    }

    public static Picture Deviations(Check check, Axis axis)
    {
        var deviations = new double?[axis.Values.Count];
        foreach (BandCheck band in check.Bands)
        {
            deviations[band.Index] = band.Deviation;
        }

        double room = 1.5 * (check.Tolerance.Fail ?? check.Tolerance.Pass ?? 0.5);
        ChartAxis y = ChartAxis.Linear("Deviation, dB") with { Includes = [-room, room] };
        return new LineChart($"{check.Name}: answered minus expected", Bands(axis), y, [Series.OfBands("deviation", deviations)])
        {
            Ribbons = Limits(check.Tolerance, [-0.5, deviations.Length - 0.5], [0, 0]),
            Zones = Shifts(check),
            Height = Height,
        }.ToPicture();
    }

    /// <summary>Each total on a line of its own, with its answer among its limits.</summary>
    public static Picture Totals(List<Check> totals)
    {
        const double Left = 20, Right = 460, Middle = (Left + Right) / 2, Row = 50;
        var svg = new Markup();
        var legend = new Legend(480, Picture.TitleHeight + (Row * totals.Count));
        (Pen expected, Pen answered) = (Pen.Number(0), Pen.Number(1));
        legend.Add("expected", (sample, x, y) => expected.Sample(sample, x, y, line: false, marker: true));
        legend.Add("answered", (sample, x, y) => answered.Sample(sample, x, y, line: false, marker: true));
        double top = Picture.TitleHeight + 28;
        foreach (Check total in totals)
        {
            BandCheck band = total.Bands[0];
            double size = Math.Min(Math.Abs(band.Deviation ?? 0), 1e9);
            double span = Math.Max(1.1 * size, 1.5 * (total.Tolerance.Fail ?? total.Tolerance.Pass ?? 1));
            double perDecibel = (Right - Middle) / Math.Max(span, 1e-9);
            string label = $"{total.Name}: expected {Words.Level(band.Expected)}, "
                + (band.Answered is { } level ? $"answered {Words.Level(level)} ({total.Signed(band)} dB)" : "not answered");
            svg.Add($"<text x='{Left}' y='{top - 14}'>{Picture.Fit(label, Right - Left)}</text>");
            List<Ribbon> limits = Limits(total.Tolerance, [0], [0]);
            foreach (Ribbon limit in limits)
            {
                (string fill, string edge) = LineChart.Shade(limit == limits[^1]);
                double half = limit.High[0]!.Value * perDecibel;
                svg.Add($"<path d='M{Middle - half} {top - 7}h{2 * half}v14h{-2 * half}z' fill='{fill}' stroke='{edge}'/>");
                legend.AddArea(limit.Name, fill, edge);
            }

            svg.Add($"<path d='M{Left} {top}H{Right}' stroke='{Pen.FaintInk}'/>");
            expected.Marks(svg, new Markup().Add($"M{Middle} {top}{expected.Marker}"));
            if (band.Deviation is { } deviation)
            {
                double x = Middle + (Math.CopySign(size, deviation) * perDecibel);
                answered.Marks(svg, new Markup().Add($"M{x} {top}m-5-5l10 10m0-10l-10 10"));
            }

            top += Row;
        }

        return Picture.Frame("Totals", 480, svg, legend);
    }

    private static ChartAxis Bands(Axis axis) =>
        ChartAxis.Bands(axis.Unit == "Hz" ? "Frequency, Hz" : $"Band, {axis.Unit}", axis.Values);

    private static List<Zone> Shifts(Check check) =>
        [.. check.DipShifts.Select(shift => new Zone(
            $"dip shift {(shift.Shift > 0 ? "+" : "−")}{Words.Number(Math.Abs(shift.Shift))} band", shift.First, shift.Last))];

    private static List<Ribbon> Limits(Tolerance tolerance, IReadOnlyList<double> x, IReadOnlyList<double?> centre)
    {
        var ribbons = new List<Ribbon>();
        void Add(string name, double limit)
        {
            (double?[] low, double?[] high) = (new double?[centre.Count], new double?[centre.Count]);
            for (int index = 0; index < centre.Count; index++)
            {
                (low[index], high[index]) = (centre[index] - limit, centre[index] + limit);
            }

            ribbons.Add(new($"{name} ±{Words.Number(limit)} dB", x, low, high));
        }

        if (tolerance is { Role: not Role.Shown, Fail: { } fail } && fail > tolerance.Pass)
        {
            Add("attention", fail);
        }

        if (tolerance.Pass is { } pass)
        {
            Add(tolerance.Role == Role.Shown ? "not judged; guide" : "pass", pass);
        }

        return ribbons;
    }
}
