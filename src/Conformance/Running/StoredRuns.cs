using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Harness.Verifying;
using Conformance.Methods;

namespace Conformance.Running;

/// <summary>Records that earlier runs wrote.</summary>
internal static class StoredRuns
{
    /// <summary>Opens a record, and warns if its stored verdicts are not those that its data give.</summary>
    public static StoredRun Open(string path, Action<string> warn)
    {
        StoredRun stored = RecordReader.Open(path, AllFamilies.List);
        if (StoredClaims.Untrue(stored).FirstOrDefault() is var (id, message))
        {
            warn($"{stored.Path}: {id}: {message} The verdicts were worked out again; 'conformance verify' lists every change.");
        }

        return stored;
    }

    /// <summary>Merges the parts of a run, checks the whole against the references, gates it and writes its reports.</summary>
    public static RunResult Report(
        string[] paths, Func<Catalogue> openCatalogue, GateOptions gate, RunFolder folder, CancellationToken cancellation) =>
        RunFolder.Guard(folder.Folder, () =>
        {
            Catalogue catalogue = openCatalogue();
            GateKeeper keeper = gate.Open(catalogue, "", folder.Folder, folder.Warn);
            StoredRun[] parts = Array.ConvertAll(paths, path => RecordReader.Open(path, AllFamilies.List));
            return Write(keeper.Apply(Verifier.Check(parts, catalogue)), parts, folder, cancellation);
        });

    /// <summary>Verifies a submitted record, and writes the reviewer's reports if there is a folder for them.</summary>
    public static RunResult Verify(
        string path, Func<Catalogue> openCatalogue, RunFolder? folder, CancellationToken cancellation) =>
        RunFolder.Guard(folder?.Folder, () =>
        {
            StoredRun stored = RecordReader.Open(path, AllFamilies.List);
            RunRecord run = Verifier.Verify(stored, openCatalogue());
            return folder is null ? new RunResult(run) : Write(run, [stored], folder, cancellation);
        });

    private static RunResult Write(RunRecord run, StoredRun[] parts, RunFolder folder, CancellationToken cancellation)
    {
        folder.RequireWritable();
        foreach (StoredRun part in parts.Where(part => part.Run.Review.Findings.Count < run.Review.Findings.Count))
        {
            folder.KeepSubmitted(part);
        }

        return folder.Write(run, cancellation);
    }
}
