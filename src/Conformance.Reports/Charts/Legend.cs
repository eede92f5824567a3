namespace Conformance.Reports.Charts;

/// <summary>Named samples in rows under a drawing.</summary>
internal sealed class Legend(double width, double top)
{
    public const int SampleWidth = 26;
    private const int Margin = 8;
    private const int RowHeight = 18;

    private readonly HashSet<string> names = [];
    private double x = Margin;
    private double y = top + (RowHeight / 2);

    public Markup Svg { get; } = new(capacity: 800);

    /// <summary>Where the drawing ends.</summary>
    public double Bottom => names.Count == 0 ? top : y + (RowHeight / 2) + 4;

    /// <summary>Adds an entry, unless it is there. <paramref name="sample"/> gets the middle of the sample's left edge.</summary>
    public void Add(string name, Action<Markup, double, double> sample, int sampleWidth = SampleWidth)
    {
        if (name.Length == 0 || !names.Add(name))
        {
            return;
        }

        string label = Picture.Fit(name, width - SampleWidth - (3 * Margin));
        double needed = sampleWidth + 5 + Picture.TextWidth(label);
        if (x > Margin && x + needed > width)
        {
            (x, y) = (Margin, y + RowHeight);
        }

        sample(Svg, x, y);
        Svg.Add($"<text x='{x + sampleWidth + 5}' y='{y + 4}'>{label}</text>");
        x += needed + 8;
    }

    public void AddArea(string name, string fill, string stroke) => Add(
        name, (svg, left, middle) =>
            svg.Add($"<path d='M{left} {middle - 5}h{SampleWidth}v10h-{SampleWidth}z' fill='{fill}' stroke='{stroke}'/>"));
}
