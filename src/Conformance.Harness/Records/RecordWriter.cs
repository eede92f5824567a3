using System.Globalization;
using System.Text.Json;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Model.Wire;

namespace Conformance.Harness.Records;

/// <summary>Writes run.json, as schemas/run.schema.json describes it: one suite or case a line, for grep and git.</summary>
internal static class RecordWriter
{
    public const int Format = 1;
    public const string FileName = "run.json";

    public static void Save(RunRecord run, string folder) =>
        AtomicFile.Write(Path.Join(folder, FileName), stream => Write(stream, run));

    public static void Write(Stream stream, RunRecord run)
    {
        using (var writer = new Utf8JsonWriter(stream, Json.Compact))
        {
            writer.WriteStartObject();
            writer.WriteNumber("format", Format);
            WriteLines(writer, "suites", run.Suites, WriteSuite);
            WriteLines(writer, "cases", run.Cases, WriteCase);
            WriteRun(writer, run);
            writer.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    public static void WriteSuite(Utf8JsonWriter writer, SuiteRecord suite)
    {
        SuiteInfo info = suite.Info;
        writer.WriteString("id", suite.Id);
        writer.WriteString("verdict", suite.Verdict.Name());
        writer.WriteBoolean("certifies", suite.Certifies);
        writer.WriteTexts("not_certifying", suite.NotCertifying);
        writer.WriteTexts("not_checked", suite.NotChecked);
        writer.WriteTexts("contradictions", suite.Contradiction is { } contradiction ? [contradiction] : []);
        writer.WriteIfPresent("remark", suite.CloseAgreement);
        writer.WriteStartObject("counts");
        foreach (Verdict verdict in Enum.GetValues<Verdict>())
        {
            writer.WriteNumber(verdict.Name(), suite.Count(verdict));
        }

        writer.WriteNumber("not_selected", suite.NotSelected.Count);
        writer.WriteEndObject();
        if (suite.Worst is { } worst)
        {
            writer.WriteStartObject("worst");
            writer.WriteString("case", worst.CaseId);
            writer.WriteString("quantity", worst.Check.Name);
            WriteDeviation(writer, worst.Check, worst.Band);
            writer.WriteEndObject();
        }

        suite.Readings?.Write(writer);
        writer.WriteString("title", info.Title);
        writer.WriteIfPresent("edition", info.Edition);
        writer.WriteList("provenance", info.Provenances, provenance => writer.WriteStringValue(provenance.Name()));
        writer.WriteString("credits", info.Credits);
        writer.WriteObjects("references", info.References, file => file.WriteProperties(writer));
        writer.WriteIfPresent("origin", info.Origin);
        writer.WriteTexts("obstacles", info.ReasonsNotToCertify);
        writer.WriteTexts("caveats", info.Caveats);
        writer.WriteMapIfAny("readings", info.Readings);
        if (info.Problems.Count > 0)
        {
            writer.WriteObjects("problems", info.Problems, problem =>
            {
                writer.WriteString("message", problem.Message);
                writer.WriteTexts("cases", problem.CaseIds);
            });
        }

        if (info.Declaration is { } declaration)
        {
            writer.WriteString("declaration", declaration.Name);
            writer.WriteStartObject("declaration_form");
            declaration.WriteProperties(writer);
            writer.WriteEndObject();
        }

        writer.WriteTexts("case_ids", info.CaseIds);
    }

    public static void WriteJudgement(Utf8JsonWriter writer, CaseRecord record)
    {
        writer.WriteString("id", record.Id);
        writer.WriteString("verdict", record.Verdict.Name());
        writer.WriteIfPresent("message", record.Message);
        writer.WriteIfPresent("readings", record.Fits?.Open.Describe(record.Combination));
        writer.WriteObjects("checks", record.Checks, check => WriteCheck(writer, check));
    }

    private static void WriteCase(Utf8JsonWriter writer, CaseRecord record)
    {
        WriteJudgement(writer, record);
        writer.WriteObjects("answers", record.Answers.Zip(record.Case.Requests), pair =>
        {
            writer.WriteString("id", record.Case.RequestId(pair.Second));
            writer.WriteStartObject("answer");
            AnswerJson.WriteProperties(writer, pair.First);
            writer.WriteEndObject();
            writer.WriteIfPresent("log", pair.First.Log);
        });
        writer.WriteStartObject("case");
        CaseWriter.WriteProperties(writer, record.Case);
        writer.WriteEndObject();
        WriteTiming(writer, record.Timing);
    }

    private static void WriteCheck(Utf8JsonWriter writer, Check check)
    {
        writer.WriteString("quantity", check.Name);
        writer.WriteString("verdict", check.Verdict?.Name() ?? "not-judged");
        if (check.Worst is { } worst)
        {
            WriteDeviation(writer, check, worst);
        }

        if (check.DipShifts.Count > 0)
        {
            writer.WriteObjects("dip_shifts", check.DipShifts, shift =>
            {
                writer.WriteNumber("from", check.Axis!.Values[shift.First]);
                writer.WriteNumber("to", check.Axis.Values[shift.Last]);
                writer.WriteNumber("shift", shift.Shift);
            });
        }
    }

    private static void WriteDeviation(Utf8JsonWriter writer, Check check, BandCheck band)
    {
        writer.WriteIfPresent("band", check.Axis?.Values[band.Index]);
        writer.WriteNumber("deviation", Math.Round(band.Deviation!.Value, 9) + 0); // Adding 0 turns -0 into 0.
    }

    private static void WriteRun(Utf8JsonWriter writer, RunRecord run)
    {
        writer.WriteStartObject("product");
        writer.WriteString("name", run.Product.Name);
        writer.WriteString("version", run.Product.Version);
        writer.WriteString("adapter", run.Product.Adapter);
        writer.WriteStartObject("settings");
        foreach ((string name, string value) in run.Product.Settings)
        {
            writer.WriteString(name, value ?? "");
        }

        writer.WriteEndObject();
        writer.WriteNumber("facade_correction", run.Product.FacadeCorrection);
        writer.WriteEndObject();
        writer.WriteObjects("selections", run.Selections, selection =>
        {
            writer.WriteTexts("suites", selection.Suites);
            writer.WriteTexts("cases", selection.Cases);
            writer.WriteIfPresent("shard", selection.Shard?.ToString());
        });
        if (run.Stop is { } stop)
        {
            writer.WriteStartObject("stopped");
            writer.WriteString("reason", stop.Reason.Name());
            writer.WriteString("message", stop.Message);
            writer.WriteEndObject();
        }

        writer.WriteObjects("diagnoses", run.Diagnoses, diagnosis =>
        {
            writer.WriteString("suite", diagnosis.Suite);
            writer.WriteString("cause", diagnosis.Cause);
            writer.WriteString("summary", diagnosis.Summary);
            writer.WriteString("evidence", diagnosis.Evidence);
        });
        writer.WriteStartObject("gate");
        writer.WriteBoolean("strict", run.Gate.IsStrict);
        writer.WriteIfPresent("baseline", run.Gate.Baseline);
        writer.WriteObjects("notes", run.Gate.Notes, note =>
        {
            writer.WriteString("case", note.CaseId);
            writer.WriteString("kind", note.Kind.Name());
            writer.WriteString("message", note.Message);
        });
        writer.WriteEndObject();
        WriteReview(writer, run);
        writer.WriteString("tool_version", run.ToolVersion);
        WriteTiming(writer, run.Timing);
    }

    // Only what changes a verdict is kept, so a record that verifies is written as it was.
    private static void WriteReview(Utf8JsonWriter writer, RunRecord run)
    {
        void Write(string name, IEnumerable<Remark> remarks) => writer.WriteObjects(name, remarks, remark =>
        {
            writer.WriteString("id", remark.Id);
            writer.WriteString("message", remark.Message);
        });

        if (run.Review.Findings.Count > 0 || run.Suites.Any(suite => suite.Objection is not null))
        {
            writer.WriteStartObject("review");
            Write("findings", run.Review.Findings);
            Write("unchecked", run.Review.Unchecked);
            writer.WriteEndObject();
        }
    }

    private static void WriteMapIfAny(this Utf8JsonWriter writer, string name, IReadOnlyDictionary<string, string> map)
    {
        if (map.Count > 0)
        {
            writer.WriteStartObject(name);
            foreach ((string key, string value) in map)
            {
                writer.WriteString(key, value);
            }

            writer.WriteEndObject();
        }
    }

    private static void WriteTiming(Utf8JsonWriter writer, Timing timing)
    {
        const string Utc = "yyyy-MM-dd'T'HH:mm:ss.fff'Z'";
        writer.WriteStartObject("time");
        writer.WriteString("started", timing.Started.UtcDateTime.ToString(Utc, CultureInfo.InvariantCulture));
        writer.WriteString("finished", timing.Finished.UtcDateTime.ToString(Utc, CultureInfo.InvariantCulture));
        writer.WriteEndObject();
    }

    private static void WriteLines<T>(
        Utf8JsonWriter writer, string name, IEnumerable<T> items, Action<Utf8JsonWriter, T> writeProperties)
    {
        using var line = new MemoryStream();
        using var lineWriter = new Utf8JsonWriter(line, Json.Compact);
        writer.WriteList(name, items, item =>
        {
            line.SetLength(0);
            line.WriteByte((byte)'\n');
            lineWriter.Reset();
            lineWriter.WriteStartObject();
            writeProperties(lineWriter, item);
            lineWriter.WriteEndObject();
            lineWriter.Flush();
            writer.WriteRawValue(line.GetBuffer().AsSpan(0, (int)line.Length), skipInputValidation: true);
            if (writer.BytesPending > Limits.Mebibyte)
            {
                writer.Flush();
            }
        });
    }
}
