using System.Text.Json;
using Conformance.Harness;
using Conformance.Harness.Records;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Reports.Statements;

namespace Conformance.Reports.Allure;

/// <summary>A file beside a result.</summary>
internal sealed record Attachment(string Name, string Source, string Type);

/// <summary>One <c>-result.json</c>.</summary>
internal sealed class AllureResult(RunRecord run, Outcome outcome, string uuid, IReadOnlyList<Fact> labels)
{
    private const int MaxInputs = 80;
    private const int MaxValueLength = 300;

    public string Uuid => uuid;

    /// <summary>Null for a remark on the run.</summary>
    public CaseRecord? Record { get; init; }

    /// <summary>HTML; as Markdown, a case's notes could hold markup.</summary>
    public string? Description { get; init; }

    public List<Attachment> Attachments { get; } = [];

    private Timing Timing => Record?.Timing ?? run.Timing.Until(run.Timing.Started);

    public static TestStatus StatusOf(Verdict verdict) => verdict <= Verdict.Attention ? TestStatus.Passed : TestStatus.Failed;

    public void Write(Utf8JsonWriter writer)
    {
        writer.WriteStartObject();
        writer.WriteString("uuid", Uuid);
        writer.WriteString("name", Record is null ? outcome.Name : Name(Record));
        writer.WriteString("fullName", outcome.Name);
        writer.WriteString("testCaseId", outcome.Name);
        writer.WriteString("historyId", $"{outcome.Name} {run.Product.Name}");
        writer.WriteIfPresent("descriptionHtml", Description);
        WriteStatus(writer, outcome.Status, Timing);
        WriteDetails(writer);
        writer.WriteObjects("labels", Labels().Concat(labels), label => WritePair(writer, label));

        // Allure 3 follows a test through history by its id and the parameters that are not excluded: the product's name alone.
        List<Fact> parameters = Parameters();
        writer.WriteObjects("parameters", parameters, parameter =>
        {
            WritePair(writer, parameter);
            writer.WriteBoolean("excluded", !ReferenceEquals(parameter, parameters[0]));
        });
        writer.WriteObjects("steps", Record?.Checks.Where(check => check.Verdict is not null) ?? [], check =>
        {
            writer.WriteString("name", $"{check.Standing()}: {check.Describe()}");
            WriteStatus(writer, StatusOf(check.Verdict!.Value), Timing with { Started = Timing.Finished });
        });
        writer.WriteObjects("attachments", Attachments, attachment =>
        {
            writer.WriteString("name", attachment.Name);
            writer.WriteString("source", attachment.Source);
            writer.WriteString("type", attachment.Type);
        });
        writer.WriteEndObject();
    }

    // Allure has no status for attention, so the name says it.
    private static string Name(CaseRecord record) =>
        $"{record.ShortId()}{(record.Verdict == Verdict.Attention ? " (attention)" : "")}{record.Subtitle(": ")}";

    private static void WritePair(Utf8JsonWriter writer, Fact pair)
    {
        writer.WriteString("name", pair.Name);
        writer.WriteString("value", pair.Value);
    }

    // Objects are opened into names like scene.source.Gs; a list stays whole, up to a length.
    private static void AddInputs(List<Fact> parameters, string name, JsonElement value)
    {
        if (value.ValueKind == JsonValueKind.Object)
        {
            foreach (JsonProperty property in value.EnumerateObject())
            {
                AddInputs(parameters, name.Length == 0 ? property.Name : $"{name}.{property.Name}", property.Value);
            }
        }
        else if (parameters.Count < MaxInputs)
        {
            string text = value.ValueKind switch
            {
                JsonValueKind.Array => Json.ToText(value),
                JsonValueKind.String => value.GetString()!,
                _ => value.GetRawText(),
            };
            parameters.Add(new(name, UserText.Truncate(text, MaxValueLength)));
        }
    }

    private static void WriteStatus(Utf8JsonWriter writer, TestStatus status, Timing timing)
    {
        writer.WriteString("status", status.Name());
        writer.WriteString("stage", "finished");
        writer.WriteNumber("start", timing.Started.ToUnixTimeMilliseconds());
        writer.WriteNumber("stop", timing.Finished.ToUnixTimeMilliseconds());
    }

    private void WriteDetails(Utf8JsonWriter writer)
    {
        writer.WriteStartObject("statusDetails");
        writer.WriteIfPresent("message", outcome.Message.Length > 0 ? outcome.Message : null);
        writer.WriteBoolean("known", outcome.Kind == Outcome.Known);
        if (Record?.Worst?.Band is { Verdict: > Verdict.Pass, Answered: { } answered } band)
        {
            writer.WriteString("expected", Words.Level(band.Expected));
            writer.WriteString("actual", Words.Level(answered));
        }

        writer.WriteEndObject();
    }

    private List<Fact> Labels() => Record is null ? [new("parentSuite", outcome.Suite), new("tag", outcome.Kind)] :
    [
        new("parentSuite", outcome.Suite),
        new("suite", Record.Case.Group),
        new("feature", Record.Case.Method),
        new("tag", Record.Verdict.Name()),
        new("tag", Record.Case.Provenance.Name()),
        .. Record.HasDipShift ? [new Fact("tag", Outcome.DipShift)] : Array.Empty<Fact>(),
    ];

    private List<Fact> Parameters()
    {
        List<Fact> parameters =
            [new("product", run.Product.Name), new("version", run.Product.Version), new("adapter", run.Product.Adapter)];
        if (Record is not null)
        {
            parameters.Add(new("worst deviation", Record.Worst?.Describe() ?? "none compared"));
            AddInputs(parameters, "", Record.Case.Main.Input);
        }

        return parameters;
    }
}
