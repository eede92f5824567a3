using System.Globalization;
using System.Text.RegularExpressions;

namespace Conformance.Exchange.Spreadsheets;

/// <summary>What a cell that is not blank holds: a number, or text with its keys.</summary>
internal sealed partial record Content(double? Number, string? Text = null, string Key = "", string KeyWithoutUnit = "")
{
    /// <summary>Null for a blank. A number that was stored as text is a number, unless it could be read in two ways.</summary>
    public static Content? Of(object? value) => value switch
    {
        null => null,
        double number when double.IsFinite(number) => new(number),
        int number => new(number),
        string text => OfText(text.Trim()),
        _ => new(null, Convert.ToString(value, CultureInfo.InvariantCulture)),
    };

    private static Content? OfText(string text)
    {
        if (text.Length == 0)
        {
            return null;
        }

        string digits = Label.WithPlainDashes(text).Replace(',', '.');
        return double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && double.IsFinite(number) && !ThousandsOrDecimals().IsMatch(digits)
            ? new(number)
            : new(null, text, Label.Key(text), Label.KeyWithoutUnit(text));
    }

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}\.[0-9]{3}$")]
    private static partial Regex ThousandsOrDecimals();
}
