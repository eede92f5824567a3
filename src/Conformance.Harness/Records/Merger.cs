using System.Text;
using Conformance.Harness.Gating;
using Conformance.Harness.Suites;
using Conformance.Model.IO;

namespace Conformance.Harness.Records;

/// <summary>Puts the parts of a run together into the record that one run would give.</summary>
internal static class Merger
{
    /// <exception cref="InputException">The parts are of different products or references, or overlap.</exception>
    public static RunRecord Merge(IReadOnlyList<StoredRun> parts)
    {
        // A program that did not start never said its name.
        StoredRun[] named =
            [.. parts.Where(part => part.Run.Stop?.Reason != StopReason.AdapterDidNotStart).DefaultIfEmpty(parts[0])];
        RequireSame(named, "products", part => Describe(part.Run.Product));
        RequireSame(parts, "versions of the harness", part => part.Run.ToolVersion);
        RequireSame([.. parts.Where(part => part.Run.Gate.Baseline is not null)], "baselines", part => part.Run.Gate.Baseline!);
        var suites = parts.SelectMany(part => part.Run.Suites, (part, suite) => (Part: part, suite.Info));
        foreach (var suite in suites.GroupBy(each => each.Info.Id))
        {
            Dictionary<StoredRun, SuiteInfo> infos = suite.ToDictionary();
            RequireSame([.. infos.Keys], $"references for {suite.Key}", part => Describe(infos[part]));
        }

        RequireDisjoint(parts);
        RunRecord[] runs = [.. parts.Select(part => part.Run).OrderBy(ShardNumber)];
        return new RunRecord(
            runs[0].Families,
            named[0].Run.Product,
            Collapse(runs.SelectMany(run => run.Selections)),
            runs.SelectMany(run => run.Suites).Select(suite => suite.Info).DistinctBy(info => info.Id),
            runs.SelectMany(run => run.Cases),
            new Review([.. runs.SelectMany(run => run.Review.Findings)], [], []))
        {
            IsMerged = true,
            ToolVersion = runs[0].ToolVersion,
            Timing = new Timing(runs.Min(run => run.Timing.Started), runs.Max(run => run.Timing.Finished)),
            Stop = runs.Select(run => run.Stop).MaxBy(stop => stop?.Reason),
            Gate = new Gate(
                runs.Any(run => run.Gate.IsStrict),
                runs.Select(run => run.Gate.Baseline).FirstOrDefault(baseline => baseline is not null),
                [.. runs.SelectMany(run => run.Gate.Notes)]),
        };
    }

    // All the shards of a selection are that selection.
    private static Selection[] Collapse(IEnumerable<Selection> selections) => [.. selections
        .GroupBy(selection => selection.Family)
        .SelectMany(family => family.DistinctBy(selection => selection.Shard).Count() == family.Key.Shards
            ? [family.First() with { Shard = null }]
            : family.DistinctBy(selection => selection.Shard))];

    private static void RequireSame(IReadOnlyList<StoredRun> parts, string what, Func<StoredRun, string> describe)
    {
        if (parts.FirstOrDefault(part => describe(part) != describe(parts[0])) is { } other)
        {
            throw new InputException(
                $"The parts are from different {what}, so they are not one run.\n"
                + $"  {parts[0].Path}: {describe(parts[0])}\n"
                + $"  {other.Path}: {describe(other)}");
        }
    }

    private static void RequireDisjoint(IReadOnlyList<StoredRun> parts)
    {
        var owners = new Dictionary<string, string>();
        foreach (StoredRun part in parts)
        {
            if (part.Run.Cases.FirstOrDefault(record => !owners.TryAdd(record.Id, part.Path)) is { } twice)
            {
                throw new InputException(
                    $"The case {twice.Id} is both in {owners[twice.Id]} and in {part.Path}. Give each part once.");
            }
        }
    }

    private static string Describe(Product product) =>
        $"'{product.Name}', version '{product.Version}', through {product.Adapter.Split(':')[0].ToLowerInvariant()}"
        + string.Concat(product.Settings.Select(setting => $", {setting.Key}={setting.Value}"))
        + (product.FacadeCorrection > 0 ? $", façade correction {Words.Number(product.FacadeCorrection)} dB" : "");

    // By content: a file's name may differ between two machines.
    private static string Describe(SuiteInfo info)
    {
        string list = InputFile.Sha256(Encoding.UTF8.GetBytes(string.Join('\n', info.CaseIds)))[..8];
        string references = string.Join(", ", info.References.Select(file => file.Sha256));
        return $"{Words.Plural(info.CaseIds.Count, "case")}, list {list}, SHA-256 {references}, "
            + $"{Words.Plural(info.ReasonsNotToCertify.Count, "bar")} to certifying";
    }

    private static int ShardNumber(RunRecord run) => run.Selections is [{ Shard: { } shard }, ..] ? shard.Number : 0;
}
