using System.Text.Json;
using Conformance.Harness.Suites;
using Conformance.Methods;
using Conformance.Testing;

namespace Conformance.Cli.Tests;

/// <summary>Files as each released format stored them. They must open in every later version, so they are never edited.</summary>
internal sealed class StoredFormatTests
{
    private static readonly string[] Verdicts = ["pass", "attention", "fail", "missing", "unsupported", "error"];

    [Test]
    public void RunRecordOfFormat1_OpensWhole()
    {
        using var folder = new ScratchFolder();
        Tool.Run("report", Stored("run-1.json"), "--out", folder.Path).ShouldExit(3).Error.ShouldNotContain("warning");
        Tool.Verdicts(folder.Path).ShouldBe(
            Verdicts.ToDictionary(verdict => $"stored/{verdict}").Append(new("stored/dip", "pass")), ignoreOrder: true);
        JsonElement old = JsonElement.Parse(File.ReadAllBytes(Stored("run-1.json"))), redrawn = Tool.Record(folder.Path);
        JsonElement.DeepEquals(old.GetProperty("product"), redrawn.GetProperty("product")).ShouldBeTrue();
        foreach (string kept in new[] { "case", "answers", "checks", "time" })
        {
            old.GetProperty("cases").EnumerateArray().Zip(redrawn.GetProperty("cases").EnumerateArray())
                .ShouldAllBe(pair => JsonElement.DeepEquals(pair.First.GetProperty(kept), pair.Second.GetProperty(kept)), kept);
        }
    }

    [Test]
    public void SuiteOfFormat1_HasTheCasesThatItsRecordHas() =>
        Tool.Run("verify", Stored("run-1.json"), "--cases", Stored("suite-1")).ShouldExit(0).Out.ShouldContain("its 7 cases");

    [Test]
    public void KnownDeviationsOfFormat1_StillApply()
    {
        using var folder = new ScratchFolder();
        Tool.Run("report", Stored("run-1.json"), "--known", Stored("known-1.json"), "--out", folder.Path);
        Tool.Record(folder.Path).GetProperty("gate").GetProperty("notes").EnumerateArray()
            .Select(note => $"{note.GetProperty("case")} {note.GetProperty("kind")}")
            .ShouldBe(["stored/fail accepted", "stored/missing accepted", "stored/unsupported accepted"]);
    }

    // A reviewer's workbooks give the cases of a record only while the reader writes the same requests and rules.
    [Test]
    public void WorkbookCasesOfVersion01_AreReadAsTheyWere()
    {
        using var folder = new ScratchFolder();
        JsonElement[] Cases(JsonElement run) => [.. run.GetProperty("cases").EnumerateArray()];
        JsonElement[] old = Cases(JsonElement.Parse(File.ReadAllBytes(Stored("run-1-workbooks.json"))));
        string ids = string.Join(',', old.Select(each => each.GetProperty("id").GetString()));

        Tool.Run("run", "--workbooks", Replicas.Folder, "--case", ids, "--out", folder.Path).ShouldExit(0);

        IEnumerable<string> Parts(JsonElement[] records) => records.Select(record => record.GetProperty("case")).Select(each =>
            $"{each.GetProperty("method")} {each.GetProperty("input")} {each.GetProperty("rule").GetProperty("limits")}");
        Parts(Cases(Tool.Record(folder.Path))).ShouldBe(Parts(old));
    }

    [Test]
    public void EveryReleasedSuite_IsStillHere()
    {
        string[] released = File.ReadAllLines(Repository.File("testcases/earlier-revisions/released.txt"));
        released.ShouldNotBeEmpty();
        foreach (string[] line in released.Select(line => line.Split(' ')))
        {
            bool isCurrent = BundledSuites.Of(AllFamilies.List)[line[1]].Value.Info.References
                .Select(file => file.Sha256).SequenceEqual(line[2..]);
            (isCurrent || BundledSuites.FindEarlier(line[1], line[2..], AllFamilies.List) is not null)
                .ShouldBeTrue($"{line[1]} has changed since {line[0]}: see testcases/earlier-revisions/README.md.");
        }
    }

    private static string Stored(string name) => Repository.File($"src/Conformance.Cli.Tests/Fixtures/formats/{name}");
}
