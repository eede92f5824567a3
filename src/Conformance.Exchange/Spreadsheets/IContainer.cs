namespace Conformance.Exchange.Spreadsheets;

/// <summary>A file format. Making one checks its structure and its limits.</summary>
internal interface IContainer
{
    /// <summary>Goes through the worksheets and their filled cells, in reading order. Rows and columns count from 0.</summary>
    /// <param name="startSheet">Takes a sheet's name.</param>
    /// <param name="addCell">Takes a row, a column, and a number, text, date or truth value.</param>
    void ReadValues(Action<string> startSheet, Action<int, int, object> addCell);

    /// <summary>The cells of a worksheet that have a fill.</summary>
    IEnumerable<(int Row, int Column, int Rgb)> Fills(int sheetIndex);
}
