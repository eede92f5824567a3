using Conformance.Model.IO;

namespace Conformance.Exchange.Spreadsheets;

/// <summary>
/// An .xls or .xlsx file, told apart by content and read whole. Whatever the bytes, only InputException comes out.
/// </summary>
internal sealed class Book
{
    // No label is nearly as long.
    private const int KeptCharacters = 500;

    private readonly IContainer container;
    private readonly Dictionary<string, Content?> texts = [];
    private readonly List<Sheet> sheets = [];

    private Book(string place, IContainer container)
    {
        Place = place;
        this.container = container;
    }

    /// <summary>The path or address, as a message begins.</summary>
    public string Place { get; }

    public IReadOnlyList<Sheet> Sheets => sheets;

    public static Book Read(string place, byte[] bytes) => Guarded(place, () =>
    {
        var book = new Book(place, bytes switch
        {
            [0xD0, 0xCF, 0x11, 0xE0, ..] => new XlsContainer(bytes),
            [(byte)'P', (byte)'K', ..] => new XlsxContainer(bytes),
            [] => throw new InvalidDataException("it is empty."),
            _ => throw new InvalidDataException(
                "it is neither .xls nor .xlsx. It may be a web page that was saved in its place."),
        });
        book.ReadValues();
        return book;
    });

    /// <summary>The sheet of this name, else the one whose name's key <paramref name="resembles"/> it; null for none.</summary>
    public Sheet? Find(string name, Func<string, bool>? resembles = null)
    {
        string key = Label.Key(name);
        List<Sheet> named = sheets.FindAll(sheet => Label.Key(sheet.Name) == key);
        List<Sheet> alike = sheets.FindAll(sheet => !named.Contains(sheet) && resembles?.Invoke(Label.Key(sheet.Name)) == true);
        if (named.Count > 0)
        {
            alike.ForEach(sheet => sheet.AddCaveat($"it was not read, since there is a sheet '{name}'."));
        }

        return (named.Count > 0 ? named : alike) switch
        {
            [] => null,
            [var only] => only,
            var both => throw both[1].Error($"it cannot be told from the sheet '{UserText.Truncate(both[0].Name)}'. Remove one."),
        };
    }

    /// <summary>The cells of a sheet that are filled with a shade of yellow.</summary>
    public HashSet<Cell> YellowCells(Sheet sheet) => Guarded(Place, () => container.Fills(sheets.IndexOf(sheet))
        .Where(fill => IsYellow(fill.Rgb))
        .Select(fill => new Cell(sheet, fill.Row, fill.Column))
        .ToHashSet());

    public InputException Error(string cause) => new($"{Place}: {cause}");

    private static bool IsYellow(int rgb) =>
        Math.Min((rgb >> 16) & 0xFF, (rgb >> 8) & 0xFF) is >= 0xE0 and var level && (rgb & 0xFF) <= level - 0x30;

    // On a damaged file the libraries throw whatever their code happens to run into.
    private static T Guarded<T>(string place, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception cause) when (cause is not InputException)
        {
            string reason = cause switch
            {
                InvalidDataException => UserText.Truncate(cause.Message, 200),
                ExcelDataReader.Exceptions.InvalidPasswordException => "it is protected by a password.",
                _ => $"it is damaged ({UserText.Truncate(cause.Message).TrimEnd('.')}).",
            };
            throw new InputException($"{place}: cannot be read as an Excel workbook: {reason}", cause);
        }
    }

    // A file can put one long text in every cell at little cost, so each is worked out and kept only once.
    private Content? ContentOf(object? value)
    {
        if (value is not string whole)
        {
            return Content.Of(value);
        }

        string text = whole[..Math.Min(whole.Length, KeptCharacters)];
        return texts.TryGetValue(text, out Content? known) ? known : texts[text] = Content.Of(text);
    }

    private void ReadValues()
    {
        (int filled, long rows) = (0, 0);
        container.ReadValues(name => sheets.Add(new Sheet(Place, name)), (row, column, value) =>
        {
            if (ContentOf(value) is not { } content)
            {
                return;
            }

            Sheet sheet = sheets[^1];
            rows += Math.Max(0, row + 1L - sheet.RowCount);
            BookLimits.Require(++filled, BookLimits.FilledCells, "filled cells");
            BookLimits.Require(rows, BookLimits.Area / BookLimits.MinRowWidth, "rows down to its sheets' last filled cells");
            sheet.Add(row, column, content);
        });
    }
}
