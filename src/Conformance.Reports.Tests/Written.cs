using System.Net;
using System.Text.Json;
using System.Xml.Linq;
using Conformance.Harness.Records;
using Conformance.Reports.Allure;
using Conformance.Testing;

namespace Conformance.Reports.Tests;

/// <summary>A run's reports in a scratch folder, read back as their users would.</summary>
internal sealed class Written : IDisposable
{
    public Written(RunRecord run) => Write(run);

    public ScratchFolder Folder { get; } = new();

    public List<string> Warnings { get; } = [];

    public string Html => Text(ReportSet.Page);

    public XElement JUnit => XElement.Parse(Text(ReportSet.JUnit));

    public XElement Badge => XElement.Parse(Text(ReportSet.BadgeFile));

    /// <summary>Allure's results by their full names.</summary>
    public Dictionary<string, JsonElement> Results => Directory.GetFiles(Folder[AllureFolder.Name], "conformance-*-result.json")
        .Select(file => JsonElement.Parse(File.ReadAllBytes(file)))
        .ToDictionary(result => result.GetProperty("fullName").GetString()!);

    /// <summary>What each report says of the run as a whole, as plain text.</summary>
    public Dictionary<string, string> Statements => new()
    {
        [ReportSet.Page] = WebUtility.HtmlDecode(Html),
        [ReportSet.JUnit] = WebUtility.HtmlDecode(Text(ReportSet.JUnit)),
        [ReportSet.Summary] = Text(ReportSet.Summary),
        [AllureFolder.Name] = Text($"{AllureFolder.Name}/environment.properties"),
    };

    public string Text(string name) => File.ReadAllText(Folder[name]);

    public void Write(RunRecord run) => ReportSet.Write(run, Folder.Path, Warnings.Add).ShouldBeEmpty();

    public void Dispose() => Folder.Dispose();
}
