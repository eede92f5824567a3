using System.Runtime.Intrinsics;
using System.Text.Json;
using Conformance.Engine.Cnossos.Propagation.Attenuation;
using Conformance.Engine.Cnossos.Propagation.Input;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Cnossos.Source;
using Conformance.Engine.Geometry;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Propagation.Lines;

/// <summary>The method <c>cnossos/lines</c>: roads and railways, heard at receivers by day, evening and night.</summary>
internal static class LinePropagation
{
    /// <summary>The limit on straight source lines times receivers.</summary>
    public const int MaxPairs = 5_000_000;

    private const int MaxLines = 200_000;

    /// <param name="warnings">Those of the reader. The answer's details list them.</param>
    public static Answer Calculate(LineSceneInput input, List<string> warnings, CancellationToken cancellation)
    {
        var site = new Site(input.Site, LocalFrame.Near(input.Receivers[0].Point.Position.Plan), cancellation);
        SourceLine[] lines = SourceLines(input, site);
        Box bounds = Box.Around([.. lines.SelectMany(line => new[] { line.Start.Plan, line.End.Plan })]).Widened(1);
        LineReceiver[] receivers = Array.ConvertAll(input.Receivers, each => new LineReceiver(each, site, lines[0].Start.Plan));
        Period[] periods = input.Periods;
        LevelSum[][] received = InParallel(
            receivers,
            receiver => receiver.Calculate(lines, bounds, periods, input.Settings, input.PieceRatio, cancellation),
            cancellation);

        int[] withTraffic =
            [.. Enumerable.Range(0, periods.Length).Where(period => lines.Any(line => line.Emissions[period] is not null))];
        (string Name, double[][] Bands)[] quantities =
        [
            .. withTraffic.Select(
                period => ("L" + periods[period].Name, Array.ConvertAll(received, levels => AWeighted(levels[period])))),
            ("Lden", Array.ConvertAll(received, levels => AWeighted(Combine(levels, periods)))),
        ];
        return Answer.FromLevels(
            quantities.ToDictionary(quantity => quantity.Name, Totals),
            Json.BuildObject(writer => WriteDetails(writer, input.Edition, warnings, receivers, quantities)));

        Level Totals((string Name, double[][] Bands) quantity) =>
            Array.ConvertAll(quantity.Bands, Total) is var totals && Array.TrueForAll(totals, double.IsFinite)
                ? Level.Spectrum(totals)
                : throw input.Site.Place.Error(
                    $"{quantity.Name} is not finite. A value of the traffic or its catalogue is far out of range.");
    }

    private static SourceLine[] SourceLines(LineSceneInput input, Site site)
    {
        int maxLines = Math.Min(MaxLines, MaxPairs / input.Receivers.Length);
        SourceLine[] lines =
        [
            .. input.Roads.SelectMany(road => RoadLines.Of(road, site))
                .Concat(input.Railways.SelectMany(railway => RailLines.Of(railway, site)))
                .Take(maxLines + 1),
        ];
        return lines.Length > 0 && lines.Length <= maxLines ? lines : throw input.Site.Place.Error(lines.Length == 0
            ? "has no road or railway with traffic, and silence has no level."
            : $"has more than {maxLines} straight source lines, the most for this many receivers. Split the request.");
    }

    // If several receivers are refused, the error is that of the first in the list, whichever thread finishes first.
    private static LevelSum[][] InParallel(
        LineReceiver[] receivers, Func<LineReceiver, LevelSum[]> calculate, CancellationToken cancellation)
    {
        var received = new LevelSum[receivers.Length][];
        var refusals = new InputException?[receivers.Length];
        Parallel.For(0, receivers.Length, new() { CancellationToken = cancellation }, (index, loop) =>
        {
            try
            {
                received[index] = calculate(receivers[index]);
            }
            catch (InputException refusal)
            {
                refusals[index] = refusal;
                loop.Break();
            }
        });
        return Array.Find(refusals, refusal => refusal is not null) is { } first ? throw first : received;
    }

    private static LevelSum Combine(LevelSum[] levels, Period[] periods)
    {
        var whole = new LevelSum();
        foreach ((LevelSum level, Period period) in levels.Zip(periods))
        {
            whole.Add(level.Level, period.Weight);
        }

        return whole;
    }

    private static double[] AWeighted(LevelSum sum) => (sum.Level + Octaves.AWeights).ToArray();

    private static double Total(double[] bands) =>
        bands.Max() + Decibels.FromEnergy(Vector512.Sum(Octaves.ToEnergy(Vector512.Create(bands) - Octaves.All(bands.Max()))));

    private static void WriteDetails(
        Utf8JsonWriter writer, Edition edition, List<string> warnings, LineReceiver[] receivers,
        (string Name, double[][] Bands)[] quantities)
    {
        writer.WriteString("edition", edition.Name());
        if (warnings.Count > 0)
        {
            writer.WriteTexts("warnings", warnings.Distinct());
        }

        writer.WriteObjects("receivers", receivers.Index(), receiver =>
        {
            writer.WriteIfPresent("id", receiver.Item.Id);
            foreach ((string name, double[][] bands) in quantities)
            {
                writer.WritePropertyName(name + "_bands");
                Intermediates.ToJson(Vector512.Create(bands[receiver.Index])).WriteTo(writer);
            }
        });
    }
}
