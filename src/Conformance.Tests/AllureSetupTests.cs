using Conformance.NUnit;
using Conformance.Running;
using Conformance.Testing;

namespace Conformance.Tests;

internal sealed class AllureSetupTests
{
    [TestCase(null, null, null)]
    [TestCase("bin/Allure.NUnit.dll", "", "bin/allure-results")]
    [TestCase("bin/allureConfig.json", """{"allure": {}}""", "bin/allure-results")]
    [TestCase("bin/allureConfig.json", """{"allure": {"directory": "../out"}}""", "out")]
    [TestCase("allureConfig.json", """{"allure": {"directory": "out"}}""", "out")]
    public void SharedFolder_IsWhereAllureNUnitWrites(string? file, string? content, string? expected)
    {
        using var project = new ScratchFolder();
        project.Write(file ?? "other.txt", content ?? "");

        AllureSetup.SharedFolder(project.Path, project["bin"], null).ShouldBe(expected is null ? null : project[expected]);
    }

    [Test]
    public void Results_InASharedFolder_ReplaceOnlyTheirOwnFixtures()
    {
        using var folder = new ScratchFolder();
        folder.Write("shared/theirs-result.json", "{}");
        foreach (string fixture in new[] { "A", "B", "A" })
        {
            var run = new ConformanceRun("bundled") { Suites = ["cnossos-road-annex"], OutputFolder = folder[fixture] };
            using var session = new RunSession(run) { Allure = new(folder["shared"], fixture, [new("package", fixture)]) };
            session.Start();
            session.AskAll();
            session.Finish().Passed.ShouldBeTrue();
        }

        string[] results = [.. Directory.GetFiles(folder["shared"], "*-result.json").Select(File.ReadAllText)];
        results.Length.ShouldBe(5);
        results.Count(result => result.Contains("""{"name":"package","value":"B"}""", StringComparison.Ordinal)).ShouldBe(2);
        File.Exists(folder["shared/environment.properties"]).ShouldBeFalse();
    }
}
