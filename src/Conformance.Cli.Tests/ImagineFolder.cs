using System.Text.Json;
using System.Text.RegularExpressions;
using Conformance.Engine.Imagine.Library;
using Conformance.RailMeasurement.Database;
using Conformance.Testing;

namespace Conformance.Cli.Tests;

/// <summary>A scratch folder with a source database in it.</summary>
internal sealed class ImagineFolder : IDisposable
{
    // Made once: a new database is the slowest thing in these tests.
    private static readonly Lazy<byte[]> New = new(() =>
    {
        using var folder = new ScratchFolder();
        Tool.Run("imagine", "init", folder["new.db"]).ShouldExit(0);
        return File.ReadAllBytes(folder["new.db"]);
    });

    public ImagineFolder() => File.WriteAllBytes(Database, New.Value);

    public ScratchFolder Files { get; } = new();

    public string Database => Files["rail.db"];

    public NamedSpectrum[] Imported =>
        [.. new SourceDatabase(Database).Read().Spectra.Where(stored => stored.Import is not null)
            .Select(stored => stored.Value)];

    public static string Fixture(string name) => Repository.File($"src/Conformance.Cli.Tests/Fixtures/imagine/{name}");

    /// <summary>The first block of a language in a page of the manual.</summary>
    public static string Example(string page, string language) =>
        Regex.Match(File.ReadAllText(Repository.File($"docs/{page}")), $"```{language}\n(.*?)```", RegexOptions.Singleline)
            .Groups[1].Value;

    public static JsonElement[] Results(ToolResult result) =>
        [.. JsonElement.Parse(result.ShouldExit(0).Out).GetProperty("results").EnumerateArray()];

    public ToolResult Run(params string[] args) => Tool.Run(["imagine", .. args, "--database", Database]);

    public ToolResult Import(string text, params string[] args) => Run(["import", Files.Write("data.csv", text), .. args]);

    /// <summary>The command must fail with this message, and leave the database as it was, byte for byte.</summary>
    public void ShouldRefuse(string message, params string[] args)
    {
        byte[] before = File.ReadAllBytes(Database);
        string[] files = Directory.GetFiles(Files.Path);

        Run(args).ShouldExit(2).Error.ShouldContain(message);

        File.ReadAllBytes(Database).AsSpan().SequenceEqual(before).ShouldBeTrue();
        Directory.GetFiles(Files.Path).ShouldBe(files, ignoreOrder: true);
    }

    public void Dispose() => Files.Dispose();
}
