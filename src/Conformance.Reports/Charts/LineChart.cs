using Conformance.Reports.Drawings;

namespace Conformance.Reports.Charts;

/// <summary>Curves over a linear, logarithmic or band axis, as SVG that reads without colour.</summary>
/// <remarks>
/// The SVG is written directly. OxyPlot 2.2 took 0.12 s of CPU to start and 0.5 ms and 14 kB for each chart of 8 bands, which
/// for the default run's thousand charts is over half of the second that the whole run may take.
/// </remarks>
internal sealed record LineChart(string Title, ChartAxis X, ChartAxis Y, IReadOnlyList<Series> Series)
{
    // A longer curve has a marker at every few points only.
    private const int MaxMarkers = 40;

    public IReadOnlyList<Ribbon> Ribbons { get; init; } = [];

    public IReadOnlyList<Zone> Zones { get; init; } = [];

    public int Width { get; init; } = 480;

    /// <summary>Without the legend, which takes the rows that it needs.</summary>
    public int Height { get; init; } = 280;

    /// <summary>An SVG, to nest in a page or to be a file.</summary>
    public Markup Draw() => ToPicture().Svg;

    public Picture ToPicture()
    {
        PlotArea area = Span();
        var svg = new Markup(capacity: 2500);
        var legend = new Legend(Width, Height);
        area.DrawAxes(svg);
        for (int index = 0; index < Series.Count; index++)
        {
            (Series series, Pen pen) = (Series[index], Pen.Number(index));
            legend.Add(series.Name, (sample, x, y) => pen.Sample(sample, x, y, series.HasLine, marker: true));
        }

        for (int index = 0; index < Ribbons.Count; index++)
        {
            (string fill, string edge) = Shade(index == Ribbons.Count - 1);
            svg.Add($"<path d='{Outline(Ribbons[index], area)}' fill='{fill}' stroke='{edge}' stroke-width='.7'/>");
            legend.AddArea(Ribbons[index].Name, fill, edge);
        }

        foreach (Zone zone in Zones.Where(zone => area.X.CanPlace(zone.From) && area.X.CanPlace(zone.To)))
        {
            (double from, double to) = (area.X[zone.From], area.X[zone.To]);
            svg.Add($"<path d='M{from} {area.Bottom}V{area.Top}H{to}V{area.Bottom}' fill='#1659a5' fill-opacity='.06' ")
                .Add($"stroke='{Pen.FaintInk}' stroke-dasharray='3 3'/>")
                .Add($"<text x='{(from + to) / 2}' y='{area.Top + 14}' text-anchor='middle'>{zone.Label}</text>");
        }

        for (int index = 0; index < Series.Count; index++)
        {
            DrawSeries(svg, Series[index], Pen.Number(index), area);
        }

        return Picture.Frame(Title, Width, svg, legend);
    }

    /// <summary>The colours of a ribbon.</summary>
    public static (string Fill, string Edge) Shade(bool isInnermost) =>
        isInnermost ? ("#d8e0e9", "#8d99a8") : ("#eef1f5", "#b4bcc7");

    private static void DrawSeries(Markup svg, Series series, Pen pen, PlotArea area)
    {
        (Markup line, Markup marks) = (new(capacity: 128), new(capacity: 512));
        int count = Math.Min(series.X.Count, series.Y.Count);
        int every = series.HasLine && count > MaxMarkers ? count / 12 : 1;
        bool Has(int index) =>
            index >= 0 && index < count && area.X.CanPlace(series.X[index]) && area.Y.CanPlace(series.Y[index]);
        for (int index = 0; index < count; index++)
        {
            if (Has(index))
            {
                (double x, double y) = (area.X[series.X[index]], area.Y[series.Y[index]!.Value]);
                line.Add($"{(Has(index - 1) ? "L" : "M")}{x} {y}");
                if (index % every == 0 || !(Has(index - 1) || Has(index + 1)))
                {
                    marks.Add($"M{x} {y}").Raw(pen.Marker);
                }
            }
        }

        if (series.HasLine)
        {
            pen.Line(svg, line);
        }

        pen.Marks(svg, marks);
    }

    // One closed shape for each unbroken run of points.
    private static Markup Outline(Ribbon ribbon, PlotArea area)
    {
        var path = new Markup();
        int count = Math.Min(ribbon.X.Count, Math.Min(ribbon.Low.Count, ribbon.High.Count));
        bool Has(int index) =>
            area.X.CanPlace(ribbon.X[index]) && area.Y.CanPlace(ribbon.Low[index]) && area.Y.CanPlace(ribbon.High[index]);
        for (int first = 0, end = 0; first < count; first = ++end)
        {
            for (; end < count && Has(end); end++)
            {
                path.Add($"{(end == first ? "M" : "L")}{area.X[ribbon.X[end]]} {area.Y[ribbon.High[end]!.Value]}");
            }

            for (int index = end - 1; index >= first; index--)
            {
                path.Add($"L{area.X[ribbon.X[index]]} {area.Y[ribbon.Low[index]!.Value]}{(index == first ? "z" : "")}");
            }
        }

        return path;
    }

    private PlotArea Span()
    {
        (List<double> xs, List<double> ys) = ([], []);
        void Include(IReadOnlyList<double> x, IReadOnlyList<double?> y)
        {
            xs.AddRange(x);
            for (int index = 0; index < y.Count; index++)
            {
                ys.Add(y[index] ?? double.NaN);
            }
        }

        foreach (Series series in Series)
        {
            Include(series.X, series.Y);
        }

        foreach (Ribbon ribbon in Ribbons)
        {
            Include(ribbon.X, ribbon.Low);
            Include([], ribbon.High);
        }

        return new PlotArea(X, xs, Y, ys, Width, Height);
    }
}
