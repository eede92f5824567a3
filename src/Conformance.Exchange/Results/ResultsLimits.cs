using Conformance.Model.IO;

namespace Conformance.Exchange.Results;

/// <summary>
/// The sizes past which a results file is refused, beside <see cref="Limits.FileBytes"/>. docs/adapters.md states them.
/// </summary>
internal static class ResultsLimits
{
    public const int LineCharacters = 65_536;

    /// <summary>How far down the header is looked for.</summary>
    public const int TitleRows = 100;

    public const int Columns = 1024;

    /// <summary>Rows times columns, over all sheets. The template fits even if it is formatted to the last row.</summary>
    public const int Area = 40_000_000;

    /// <summary>All parts of an .xlsx file, unpacked.</summary>
    public const long UnpackedBytes = 4L * Limits.FileBytes;
}
