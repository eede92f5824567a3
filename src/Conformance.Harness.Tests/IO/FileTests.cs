using System.Text.Json;
using Conformance.Model.IO;
using Conformance.Testing;

namespace Conformance.Harness.Tests.IO;

internal sealed class FileTests
{
    [Test]
    public void WriteThatFails_LeavesTheOldFileAndNothingElse()
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("out.txt", "old");
        Should.Throw<InputException>(() => AtomicFile.Write(path, stream =>
        {
            stream.WriteByte(1);
            throw new IOException("The disk is full.");
        })).Message.ShouldEndWith("out.txt: cannot be written: The disk is full.");
        Directory.GetFiles(folder.Path).Select(File.ReadAllText).ShouldBe(["old"]);
    }

    [Test]
    public void Read_RefusesWhatIsNoFileOrPastTheLimit()
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("in.txt", new string('x', Limits.Mebibyte + 1));
        InputFile.ReadBytes(path, Limits.Mebibyte + 1).Length.ShouldBe(Limits.Mebibyte + 1);
        Should.Throw<InputException>(() => InputFile.ReadBytes(path, Limits.Mebibyte))
            .Message.ShouldEndWith("larger than the limit of 1 MiB.");
        Should.Throw<InputException>(() => InputFile.ReadBytes(folder.Path)).Message.ShouldContain("is a folder");
        Should.Throw<InputException>(() => InputFile.ReadBytes(folder["none"])).Message.ShouldContain("no such file");
    }

    [TestCase("{\n  \"a\": 1,5\n}", "in.json: not valid JSON at line 2, column 10")]
    [TestCase(" ", "it is empty")]
    [TestCase("{\"a\": [1, {\"b\": 1e999}]}", "in.json: a[1].b: must be a finite number")]
    public void Json_NamesThePlace(string text, string message) =>
        Should.Throw<InputException>(() => Model.IO.Json.Parse(text, "in.json")["a"].Items()[1]["b"].Number())
            .Message.ShouldContain(message);

    [TestCase("raod", "road")]
    [TestCase("RIAL", "rail")]
    [TestCase("rails", "rail")]
    public void Nearest_CountsASwapAsOneEdit(string written, string meant) =>
        Spelling.Nearest(written, ["rail", "road"]).ShouldBe(meant);

    [TestCase("axis", "is not a known field. Did you mean 'axes'?")]
    [TestCase("NOTE", "is not a known field. Did you mean 'notes'?")]
    [TestCase("remarks", "is not a known field. The fields here are: axes, notes.")]
    public void UnknownField_GetsAGuessOnlyIfItIsClose(string name, string message) =>
        Should.Throw<InputException>(() => Model.IO.Json.Parse($$"""{"{{name}}": 1}""", "in.json").Only("axes", "notes"))
            .Message.ShouldBe($"in.json: {name}: {message}");

    [TestCase("--sute", " Did you mean '--suite'?")]
    [TestCase("--version", null)]
    public void UnknownOption_GetsAGuessOnlyIfItIsClose(string written, string? advice) =>
        Spelling.DidYouMeanIfClose(written, ["--strict", "--suite"]).ShouldBe(advice);

    [Test]
    public void BuildObject_InsideAnotherOrAfterAFailure_HoldsOnlyItsOwn()
    {
        static JsonElement Inner() => Model.IO.Json.BuildObject(writer => writer.WriteNumber("inner", 1));
        Inner();
        Should.Throw<IOException>(() => Model.IO.Json.BuildObject(writer =>
        {
            writer.WriteNumber("lost", 0);
            throw new IOException();
        }));
        Inner().GetRawText().ShouldBe("""{"inner":1}""");
        Model.IO.Json.BuildObject(writer =>
        {
            writer.WritePropertyName("outer");
            writer.Flush();
            Inner().WriteTo(writer);
        }).GetRawText().ShouldBe("""{"outer":{"inner":1}}""");
    }

    [Test]
    public void ReadableJson_KeepsTheValue()
    {
        var value = JsonElement.Parse(
            $$"""{"q\"": ["a\nb", {"é": null}, [1.50, null]], "long": {"a": "{{new string('x', 200)}}", "b": {} } }""");
        JsonElement.DeepEquals(JsonElement.Parse(ReadableJson.Format(value)), value).ShouldBeTrue();
    }
}
