using Conformance.Model.IO;

namespace Conformance.Exchange.Spreadsheets;

/// <summary>
/// The sizes past which a workbook is refused. The largest of the four has 62 sheets of 40 rows.
/// </summary>
internal static class BookLimits
{
    public const int Sheets = 500;

    public const int FilledCells = 200_000;

    /// <summary>Rows times columns up to each sheet's last filled cell, over all sheets.</summary>
    public const int Area = 20_000_000;

    /// <summary>An empty row costs time too, so it counts as this many columns.</summary>
    public const int MinRowWidth = 16;

    /// <summary>The parts of an .xlsx file once they are unpacked.</summary>
    public const int UnpackedBytes = 256 * Limits.Mebibyte;

    /// <summary>The records of an .xls file without its empty cells, or the texts or styles of an .xlsx file.</summary>
    public const int Records = 1_000_000;

    /// <summary>Excel's own limit.</summary>
    public const int CellCharacters = 32_767;

    public static void Require(long count, int limit, string what)
    {
        if (count > limit)
        {
            throw new InvalidDataException($"it has more than the limit of {limit} {what}.");
        }
    }
}
