using System.Text.Json;
using Conformance.Harness;
using Conformance.Harness.Records;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Reports.Statements;

namespace Conformance.Reports.Allure;

/// <summary>
/// Sorts results by the word that their message starts with. Allure 3 takes its categories from its configuration.
/// </summary>
internal static class AllureCategories
{
    /// <summary>In both files, so that they are known as ours.</summary>
    public const string Mark = "conformance-category";

    private const int RunsInHistory = 20;

    private static readonly Fact[] Categories =
    [
        new("Fail: out of tolerance", Verdict.Fail.Name()),
        new("Error: the adapter broke", Verdict.Error.Name()),
        new("Missing: not answered", Verdict.Missing.Name()),
        new("Unsupported", Verdict.Unsupported.Name()),
        new("Attention", Verdict.Attention.Name()),
        new("Dip shift", Outcome.DipShift),
        new("Known deviation", Outcome.Known),
        new("Gate", Outcome.Gate),
        new("Not run", Outcome.NotRun),
        new("Stopped run", Outcome.Stopped),
    ];

    /// <summary>allurerc.json. It names no service, so Allure uploads nothing.</summary>
    public static byte[] Configuration(RunRecord run) => Json.ToUtf8(writer =>
    {
        var headline = new Headline(run);
        writer.WriteStartObject();
        writer.WriteString("name", $"{headline.Short.Capitalised()}: {run.Product.Label}, {headline.Scope}");
        writer.WriteNumber("historyLimit", RunsInHistory);
        writer.WriteStartObject("categories");
        writer.WriteObjects("rules", Categories, category =>
        {
            WriteIdentity(writer, category);
            writer.WriteBoolean("groupByMessage", false);
            writer.WriteStartObject("matchers");
            writer.WriteString("message", $"^{category.Value}:");
            writer.WriteEndObject();
        });
        writer.WriteEndObject();
        writer.WriteEndObject();
    });

    /// <summary>categories.json, for the CI servers that read Allure's results themselves.</summary>
    public static byte[] ForServers() => Json.ToUtf8(writer =>
    {
        writer.WriteStartArray();
        foreach (Fact category in Categories)
        {
            writer.WriteStartObject();
            WriteIdentity(writer, category);
            writer.WriteString("messageRegex", $"{category.Value}:[\\s\\S]*");
            writer.WriteEndObject();
        }

        writer.WriteEndArray();
    });

    private static void WriteIdentity(Utf8JsonWriter writer, Fact category)
    {
        writer.WriteString("id", $"{Mark}-{category.Value.Replace(' ', '-')}");
        writer.WriteString("name", category.Name);
    }
}
