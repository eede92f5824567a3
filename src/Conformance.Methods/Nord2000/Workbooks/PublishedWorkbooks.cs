using System.Text.RegularExpressions;
using Conformance.Harness.Families;
using Conformance.Harness.Suites;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>The suite <c>nord2000</c>, as the harness finds and loads it.</summary>
internal sealed partial class PublishedWorkbooks : ExternalSuite
{
    public override string Id => WorkbookSuite.Id;

    public override string? FindCached() => WorkbookSuite.FindCached();

    public override Suite Load(string folder) => WorkbookSuite.Load(folder);

    public override bool IsWorkbook(string key) => TitleOrName().IsMatch(key);

    [GeneratedRegex("nord2000(roadtraffic|.*yearlyaverage)|^test(straightroad|curvedroad|citystreet|yearlyaverage)")]
    private static partial Regex TitleOrName();
}
