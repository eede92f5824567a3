using System.Text.RegularExpressions;
using Conformance.Exchange.Spreadsheets;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>Which edition a workbook is, and why it certifies nothing unless it is the publisher's of 2018.</summary>
/// <param name="Year">Or <c>unknown</c>.</param>
/// <param name="IsReplica">Whether it calls itself a replica.</param>
/// <param name="Objection">Completes a sentence about the file; null for the 2018 edition.</param>
internal sealed partial record Edition(string Year, bool IsReplica, string? Objection)
{
    public const string CurrentDate = "20181101";
    private const string Unknown = "unknown";

    private static readonly string[] KnownDates = [CurrentDate, "20100610", "20090216"];

    public string Name => IsReplica ? $"{Year} (replica)" : Year;

    public static Edition Of(WorkbookKind kind, string fileName, string sha256, Book book)
    {
        bool isReplica = book.Sheets.Any(
            sheet => sheet.Texts.Any(cell => cell.Key.Contains("replica", StringComparison.Ordinal)));
        string date = DateOf(kind, fileName);
        (string year, string? objection) = date switch
        {
            _ when sha256 == kind.Sha256Of2009 => ("2009", "has the checksum of the 2009 edition"),
            "" => (Unknown, "has no date in its name, as the 2009 edition has none, so its edition cannot be established"),
            not CurrentDate => (date[..4], $"is dated {date}"),
            _ when kind == WorkbookKind.Curved && !book.Sheets.Any(sheet => Label.Key(sheet.Name) == "tobetested") =>
                (Unknown, "lacks the sheet ToBeTested, which the 2018 edition has, so its edition cannot be established"),
            _ => (date[..4], null),
        };
        return new(year, isReplica, objection);
    }

    // The publisher puts the date after the title. A user may add another, before the name or after it.
    private static string DateOf(WorkbookKind kind, string fileName)
    {
        int title = fileName.IndexOf(kind.Title.Split(' ')[0], StringComparison.OrdinalIgnoreCase);
        List<Match> dates = [.. Date().Matches(fileName).OrderBy(date => date.Index < title)];
        return (dates.Find(date => KnownDates.Contains(date.Value)) ?? dates.Find(date => date.Index > title))?.Value ?? "";
    }

    [GeneratedRegex("(?<![0-9])20[0-9]{2}[01][0-9][0-3][0-9](?![0-9])")]
    private static partial Regex Date();
}
