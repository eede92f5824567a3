namespace Conformance.Exchange.Spreadsheets;

/// <summary>A worksheet for <see cref="XlsxWriter"/>.</summary>
/// <param name="Name">Up to 31 characters, with none of <c>: \ / ? * [ ]</c>.</param>
/// <param name="Rows">From the top. Each starts in the first column, and may have any length.</param>
internal sealed record OutputSheet(string Name, IEnumerable<IEnumerable<OutputCell>> Rows)
{
    /// <summary>Of the first columns, in characters.</summary>
    public IReadOnlyList<double> Widths { get; init; } = [];

    /// <summary>How many rows and columns stay in view when the rest scrolls.</summary>
    public (int Rows, int Columns) Frozen { get; init; }
}

/// <summary>Text, a number, or by default a blank. Text stays text, even if it looks like a number or a formula.</summary>
internal readonly record struct OutputCell
{
    public OutputCell(string? text, CellStyle style = default) => (Text, Style) = (text is "" ? null : text, style);

    public OutputCell(double? number, CellStyle style = default) => (Number, Style) = (number, style);

    public string? Text { get; }

    /// <summary>One that is not finite is written as the error #NUM!.</summary>
    public double? Number { get; }

    public CellStyle Style { get; }

    public static OutputCell Blank(CellStyle style) => new(text: null, style);
}

/// <summary>How a cell looks; plain by default.</summary>
internal readonly record struct CellStyle
{
    public bool IsBold { get; init; }

    /// <summary>As 0xRRGGBB.</summary>
    public int? Fill { get; init; }

    public Sides Borders { get; init; }

    /// <summary>Whether long text breaks into lines. The spreadsheet program then fits the row's height.</summary>
    public bool Wraps { get; init; }

    public bool AlignsRight { get; init; }
}

[Flags]
internal enum Sides
{
    None = 0,
    Left = 1,
    Right = 2,
    Top = 4,
    Bottom = 8,
    All = Left | Right | Top | Bottom,
}
