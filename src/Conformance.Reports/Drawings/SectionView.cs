using Conformance.Harness.Shapes;
using Conformance.Reports.Charts;

namespace Conformance.Reports.Drawings;

/// <summary>A vertical section from the source to the receiver. Heights have their own scale.</summary>
internal sealed class SectionView
{
    private const int Width = 480;
    private const int Height = 230;

    private readonly Markup svg = new();
    private readonly Legend legend = new(Width, Height);
    private readonly PlotArea area;

    /// <param name="distance">The title of the horizontal axis.</param>
    /// <param name="ground">At least one point.</param>
    /// <param name="others">What else must be in view.</param>
    public SectionView(string distance, IReadOnlyList<Point> ground, IEnumerable<Point> others)
    {
        List<Point> all = [.. ground, .. others];
        (double low, double high) = (all.Min(point => point.Y), all.Max(point => point.Y));
        double room = 0.06 * Math.Max(high - low, 1);
        area = new(ChartAxis.Linear(distance), all.ConvertAll(point => point.X), ChartAxis.Linear("Height, m"),
            [low - room, high + room], Width, Height);
        area.DrawAxes(svg);
        Strokes.Earth.Draw(svg, legend,
            [.. ground.Select(Place), new(area.X[ground[^1].X], area.Bottom - 0.5), new(area.X[ground[0].X], area.Bottom - 0.5)]);
    }

    public void Draw(Stroke? stroke, IEnumerable<Point> points) => stroke?.Draw(svg, legend, points.Select(Place));

    public Picture Finish(string title, Point? source, Point? receiver)
    {
        if (source is not null)
        {
            Symbols.Source(svg, legend, area.X[source.X], area.Y[source.Y]);
        }

        if (receiver is not null)
        {
            Symbols.Receiver(svg, legend, area.X[receiver.X], area.Y[receiver.Y]);
        }

        return Picture.Frame(title, Width, svg, legend);
    }

    private Point Place(Point point) => new(area.X[point.X], area.Y[point.Y]);
}
