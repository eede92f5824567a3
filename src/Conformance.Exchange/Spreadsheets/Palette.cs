namespace Conformance.Exchange.Spreadsheets;

/// <summary>Excel's indexed colours. Only yellow matters here, so the other defaults are left out.</summary>
internal static class Palette
{
    public static Dictionary<int, int> Default() =>
        new() { [5] = 0xFFFF00, [13] = 0xFFFF00, [26] = 0xFFFFCC, [34] = 0xFFFF00, [43] = 0xFFFF99 };
}
