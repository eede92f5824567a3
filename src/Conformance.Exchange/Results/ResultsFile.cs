using Conformance.Harness.Families;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Exchange.Results;

/// <summary>Opens a results file, CSV or Excel, and finds the table in it.</summary>
internal static class ResultsFile
{
    /// <exception cref="InputException">Anything in the file could be misread.</exception>
    public static ResultsAdapter Read(string path, Catalogue catalogue, Action<string> warn)
    {
        byte[] bytes = InputFile.ReadBytes(path);
        var table = new ResultsTable(new RequestIndex(catalogue));
        Header? header = null;
        Row? first = null;
        bool hasHeader = false;
        IEnumerable<Row> rows = SheetRows.IsWorkbook(bytes)
            ? SheetRows.Read(path, bytes, preferred: "Results")
            : CsvRows.Read(path, InputFile.Decode(bytes), isHeader: row => Header.Find(row) is not null);
        foreach (Row row in rows)
        {
            first ??= row.Cells.Any(cell => cell.Length > 0) ? row : null;
            header = header?.Row.Table == row.Table ? header : null;

            // Files that were joined repeat their headers.
            if ((header is not null || row.Number <= ResultsLimits.TitleRows) && Header.Find(row) is { } found)
            {
                (header, hasHeader) = (found.RequireUnambiguous(), true);
            }
            else if (header is not null)
            {
                table.Add(header, row);
            }
        }

        if (!hasHeader)
        {
            throw new InputException($"{path}: {WhyNoHeader(first, catalogue.Families)}");
        }

        Dictionary<string, Answer> answers = table.Finish(message => warn($"{path}: {message}"));
        var settings = new Dictionary<string, string> { ["sha256"] = InputFile.Sha256(bytes) };
        return new ResultsAdapter(new AdapterInfo(Path.GetFileName(path), Product.NotStated) { Settings = settings }, answers);
    }

    // By its title or its file's name. With no header, a copy is refused under any other name too.
    private static bool IsOfReferenceWorkbook(Row row, FamilyList families) => row.Cells.Append(Path.GetFileName(row.Table.Path))
        .Any(text => families.ExternalSuites.Any(suite => suite.IsWorkbook(CellText.Key(text))));

    private static string WhyNoHeader(Row? first, FamilyList families) => first switch
    {
        null => "is empty.",
        _ when IsOfReferenceWorkbook(first, families) =>
            "is a copy of a reference workbook, in which every untouched cell would pass. "
            + "Give the workbooks with --workbooks, and put your own results in the template from 'conformance export'.",
        _ => $"has no header in its first {ResultsLimits.TitleRows} rows; {first.Position} is "
            + $"'{UserText.Truncate(string.Join(',', first.Cells).TrimEnd(','))}'. It needs the columns "
            + "case,quantity,band,value, "
            + "or case,quantity,total and one for each band, as in the template from 'conformance export'.",
    };
}
