using System.Text.RegularExpressions;
using System.Xml.Linq;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Methods;

namespace Conformance.Tests;

/// <summary>What docs/architecture.md says that each project does not know.</summary>
internal sealed class ArchitectureTests
{
    private static readonly string[] Neutral = ["Harness", "Reports", "Exchange"];

    [TestCase("Model")]
    [TestCase("Engine", "Model")]
    [TestCase("Harness", "Model")]
    [TestCase("Reports", "Harness", "Model")]
    [TestCase("Exchange", "Harness", "Model")]
    [TestCase("Methods", "Exchange", "Harness", "Model")]
    public void Project_UsesNoOthersThanThese(string project, params string[] allowed) =>
        References(Repository.File($"src/Conformance.{project}/Conformance.{project}.csproj"))
            .Select(path => Path.GetFileNameWithoutExtension(path)["Conformance.".Length..]).Except(allowed).ShouldBeEmpty();

    [Test]
    public void Code_NamesNoFamilyMethodOrSuite([ValueSource(nameof(Neutral))] string project) => Lines(project, AnyOf([
        .. AllFamilies.List.All.SelectMany(family => family.MethodPrefixes).Select(prefix => prefix.TrimEnd('/')),
        .. BundledSuites.Of(AllFamilies.List).Keys,
    ], before: "(?i)")).ShouldBeEmpty();

    // A rule's fields dip_shift and paths are defined by their quantities, whichever method uses them.
    [Test]
    public void Code_NamesNoQuantity([ValueSource(nameof(Neutral))] string project) => Lines(project, AnyOf(
        MethodLevels.Methods.SelectMany(method => MethodLevels.Of(method).Keys).Concat(PathChecks.States)
            .Where(quantity => quantity.Any(char.IsUpper)),
        before: "\"",
        after: "\""))
        .Select(line => line.Split(':')[0]).Except(["PathChecks.cs", "PropagationEffect.cs"]).ShouldBeEmpty();

    [Test]
    public void Code_CitesNoStandard([ValueSource(nameof(Neutral))] string project) =>
        Lines(project, @"§|\b(RL|ISO|ISO/TR|CEN/TR) \d").ShouldBeEmpty();

    [TestCase("Reports/Drawings")]
    [TestCase("Exchange/Gis")]
    [TestCase("Exchange/Kits")]
    [TestCase("Harness/Diagnosing")]
    public void Code_LooksIntoNoInput(string folder) =>
        Lines(folder, @"GetProperty\(|\.Optional\(|\[""\w+""\]|Enumerate(Object|Array)").ShouldBeEmpty();

    [Test]
    public void Exchange_KnowsNoVerdict() =>
        Lines("Exchange", @"Verdict|Judge|(Case|Suite|Run)Record|Harness\.(Gating|Verifying)").ShouldBeEmpty();

    private static string AnyOf(IEnumerable<string> words, string before, string after = "") =>
        $"{before}({string.Join('|', words.Select(Regex.Escape))}){after}";

    private static IEnumerable<string> References(string project) => XDocument.Load(project).Descendants("ProjectReference")
        .Select(reference => Path.GetFullPath((string)reference.Attribute("Include")!, Path.GetDirectoryName(project)!))
        .SelectMany(path => References(path).Prepend(path));

    // A comment may give an example, or say where a rule comes from.
    private static string[] Lines(string folder, string pattern)
    {
        string root = Repository.File($"src/Conformance.{folder}");
        string[] files = [.. Directory.EnumerateFiles(root, "*", SearchOption.AllDirectories)
            .Where(file => Path.GetRelativePath(root, file).Split(Path.DirectorySeparatorChar)[0] is not ("bin" or "obj"))];
        files.ShouldNotBeEmpty();
        var forbidden = new Regex(pattern);
        return [.. files.SelectMany(file => File.ReadLines(file)
            .Select(line => line.Trim())
            .Where(line => !line.StartsWith("//", StringComparison.Ordinal) && forbidden.IsMatch(line))
            .Select(line => $"{Path.GetFileName(file)}: {line}"))];
    }
}
