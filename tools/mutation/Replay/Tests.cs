using System.Reflection;
using System.Runtime.Loader;
using NUnit;
using NUnit.Framework.Api;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

namespace Replay;

/// <summary>A project's tests on a fresh copy of the mutated assembly, in which one mutant at a time is switched on.</summary>
internal sealed class Tests : AssemblyLoadContext
{
    public const int NoMutant = -1;

    private readonly NUnitTestAssemblyRunner runner = new(new DefaultTestAssemblyBuilder());
    private readonly string folder;
    private readonly Type control;
    private readonly ILookup<string, string> ids;

    /// <param name="file">The built tests, with the mutated assembly in the original's place beside them.</param>
    /// <param name="mutated">That assembly's name.</param>
    /// <param name="mutant">Is on from the start, so that it reaches static initialisers.</param>
    public Tests(string file, string mutated, int mutant)
    {
        folder = Path.GetDirectoryName(file)!;
        control = LoadFromAssemblyName(new(mutated)).GetTypes().Single(type => type.Name == "MutantControl");
        Switch(mutant);
        var settings = new Dictionary<string, object>
        {
            [FrameworkPackageSettings.NumberOfTestWorkers] = 0,
            [FrameworkPackageSettings.RunOnMainThread] = true,
        };
        ids = Leaves(runner.Load(LoadFromAssemblyPath(file), settings))
            .ToLookup(test => test.FullName, test => test.Id);
    }

    public IEnumerable<string> Names => ids.Select(test => test.Key);

    public void Switch(int mutant) => control.GetField("ActiveMutant")!.SetValue(null, mutant);

    public void CaptureCoverage(bool on) => control.GetField("CaptureCoverage")!.SetValue(null, on);

    /// <summary>The mutants that were reached since the last call.</summary>
    public HashSet<int> TakeCoverage() => [.. ((IList<int>[])control.GetMethod("GetCoverageData")!.Invoke(null, null)!)[0]];

    /// <summary>Why the test failed; null if it did not. It is missing if a mutant broke the source of its cases.</summary>
    public string? Run(string name) => !ids.Contains(name) ? "It is missing." : Failure(runner.Run(
        TestListener.NULL,
        TestFilter.FromXml($"<filter><or>{string.Concat(ids[name].Select(id => $"<id>{id}</id>"))}</or></filter>")));

    /// <summary>Others' libraries are shared between the copies, and so are compiled once.</summary>
    public static void ShareLibraries(string folder) => Default.Resolving += (context, name) =>
        Path.Join(folder, $"{name.Name}.dll") is var path && File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;

    protected override Assembly? Load(AssemblyName assemblyName) =>
        assemblyName.Name!.StartsWith("Conformance.", StringComparison.Ordinal)
        ? LoadFromAssemblyPath(Path.Join(folder, $"{assemblyName.Name}.dll"))
        : null;

    private static string? Failure(ITestResult result) => result.ResultState.Status == TestStatus.Failed
        ? result.Message + string.Concat(result.Children.Select(Failure))
        : null;

    private static IEnumerable<ITest> Leaves(ITest test) => test.IsSuite ? test.Tests.SelectMany(Leaves) : [test];
}
