using System.Reflection;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Conformance.Testing;

namespace Conformance.Cli.Tests;

/// <summary>THIRD-PARTY-NOTICES.txt against what the tool ships. The native programs ship a part of the same.</summary>
internal sealed class NoticeTests
{
    private static readonly string Notices = File.ReadAllText(Repository.File("THIRD-PARTY-NOTICES.txt"));

    private static readonly Dictionary<string, string> Listed = new(
        from notice in Regex.Matches(
            Notices, @"^Packages: (.+)\nLicence: +(.+)\nSource: +https://.+\nCopyright ", RegexOptions.Multiline)
        from package in notice.Groups[1].Value.Split(' ')
        select KeyValuePair.Create(package, notice.Groups[2].Value));

    [Test]
    public void Notices_ListEachShippedPackage_UnderTheLicenceThatItDeclares()
    {
        string[] shipped = [.. Shipped().Select(package => $"{package.Split('/')[0]}: {DeclaredLicence(package)}")];
        string[] listed = [.. Listed.Select(notice => $"{notice.Key}: {notice.Value}")];

        shipped.Except(listed).ShouldBeEmpty("These need a notice in THIRD-PARTY-NOTICES.txt.");
        listed.Except(shipped).ShouldBeEmpty("These have a notice, but are not shipped.");
    }

    [Test]
    public void Notices_HaveTheTextOfEachLicence() =>
        Listed.Values.Where(licence => !Notices.Contains($"\nText of {licence}\n", StringComparison.Ordinal)).ShouldBeEmpty();

    // As "Sep/0.18.0". A package that only gathers others has no files.
    private static IEnumerable<string> Shipped()
    {
        var dependencies = JsonElement.Parse(File.ReadAllBytes(Path.Join(AppContext.BaseDirectory, "Conformance.Cli.deps.json")));
        return from library in dependencies.GetProperty("targets").EnumerateObject().Single().Value.EnumerateObject()
               where dependencies.GetProperty("libraries").GetProperty(library.Name).GetProperty("type").GetString() != "project"
               where library.Value.EnumerateObject().Any(files => files.Name != "dependencies")
               select library.Name;
    }

    private static string? DeclaredLicence(string package) => typeof(NoticeTests).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>().Single(metadata => metadata.Key == "PackageFolders").Value!.Split(';')
        .Select(folder => Path.Join(folder, $"{package}/{package.Split('/')[0]}.nuspec".ToLowerInvariant()))
        .Where(File.Exists)
        .SelectMany(manifest => XDocument.Load(manifest).Descendants())
        .FirstOrDefault(element => element.Name.LocalName == "license")?.Value;
}
