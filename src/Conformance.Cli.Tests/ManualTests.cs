using System.Text.RegularExpressions;
using Conformance.Testing;

namespace Conformance.Cli.Tests;

internal sealed class ManualTests
{
    [Test]
    public void EveryLink_LeadsToAFileAndAHeading()
    {
        IEnumerable<string> broken =
            from page in Directory.GetFiles(Repository.File("docs"), "*.md").Append(Repository.File("README.md"))
            from link in Regex.Matches(File.ReadAllText(page), @"\]\((?!https?:)([^)#]*)#?([^)]*)\)")
            let file = link.Groups[1].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value)
            where !Path.Exists(file) || (link.Groups[2].Length > 0 && !Anchors(file).Contains(link.Groups[2].Value))
            select $"{Path.GetFileName(page)}: {link.Value}";
        broken.ShouldBeEmpty();
    }

    [Test]
    public void ExampleOfACaseFile_RunsAndPasses()
    {
        MatchCollection blocks =
            Regex.Matches(File.ReadAllText(Repository.File("docs/cases.md")), "```json(.*?)```", RegexOptions.Singleline);
        using var folder = new ScratchFolder();
        folder.Write("acme/suite.json", blocks[0].Groups[1].Value);
        folder.Write("acme/flat.json", blocks[1].Groups[1].Value);
        Tool.Run("run", "--cases", folder["acme"], "--suite", "acme", "--strict", "--out", folder["out"]).ShouldExit(0);
    }

    private static IEnumerable<string> Anchors(string page) => File.ReadLines(page)
        .Where(line => line.StartsWith('#'))
        .Select(line => Regex.Replace(line.TrimStart('#', ' ').ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));
}
