using Conformance.Engine.Imagine;
using Conformance.Engine.Imagine.Input;
using Conformance.Engine.Imagine.Library;
using Conformance.Engine.Imagine.Source;
using Conformance.Model.IO;

namespace Conformance.RailMeasurement.Imagine;

/// <summary>What one input file gives: an outcome for each period of its traffic, or one with no period.</summary>
internal sealed record Results(string Method, string? Title, IReadOnlyList<(string? Period, Outcome Outcome)> Periods)
{
    public IEnumerable<string> Warnings => Periods.SelectMany(period => period.Outcome.Warnings).Distinct();

    public static Results Calculate(JsonField file, SourceData data, CancellationToken cancellation)
    {
        JsonField input = file.Optional("input") ?? file;
        string method = (input == file ? null : file.Optional("method"))?.OneOf([.. ImagineMethods.ByName.Keys])
            ?? ImagineMethods.Recognise(input);
        string[] periods = method == ImagineMethods.Source
            && input.Optional("traffic") is not null && input.Optional("period") is null
            ? SourceLineReader.Periods(input)
            : [];
        return new(
            method,
            (input.Optional("title") ?? file.Optional("title"))?.Text(),
            periods.Length > 0
                ? [.. periods.Select(period => (period, InPeriod(period)))]
                : [(input.Optional("period")?.Text(), ImagineMethods.ByName[method](input, data, cancellation))]);

        Outcome InPeriod(string period) => SourceLine.Calculate(SourceLineReader.Read(input, period, data), data, cancellation);
    }

    /// <summary>The kind of spectrum that a quantity is, if a database can hold it.</summary>
    public static SpectrumKind? Kind(string quantity) => SpectrumKind.Find(quantity.Replace('_', '-'));

    public static string Unit(string quantity) => quantity switch
    {
        ['L', 'w', ..] => "dB re 1 pW/m",
        ['L', 'p', ..] => "dB re 20 µPa",
        _ => (Kind(quantity) ?? SpectrumKind.WheelRoughness).Unit,
    };
}
