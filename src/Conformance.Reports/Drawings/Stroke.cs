using Conformance.Harness.Shapes;
using Conformance.Reports.Charts;

namespace Conformance.Reports.Drawings;

/// <summary>A kind of line or area in a drawing, with its entry in the legend.</summary>
internal sealed record Stroke(string Name, string Colour, double Width = 1, string Dashes = "none", string? Fill = null)
{
    /// <summary>Draws points that are already on the page.</summary>
    public void Draw(Markup svg, Legend legend, IEnumerable<Point> points)
    {
        var path = new Markup();
        foreach (Point point in points)
        {
            path.Add($"{(path.IsEmpty ? "M" : "L")}{point.X} {point.Y}");
        }

        if (path.IsEmpty)
        {
            return;
        }

        Paint(svg, Fill is null ? path : path.Raw("z"), Width);
        legend.Add(Name, (sample, x, y) => Paint(
            sample,
            Fill is null
                ? new Markup().Add($"M{x} {y}h{Legend.SampleWidth}")
                : new Markup().Add($"M{x} {y - 5}h{Legend.SampleWidth}v10H{x}z"),
            Math.Min(Width, 8)));
    }

    private void Paint(Markup svg, Markup path, double width) =>
        svg.Add($"<path d='{path}' fill='{Fill ?? "none"}' stroke='{Colour}' stroke-width='{width}' ")
            .Add($"stroke-dasharray='{Dashes}'/>");
}
