namespace Conformance.Reports.Charts;

/// <summary>A finished SVG. It has no ids, style sheets or scripts, so it is a file and part of a page alike.</summary>
internal sealed record Picture(Markup Svg, double Width, double Height)
{
    /// <summary>The room that a title takes.</summary>
    public const int TitleHeight = 30;

    // The mean width of a letter of 12 px in Helvetica or Arial, rounded up.
    private const double LetterWidth = 6.2;

    public static double TextWidth(string text) => text.Length * LetterWidth;

    /// <summary>The text, cut short where it would be wider than the room.</summary>
    public static string Fit(string text, double room) =>
        TextWidth(text) <= room ? text : $"{text[..Math.Max(0, (int)(room / LetterWidth) - 1)]}…";

    public static Picture Frame(string title, double width, Markup body, Legend legend) => new(
        Open(title, width, legend.Bottom, body.Length + legend.Svg.Length)
            .Add($"<text x='8' y='17' font-weight='600'>{Fit(title, width - 16)}</text>{body}{legend.Svg}</svg>"),
        width,
        legend.Bottom);

    /// <summary>Several pictures as one, two in a row.</summary>
    public static Markup Sheet(string title, IReadOnlyList<Picture> pictures)
    {
        Picture[][] rows = [.. pictures.Chunk(2)];
        double width = rows.Length == 0 ? 0 : rows.Max(RowWidth);
        Markup sheet = Open(title, width, rows.Sum(RowHeight), pictures.Sum(picture => picture.Svg.Length));
        double top = 0;
        foreach (Picture[] row in rows)
        {
            double left = 0;
            foreach (Picture picture in row)
            {
                sheet.Add($"<g transform='translate({left} {top})'>{picture.Svg}</g>");
                left += picture.Width;
            }

            top += RowHeight(row);
        }

        return sheet.Add($"</svg>");
    }

    private static double RowWidth(Picture[] row) => row.Sum(picture => picture.Width);

    private static double RowHeight(Picture[] row) => Math.Max(row[0].Height, row[^1].Height);

    private static Markup Open(string title, double width, double height, int contentLength) => new Markup(contentLength + 700)
        .Add($"<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {width} {height}' width='{width}' ")
        .Add($"height='{height}' role='img' ")
        .Add($"font-family='Helvetica,Arial,sans-serif' font-size='12' fill='{Pen.Ink}' stroke-linejoin='round'>")
        .Add($"<title>{title}</title><rect width='100%' height='100%' fill='#fff'/>");
}
