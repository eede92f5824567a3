using Conformance.Harness.Records;
using Conformance.Harness.Running;
using Conformance.Harness.Suites;

namespace Conformance.Testing;

internal static class Runs
{
    /// <summary>Asks every case of a plan, with no gate and no reports.</summary>
    public static RunRecord Whole(
        Plan plan, AdapterFactory factory, RunSettings settings, Action<CaseRecord>? finished = null,
        CancellationToken interruption = default)
    {
        using var runner = new Runner(plan, factory, settings, interruption);
        runner.Start();
        runner.AskAll(finished);
        return runner.Finish();
    }
}
