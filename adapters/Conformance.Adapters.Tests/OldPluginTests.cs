using Conformance.Adapters.Plugins;
using Conformance.Harness.Records;
using Conformance.Harness.Running;
using Conformance.Harness.Suites;
using Conformance.Methods;
using Conformance.Model;

namespace Conformance.Adapters.Tests;

/// <summary>A plug-in that was compiled against the first release must work in every later one.</summary>
internal sealed class OldPluginTests
{
    private static readonly string Plugin =
        Repository.File("adapters/Conformance.Adapters.Tests/Fixtures/plugin-0.1.0/OldPlugin.dll");

    [Test]
    public void Fixture_RefersToTheFirstRelease() => PluginLoader.Load($"{Plugin}#Constant").Assembly.GetReferencedAssemblies()
        .Where(name => name.Name!.StartsWith("Conformance.", StringComparison.Ordinal))
        .Select(name => name.Version).ShouldBe([new Version(0, 1, 0, 0), new Version(0, 1, 0, 0)]);

    [Test]
    public void Plugin_OfTheModelAlone_Answers()
    {
        RunRecord run = Run($"{Plugin}#Constant");

        run.Product.Name.ShouldBe("Old plug-in");
        run.Cases.Select(record => record.Verdict).ShouldBe([Verdict.Fail, Verdict.Fail]);
    }

    // The old engine would fail on the internals of today's Model. The fixture has a text file in its place.
    [Test]
    public void Plugin_WithAnOldEngineBesideIt_GetsTheToolsEngine() =>
        Run($"{Plugin}#Wrapper").Cases.Select(record => record.Verdict).ShouldBe([Verdict.Pass, Verdict.Pass]);

    private static RunRecord Run(string target)
    {
        var catalogue = new Catalogue(AllFamilies.List, Catalogue.Open(AllFamilies.List).Find("cnossos-road-annex")!);
        AdapterFactory factory = AdapterSpec.Parse($"plugin:{target}", catalogue, Assert.Fail);
        return Runs.Whole(Selection.Everything.Apply(catalogue), factory, new());
    }
}
