using System.Text.Json;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Harness.Gating;

/// <summary>The list of known deviations as users store it; schemas/known.schema.json describes it.</summary>
internal static class KnownFile
{
    public const int Format = 1;
    private const string Nearest = "nearest";

    public static IReadOnlyList<KnownDeviation> Read(string path) => Read(Json.ReadFile(path));

    public static IReadOnlyList<KnownDeviation> Read(JsonField file)
    {
        FormatVersion.Require(file, Format);
        var seen = new HashSet<string>();
        return Array.ConvertAll(file.Only("$schema", "format", "deviations")["deviations"].Items(), entry =>
        {
            entry.Only("case", "verdict", "reason", "bounds", "unanswered", "reading");
            string id = CaseId.ReadCase(entry["case"]);
            entry["verdict"].OneOf("attention", "missing", "fail", "unsupported");
            return new KnownDeviation(
                seen.Add(id) ? id : throw entry["case"].Error($"'{id}' is listed twice."),
                entry["verdict"].Choice<Verdict>(),
                Reason(entry["reason"]),
                entry.Optional("bounds")?.Map(bound => bound.Number(0, double.MaxValue)) ?? [],
                entry.Optional("unanswered")?.Integer(min: 0) ?? 0)
            {
                IsByNearestReading = entry.Optional("reading")?.OneOf(Nearest) is not null,
            };
        });
    }

    public static void Save(string path, IEnumerable<KnownDeviation> entries) =>
        AtomicFile.WriteText(path, ReadableJson.Format(Json.BuildObject(writer => Write(writer, entries))));

    private static void Write(Utf8JsonWriter writer, IEnumerable<KnownDeviation> entries)
    {
        writer.WriteNumber("format", Format);
        writer.WriteObjects("deviations", entries.OrderBy(entry => CaseId.SortKey(entry.CaseId), StringComparer.Ordinal), entry =>
        {
            writer.WriteString("case", entry.CaseId);
            writer.WriteString("verdict", entry.Verdict.Name());
            writer.WriteString("reason", entry.Reason);
            writer.WriteStartObject("bounds");
            foreach ((string quantity, double bound) in entry.Bounds)
            {
                writer.WriteNumber(quantity, bound);
            }

            writer.WriteEndObject();
            writer.WriteIfPresent("unanswered", entry.Unanswered > 0 ? entry.Unanswered : null);
            writer.WriteIfPresent("reading", entry.IsByNearestReading ? Nearest : null);
        });
    }

    private static string Reason(JsonField field) =>
        string.IsNullOrWhiteSpace(field.Text()) ? throw field.Error("must say why.") : field.Text();
}
