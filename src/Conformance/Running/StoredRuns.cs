using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Methods;

namespace Conformance.Running;

/// <summary>Records that earlier runs wrote.</summary>
internal static class StoredRuns
{
    /// <summary>Opens a record, and warns if its stored verdicts are not those that its data give.</summary>
    public static StoredRun Open(string path, Action<string> warn)
    {
        StoredRun stored = RecordReader.Open(path, AllFamilies.List);
        if (StoredClaims.Contradictions(stored).FirstOrDefault() is ({ } id, { } message))
        {
            warn($"{stored.Path}: {id}: {message} The verdicts were worked out again; 'conformance verify' lists every change.");
        }

        return stored;
    }

    /// <summary>Merges the parts of a run, gates the whole and writes its reports.</summary>
    public static RunResult Report(
        string[] paths, Func<Catalogue> openCatalogue, GateOptions gate, RunFolder folder, CancellationToken cancellation) =>
        RunFolder.Guard(folder.Path, () =>
        {
            GateKeeper keeper = gate.Open(openCatalogue(), "", folder.Path, folder.Warn);
            return folder.Write(
                keeper.Apply(Merger.Merge(Array.ConvertAll(paths, path => Open(path, folder.Warn)))), cancellation);
        });
}
