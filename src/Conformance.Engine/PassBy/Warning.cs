using System.Globalization;
using Conformance.Engine.PassBy.Filters;

namespace Conformance.Engine.PassBy;

/// <summary>Adds a warning, whose phrases are joined by spaces. Its numbers are written the same in every locale.</summary>
internal delegate void Warn(string code, params FormattableString[] phrases);

/// <summary>Something that makes a result less sure. <paramref name="Recording"/> is null where it concerns them all.</summary>
internal sealed record Warning(string Code, string? Recording, string Message)
{
    public static Warn AddingTo(List<Warning> warnings, string? recording) =>
        (code, phrases) =>
            warnings.Add(new Warning(code, recording, string.Join(' ', phrases.Select(FormattableString.Invariant))));

    /// <summary>The bands that meet a condition, as "63, 200–400"; null if there are none.</summary>
    public static string? FormatBands(ThirdOctave[] bands, Func<int, bool> meets)
    {
        var runs = new List<string>();
        for (int at = 0; at < bands.Length; at++)
        {
            if (meets(at))
            {
                int first = at;
                while (at + 1 < bands.Length && meets(at + 1))
                {
                    at++;
                }

                runs.Add(first == at ? Name(at) : $"{Name(first)}–{Name(at)}");
            }
        }

        return runs.Count > 0 ? string.Join(", ", runs) : null;

        string Name(int at) => bands[at].Nominal.ToString(CultureInfo.InvariantCulture);
    }

    public override string ToString() => Recording is null ? Message : $"{Recording}: {Message}";
}
