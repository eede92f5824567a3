using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Json;
using Conformance.Model.IO;

namespace Conformance.Harness;

/// <summary>How names, numbers and lists are spelt, the same in files, messages and reports and in every locale.</summary>
internal static class Words
{
    private static readonly ConcurrentDictionary<Enum, string> Names = new();
    private static readonly string[] FixedFormats = ["F0", "F1", "F2", "F3", "F4", "F5", "F6", "F7", "F8", "F9"];

    /// <summary>An enum value as users see and store it: <c>DoesNotConform</c> is <c>does-not-conform</c>.</summary>
    public static string Name(this Enum value) =>
        Names.GetOrAdd(value, each => JsonNamingPolicy.KebabCaseLower.ConvertName(each.ToString()));

    public static T Choice<T>(this JsonField field)
        where T : struct, Enum
    {
        T[] values = Enum.GetValues<T>();
        string[] names = Array.ConvertAll(values, value => value.Name());
        return values[Array.IndexOf(names, field.OneOf(names))];
    }

    /// <summary>A number with no more digits than it needs, such as a limit or a band.</summary>
    public static string Number(double number) => number.ToString("0.######", CultureInfo.InvariantCulture);

    /// <summary>A level to two decimals.</summary>
    public static string Level(double decibels) => Fixed(decibels, 2);

    /// <summary>A signed deviation, with as many decimals as it takes not to look like a limit that it exceeds.</summary>
    public static string Signed(double deviation, params ReadOnlySpan<double?> limits)
    {
        double size = Math.Abs(deviation);
        int decimals = size is >= 0.0005 and < 0.0995 ? 3 : 2;
        foreach (double? limit in limits)
        {
            while (decimals < 9 && size > limit + Rules.Tolerance.Slack && Math.Round(size, decimals) <= limit)
            {
                decimals++;
            }
        }

        string digits = Fixed(size, decimals);
        return Math.Round(size, decimals) == 0 ? digits : (deviation < 0 ? "-" : "+") + digits;
    }

    /// <summary>Such as "1 case" or "2 cases".</summary>
    public static string Plural(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>The first few of a list, and how many more there are.</summary>
    public static string List(IEnumerable<string> items, int max = 6)
    {
        string[] all = [.. items];
        return string.Join(", ", all.Take(max)) + (all.Length > max ? $" and {all.Length - max} more" : "");
    }

    private static string Fixed(double number, int decimals) =>
        number.ToString(Math.Abs(number) < 1e9 ? FixedFormats[decimals] : "0.##e0", CultureInfo.InvariantCulture);
}
