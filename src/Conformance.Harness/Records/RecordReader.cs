using System.Globalization;
using Conformance.Harness.Families;
using Conformance.Harness.Gating;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Model.Wire;

namespace Conformance.Harness.Records;

/// <summary>A run.json as it was stored, and the run that its limits, expected values and answers amount to.</summary>
internal sealed record StoredRun(string Path, JsonField Json, RunRecord Run);

/// <summary>Reads run.json. Verdicts are worked out again, never taken on trust; <c>verify</c> compares the two.</summary>
internal static class RecordReader
{
    /// <param name="path">A run.json, or its folder.</param>
    /// <param name="families">They know what an older record leaves unsaid.</param>
    public static StoredRun Open(string path, FamilyList families)
    {
        string file = Directory.Exists(path) ? Path.Join(path, RecordWriter.FileName) : path;

        // A record holds cases and answers that were themselves nested up to the limit.
        JsonField json = Json.ReadFile(file, Limits.RecordBytes, 2 * Limits.Nesting);
        return new StoredRun(file, json, Read(json, families));
    }

    public static RunRecord Read(JsonField json, FamilyList families)
    {
        FormatVersion.Require(json, RecordWriter.Format);
        SuiteInfo[] suites = ReadUnique(json["suites"], each => ReadSuite(each, families), suite => suite.Id);
        Product product = ReadProduct(json["product"]);
        HashSet<string> known = [.. suites.SelectMany(suite => suite.CaseIds)];
        CaseReader reader = CaseReader.Recorded(families);
        CaseRecord[] cases = ReadUnique(json["cases"], each => ReadCase(each, reader, known, product), record => record.Id);
        JsonField gate = json["gate"];
        Review? review = json.Optional("review") is { } found
            ? new(found.List("findings", ReadRemark), [], found.List("unchecked", ReadRemark))
            : null;
        return new RunRecord(
            families, product, Array.ConvertAll(json["selections"].Items(), ReadSelection), suites, cases, review)
        {
            ToolVersion = json["tool_version"].Text(),
            Timing = ReadTiming(json["time"]),
            Stop = json.Optional("stopped") is { } stop ? ReadStop(stop) : null,
            Gate = new Gate(
                gate["strict"].Boolean(),
                gate.Optional("baseline")?.Text(),
                gate.List("notes", ReadNote)),
        };
    }

    private static T[] ReadUnique<T>(JsonField list, Func<JsonField, T> read, Func<T, string> idOf)
    {
        var seen = new HashSet<string>();
        return Array.ConvertAll(list.Items(), item =>
        {
            T value = read(item);
            return seen.Add(idOf(value)) ? value : throw item.Error($"'{UserText.Truncate(idOf(value))}' is there twice.");
        });
    }

    private static SuiteInfo ReadSuite(JsonField suite, FamilyList families)
    {
        string id = CaseId.ReadSegment(suite["id"]);
        string ReadOwnCase(JsonField caseId) => CaseId.ReadCase(caseId).StartsWith($"{id}/", StringComparison.Ordinal)
            ? caseId.Text()
            : throw caseId.Error($"must start with '{id}/'.");

        return new SuiteInfo
        {
            Id = id,
            Title = suite["title"].Text(),
            Edition = suite.Optional("edition")?.Text(),
            Provenances = suite.List("provenance", provenance => provenance.Choice<Provenance>()),
            Origin = suite.Optional("origin")?.Text(),
            Credits = suite["credits"].Text(),
            References = suite.List("references", ReferenceFile.Read),
            ReasonsNotToCertify = Array.ConvertAll(suite["obstacles"].Items(), obstacle => obstacle.Text()),
            Caveats = suite.List("caveats", caveat => caveat.Text()),
            Readings = suite.Optional("readings")?.Map(description => description.Text()) ?? [],
            Problems =
                suite.List("problems", problem => new Problem(problem["message"].Text(), problem.List("cases", ReadOwnCase))),
            Declaration = suite.Optional("declaration") is { } name
                ? Declaration.Read(suite.Optional("declaration_form") ?? name, families) with { Name = name.Text() }
                : null,
            CaseIds = ReadUnique(suite["case_ids"], ReadOwnCase, caseId => caseId),
        };
    }

    private static CaseRecord ReadCase(JsonField json, CaseReader reader, HashSet<string> known, Product product)
    {
        TestCase testCase = reader.Read(json["case"]);
        if (json["id"].Text() != testCase.Id || !known.Contains(testCase.Id))
        {
            throw json["id"].Error("is not the id of the case that it holds, or is in no suite's case_ids.");
        }

        Answer[] answers = Array.ConvertAll(json["answers"].Items(), ReadAnswer);
        return answers.Length <= testCase.Requests.Count
            ? new CaseRecord(testCase, answers, product.FacadeCorrection, ReadTiming(json["time"]))
            : throw json["answers"].Error("has more answers than the case has requests.");
    }

    private static Product ReadProduct(JsonField product) => new(
        product["name"].Text(),
        product["version"].Text(),
        product["adapter"].Text(),
        new SortedList<string, string>(
            product["settings"].Properties().ToDictionary(setting => setting.Name, setting => setting.Value.Text()),
            StringComparer.Ordinal),
        product["facade_correction"].Number(0, Product.MaxFacadeCorrection));

    private static Selection ReadSelection(JsonField selection) => new(
        selection.List("suites", pattern => pattern.Text()),
        selection.List("cases", pattern => pattern.Text()),
        selection.Optional("shard") is { } shard ? ReadShard(shard) : null);

    private static Shard ReadShard(JsonField shard) => Shard.Parse(shard.Text()) ?? throw shard.Error("must have the form I/N.");

    private static Answer ReadAnswer(JsonField entry) => AnswerJson.Read(entry["answer"]).WithLog(entry.Optional("log")?.Text());

    private static Remark ReadRemark(JsonField remark) => new(remark["id"].Text(), remark["message"].Text());

    private static Stop ReadStop(JsonField stop) => new(stop["reason"].Choice<StopReason>(), stop["message"].Text());

    private static GateNote ReadNote(JsonField note) =>
        new(note["case"].Text(), note["kind"].Choice<GateNoteKind>(), note["message"].Text());

    private static Timing ReadTiming(JsonField time) => new(ReadInstant(time["started"]), ReadInstant(time["finished"]));

    private static DateTimeOffset ReadInstant(JsonField instant) =>
        DateTimeOffset.TryParse(instant.Text(), CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var value)
            ? value
            : throw instant.Error("must be a time such as 2026-01-31T12:00:00Z.");
}
