using System.Text.Json;
using Conformance.Harness.Rules;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Model.Wire;

namespace Conformance.Harness.Suites;

/// <summary>Writes a case so that it stands alone, in the form that <see cref="CaseReader"/> reads.</summary>
internal static class CaseWriter
{
    public static void WriteProperties(Utf8JsonWriter writer, TestCase testCase)
    {
        writer.WriteString("id", testCase.Id);
        writer.WriteString("title", testCase.Title);
        writer.WriteString("group", testCase.Group);
        writer.WriteString("method", testCase.Method);
        writer.WriteString("provenance", testCase.Provenance.Name());
        writer.WriteString("source", testCase.Source);
        if (testCase.Origin is { } origin)
        {
            writer.WriteStartObject("origin");
            origin.WriteProperties(writer);
            writer.WriteEndObject();
        }

        writer.WriteTexts("notes", testCase.Notes);
        WriteRequest(writer, testCase.Main);
        if (testCase.Requests.Count > 1)
        {
            writer.WriteObjects("further", testCase.Requests.Skip(1), request => WriteRequest(writer, request));
        }

        WriteExtras(writer, testCase);
    }

    private static void WriteRequest(Utf8JsonWriter writer, CaseRequest request)
    {
        writer.WriteIfPresent("name", request.Name);
        RuleJson.Write(writer, request.Rule);
        writer.WritePropertyName("input");
        request.Input.WriteTo(writer);
        writer.WriteStartObject("expected");
        AnswerJson.WriteProperties(writer, request.Expected);
        writer.WriteEndObject();
    }

    private static void WriteExtras(Utf8JsonWriter writer, TestCase testCase)
    {
        if (testCase.Axes.Count > 0)
        {
            writer.WriteStartObject("axes");
            foreach ((string quantity, Axis axis) in testCase.Axes)
            {
                writer.WriteStartObject(quantity);
                writer.WriteString("unit", axis.Unit);
                writer.WriteNumbers("values", [.. axis.Values]);
                writer.WriteEndObject();
            }

            writer.WriteEndObject();
        }

        if (testCase.SoundPower is { } power)
        {
            writer.WriteNumbers("sound_power", [.. power]);
        }

        if (testCase.OtherEditions.Count > 0)
        {
            writer.WriteStartObject("other_editions");
            foreach ((string edition, IReadOnlyDictionary<string, Level> levels) in testCase.OtherEditions)
            {
                AnswerJson.WriteLevels(writer, edition, levels);
            }

            writer.WriteEndObject();
        }

        if (testCase.Readings is { } readings)
        {
            writer.WritePropertyName("readings");
            readings.Json.WriteTo(writer);
        }

        testCase.RoundedInput?.Write(writer);
        if (testCase.Files.Count > 0)
        {
            writer.WriteObjects("files", testCase.Files, file => file.WriteProperties(writer));
        }
    }
}
