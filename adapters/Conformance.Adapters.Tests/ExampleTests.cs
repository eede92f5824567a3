using System.Runtime.Loader;
using Conformance.Adapters.Checking;
using Conformance.Harness.Records;
using Conformance.Harness.Running;
using Conformance.Harness.Suites;
using Conformance.Methods;
using Conformance.Model;
using Conformance.Testing;

namespace Conformance.Adapters.Tests;

internal sealed class ExampleTests
{
    private const string Suite = "cnossos-source-2021";

    [Test]
    public void Python_PassesWhatItCalculates() =>
        ShouldPassOrDecline($"process:{ChildProcesses.Python("adapters/examples/python/adapter.py")}");

    [Test]
    public void Plugin_PassesWhatItCalculatesWithAPrivateDependency()
    {
        string configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name;

        RunRecord run = ShouldPassOrDecline(
            $"plugin:{Repository.File($"adapters/examples/plugin/Acme.Adapter/bin/{configuration}/net10.0/Acme.Adapter.dll")}");

        run.Product.Version.ShouldBe("9.1.0");
        AssemblyLoadContext.Default.Assemblies.ShouldNotContain(assembly => assembly.GetName().Name == "Acme.Acoustics");
    }

    private static RunRecord ShouldPassOrDecline(string spec)
    {
        var catalogue = new Catalogue(AllFamilies.List, Catalogue.Open(AllFamilies.List).Find(Suite)!);
        AdapterFactory factory = AdapterSpec.Parse(spec, catalogue, Assert.Fail);

        RunRecord run = Runs.Whole(Selection.Everything.Apply(catalogue), factory, new());

        run.Cases.Where(record => record.Id.Contains("/slope-light/", StringComparison.Ordinal))
            .Select(record => record.Verdict)
            .Distinct()
            .ShouldBe([Verdict.Pass]);
        run.Cases.ShouldAllBe(record => record.Verdict == Verdict.Pass || record.Verdict == Verdict.Unsupported);
        AdapterCheck.Run(factory, catalogue, RunSettings.DefaultTimeout, default)
            .ShouldAllBe(finding => finding.Status == Status.Ok);
        return run;
    }
}
