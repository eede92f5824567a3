namespace Replay;

/// <summary>What one test reaches, and its CPU time, with no mutant on.</summary>
internal sealed record Reach(string Test, double Seconds, HashSet<int> Mutants, HashSet<int> Static);

/// <summary>Tries each mutant against the tests that reach it, the likeliest killer first, until one fails.</summary>
/// <remarks>After <c>budget</c> seconds of CPU no further test starts, which can add a survivor but never hide one.</remarks>
internal sealed class Trial(Func<int, Tests> load, Tests shared, Reach[] reaches, Mutant[] mutants, double budget)
{
    // A loop that a mutant made endless is told by CPU time, so that a busy machine kills nothing.
    private const double SpareSeconds = 3;
    private const double SlowdownAllowed = 5;
    private const double LoadingSeconds = 1;

    private readonly Dictionary<(string File, string Test), int> kills = [];

    private static double Now => Environment.CpuUsage.TotalTime.TotalSeconds;

    public static Reach[] Measure(Tests tests, IEnumerable<string> names)
    {
        var seen = new HashSet<int>();
        Reach Once(string name)
        {
            double start = Now;
            return tests.Run(name) is { } failure
                ? throw new InvalidOperationException($"{name} fails with no mutant on: {failure}")
                : new Reach(name, Now - start, tests.TakeCoverage(), []);
        }

        tests.CaptureCoverage(true);
        Reach[] reaches = [.. names.Select(name =>
        {
            // What a test is the first to reach, and does not reach again, ran in a static initialiser.
            Reach first = Once(name);
            int[] fresh = [.. first.Mutants.Where(seen.Add)];
            return fresh.Length > 0 && Once(
                name) is var second ? second with { Static = [.. fresh.Except(second.Mutants)] } : first;
        })];
        tests.CaptureCoverage(false);
        return reaches;
    }

    /// <summary>The outcome, and the test that decided it.</summary>
    public (string Outcome, string Test) Run(Mutant mutant)
    {
        // An initialiser runs once, in whichever test comes first, so its mutants need a fresh copy and their file's tests.
        Reach[] candidates = [.. reaches.Where(reach => reach.Mutants.Contains(mutant.Id))];
        bool isStatic = mutant.IsStatic || (candidates.Length == 0 && reaches.Any(reach => reach.Static.Contains(mutant.Id)));
        if (isStatic)
        {
            int[] beside = [.. mutants.Where(other => other.File == mutant.File).Select(other => other.Id)];
            candidates = reaches.Where(reach => reach.Mutants.Overlaps(beside)).ToArray() is [_, ..] some ? some : reaches;
        }

        Tests tests = isStatic ? load(mutant.Id) : shared;
        double end = Now + budget + (isStatic ? LoadingSeconds : 0);
        foreach (Reach reach in LikeliestFirst(mutant, candidates).TakeWhile(_ => Now < end))
        {
            if (Run(tests, mutant, reach) is { } outcome)
            {
                kills[(mutant.File, reach.Test)] = Kills(mutant, reach) + 1;
                return (outcome, reach.Test);
            }
        }

        return (candidates.Length > 0 ? "survived" : "not reached", "");
    }

    private static string? Run(Tests tests, Mutant mutant, Reach reach)
    {
        double deadline = Now + SpareSeconds + (SlowdownAllowed * reach.Seconds);
        tests.Switch(mutant.Id);
        Task<string?> running = Task.Run(() => tests.Run(reach.Test));
        while (!running.Wait(100))
        {
            if (Now > deadline)
            {
                // Most loops end once the mutant is off. For the others, the script starts the process again.
                tests.Switch(Tests.NoMutant);
                return running.Wait(10_000) ? "timed out" : throw new TimeoutException($"Mutant {mutant.Id} does not stop.");
            }
        }

        return running.Result is null ? null : "killed";
    }

    // Quick tests, those that have killed in this file, and one case of each method before its other cases.
    private IEnumerable<Reach> LikeliestFirst(Mutant mutant, Reach[] candidates) => candidates
        .GroupBy(reach => reach.Test.Split('(')[0])
        .SelectMany(method => method.OrderByDescending(reach => Kills(mutant, reach)).Index())
        .OrderBy(each => (each.Item.Seconds + 0.005) * (1 + (3 * each.Index)) / (1 + Math.Min(Kills(mutant, each.Item), 5)))
        .Select(each => each.Item);

    private int Kills(Mutant mutant, Reach reach) => kills.GetValueOrDefault((mutant.File, reach.Test));
}
