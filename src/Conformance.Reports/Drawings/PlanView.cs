using Conformance.Harness.Shapes;
using Conformance.Reports.Charts;

namespace Conformance.Reports.Drawings;

/// <summary>A scene from above, north up and to one scale both ways, with a scale bar.</summary>
internal sealed class PlanView
{
    private const double Width = 480;
    private const double Inner = Width - 16;
    private const double Margin = 22;

    private readonly Markup scene = new();
    private readonly Markup labels = new();
    private readonly Markup symbols = new();
    private readonly List<Point> labelled = [];
    private readonly Legend legend;
    private readonly Point centre;
    private readonly double height;

    /// <param name="window">Points that must be in view; at least one. What lies outside the frame is cut off.</param>
    public PlanView(List<Point> window)
    {
        (double west, double east) = (window.Min(point => point.X), window.Max(point => point.X));
        (double south, double north) = (window.Min(point => point.Y), window.Max(point => point.Y));
        centre = new((west + east) / 2, (south + north) / 2);
        PixelsPerMetre =
            Math.Min((Inner - (2 * Margin)) / Math.Max(east - west, 1), (300 - (2 * Margin)) / Math.Max(north - south, 1));
        height = Math.Round(Math.Max(170, ((north - south) * PixelsPerMetre) + (2 * Margin)));
        legend = new Legend(Width, Picture.TitleHeight + height + 22);
    }

    public double PixelsPerMetre { get; }

    public void Draw(Stroke stroke, IEnumerable<Point> points) => stroke.Draw(scene, legend, points.Select(Place));

    /// <summary>Labels the middle of a shape, unless that would cover another label or lie outside the frame.</summary>
    public void Label(string text, IReadOnlyList<Point> shape)
    {
        Point at = Place(new(shape.Average(point => point.X), shape.Average(point => point.Y)));
        if (at.X is > 18 and < Inner - 18 && at.Y > 8 && at.Y < height - 8
            && !labelled.Exists(other => Math.Abs(other.X - at.X) < 40 && Math.Abs(other.Y - at.Y) < 13))
        {
            labelled.Add(at);
            labels.Add($"<text x='{at.X}' y='{at.Y + 4}'>{text}</text>");
        }
    }

    /// <summary>A line with its end segments carried on out of the frame.</summary>
    public Point[] Extended(IReadOnlyList<Point> line)
    {
        Point Beyond(Point inner, Point end)
        {
            double length = inner.DistanceTo(end);
            double times = length > 1e-6 ? (end.DistanceTo(centre) + (Width / PixelsPerMetre)) / length : 0;
            return new(end.X + ((end.X - inner.X) * times), end.Y + ((end.Y - inner.Y) * times));
        }

        return [Beyond(line[1], line[0]), .. line, Beyond(line[^2], line[^1])];
    }

    public void Source(Point point) => Symbols.Source(symbols, legend, Place(point).X, Place(point).Y);

    public void Receiver(Point point) => Symbols.Receiver(symbols, legend, Place(point).X, Place(point).Y);

    public Picture Finish(string title, string remark = "")
    {
        double metres = Scale.RoundUp(45 / PixelsPerMetre);
        double bar = metres * PixelsPerMetre;
        double below = Picture.TitleHeight + height + 10;
        Markup svg = new Markup()
            .Add($"<svg x='8' y='{Picture.TitleHeight - 4}' width='{Inner}' height='{height}'>{scene}")
            .Add($"<g font-size='10.5' text-anchor='middle' stroke='#fff' stroke-width='2.5' paint-order='stroke'>{labels}</g>")
            .Add($"{symbols}<rect width='{Inner}' height='{height}' fill='none' stroke='{Pen.FaintInk}'/></svg>")
            .Add($"<path d='M9 {below - 5}v4h{bar}v-4' fill='none' stroke='{Pen.Ink}'/><g fill='{Pen.FaintInk}'>")
            .Add($"<text x='{bar + 14}' y='{below + 1}'>{Scale.Label(metres)} m</text>")
            .Add($"<text x='{Width - 8}' y='{below + 1}' text-anchor='end'>{remark}North is up.</text></g>");
        return Picture.Frame(title, Width, svg, legend);
    }

    private Point Place(Point point) =>
        new((Inner / 2) + ((point.X - centre.X) * PixelsPerMetre), (height / 2) - ((point.Y - centre.Y) * PixelsPerMetre));
}
