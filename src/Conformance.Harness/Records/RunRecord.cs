using Conformance.Harness.Diagnosing;
using Conformance.Harness.Families;
using Conformance.Harness.Gating;
using Conformance.Harness.Suites;
using Conformance.Model;

namespace Conformance.Harness.Records;

/// <summary>Everything that a run's verdicts rest on: the content of run.json, from which every report is drawn.</summary>
internal sealed record RunRecord
{
    private readonly Lazy<IReadOnlyList<Diagnosis>> diagnoses;

    /// <summary>Every case must be one of its suite's; they are put in the suites' order.</summary>
    public RunRecord(
        FamilyList families, Product product, IReadOnlyList<Selection> selections, IEnumerable<SuiteInfo> suites,
        IEnumerable<CaseRecord> cases, Review? review = null)
    {
        Dictionary<string, CaseRecord> byId = cases.ToDictionary(record => record.Id);
        Families = families;
        Review = review ?? Review.None;
        Product = product;
        Selections = selections;
        Suites = [.. suites.Select(info =>
            new SuiteRecord(info, [.. info.CaseIds.Select(byId.GetValueOrDefault).OfType<CaseRecord>()], families, Review))];
        Cases = [.. Suites.SelectMany(suite => suite.Cases)];
        diagnoses = new(() => [.. Suites.SelectMany(suite => Diagnoser.Diagnose(suite, Families!))]);
    }

    public Product Product { get; }

    /// <summary>What was asked for: one selection, or several where parts were merged.</summary>
    public IReadOnlyList<Selection> Selections { get; }

    public IReadOnlyList<SuiteRecord> Suites { get; }

    public IReadOnlyList<CaseRecord> Cases { get; }

    /// <summary>The likely causes of the deviations; none for a clean run.</summary>
    public IReadOnlyList<Diagnosis> Diagnoses => diagnoses.Value;

    /// <summary>The version of the harness that asked the requests.</summary>
    public string ToolVersion { get; init; } = ProductVersion.Text;

    public required Timing Timing { get; init; }

    /// <summary>What this version knows of the cases' methods. It is not stored.</summary>
    public FamilyList Families { get; }

    /// <summary>What checking the stored record against the reader's references found.</summary>
    public Review Review { get; }

    /// <summary>What kept selected cases from being read.</summary>
    public IReadOnlyList<Problem> Problems => [.. Suites.SelectMany(suite => suite.Info.Problems)
        .Where(problem => problem.CaseIds.Any(id => Selections.Any(selection => selection.Includes(id))))];

    /// <summary>Null if the run reached its end.</summary>
    public Stop? Stop { get; init; }

    /// <summary>What a baseline and a list of known deviations made of the run. It never changes a verdict.</summary>
    public Gate Gate { get; init; } = Gate.None;

    /// <summary>Whether this record was put together from its parts, so that a part that is not there is a loss.</summary>
    public bool IsMerged { get; init; }

    /// <summary>A sentence on what was selected but is not here; null if nothing is absent.</summary>
    public string? Shortfall => AbsentShards.Select(shard => $"shard {shard}").Concat(AbsentCases).ToArray() is [_, ..] absent
        ? $"The run lacks part of what was selected: {Words.List(absent, 3)}."
        : null;

    /// <summary>Cases that were selected but are not here: a workbook was absent, or a part lost them.</summary>
    public IEnumerable<string> AbsentCases => Suites
        .SelectMany(suite => suite.NotSelected.Except(suite.Unreadable))
        .Where(id => Selections.Any(selection => selection.Shard is null && selection.Includes(id)));

    /// <summary>The parts of a split run that a merge lacked.</summary>
    public IEnumerable<Shard> AbsentShards => Selections
        .Where(selection => IsMerged && selection.Shard is not null)
        .GroupBy(selection => selection.Family, selection => selection.Shard!)
        .SelectMany(parts => Enumerable.Range(1, parts.First().Count)
            .Select(number => parts.First() with { Number = number })
            .Except(parts));
}
