using System.Text.Json;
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

    private static string Stored(string name) => Repository.File($"src/Conformance.Cli.Tests/Fixtures/formats/{name}");
}
