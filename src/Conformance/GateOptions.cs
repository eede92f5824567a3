using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Model.IO;
using Conformance.Running;

namespace Conformance;

/// <summary>What fails a run beside a failed case, and what is excused. None of it changes a verdict.</summary>
public sealed record GateOptions
{
    /// <summary>Whether a case that needs attention fails the run too.</summary>
    public bool Strict { get; init; }

    /// <summary>An earlier run.json or its folder. A worse verdict or a lost case then fails the run.</summary>
    public string? Baseline { get; init; }

    /// <summary>The dB by which a level may move from the baseline's, even inside its tolerance; null for any.</summary>
    public double? MaxDrift { get; init; }

    /// <summary>The file of accepted deviations that <c>conformance known</c> writes.</summary>
    public string? KnownDeviations { get; init; }

    /// <summary>Reads the baseline and the known deviations.</summary>
    internal GateKeeper Open(Catalogue catalogue, string baseFolder, string? outputFolder, Action<string> warn) => new()
    {
        IsStrict = Strict,
        MaxDrift = MaxDrift is not null && Baseline is null
            ? throw new InputException("--max-drift needs a --baseline to measure the drift from.")
            : MaxDrift,
        Known = KnownDeviations is null ? null : KnownFile.Read(Path.Combine(baseFolder, KnownDeviations)),
        Baseline = Baseline is null ? null : OpenBaseline(Path.Combine(baseFolder, Baseline), outputFolder, warn),
        ExistsElsewhere = catalogue.MayHave,
    };

    private static RunRecord OpenBaseline(string path, string? outputFolder, Action<string> warn)
    {
        StoredRun stored = StoredRuns.Open(path, warn);
        if (outputFolder is not null
            && Path.GetFullPath(stored.Path) == Path.GetFullPath(Path.Join(outputFolder, RecordWriter.FileName)))
        {
            string copy = Path.Join(outputFolder, "baseline.json");
            AtomicFile.WriteBytes(copy, InputFile.ReadBytes(stored.Path, Limits.RecordBytes));
            warn($"This run replaces its own baseline, so a second try would find no regression. The baseline is now {copy}.");
        }

        return stored.Run;
    }
}
