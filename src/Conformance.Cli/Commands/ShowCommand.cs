using System.CommandLine;
using System.Text.Json;
using Conformance.Cli.Output;
using Conformance.Exchange.Results;
using Conformance.Harness;
using Conformance.Harness.Gating;
using Conformance.Harness.Suites;
using Conformance.Model.IO;
using Conformance.Model.Wire;

namespace Conformance.Cli.Commands;

internal static class ShowCommand
{
    public static Command Create(Terminal terminal)
    {
        var id = new Argument<string>("ID") { Description = "A case's id, such as nord2000-appendix/straight/1." };
        var json = new Option<bool>("--json")
        {
            Description = "Print the whole case as a case file, to start one of your own from.",
        };
        var request = new Option<bool>("--request")
        {
            Description = "Print only the requests that an adapter gets, which 'calc' takes too.",
        };
        var command = new Command("show", "Show one case: its input, expected levels, limits and source.") { id, json, request };
        var catalogue = new CatalogueOptions(command);
        command.SetAction(parsed =>
        {
            TestCase testCase = Find(catalogue.Open(parsed), parsed.GetRequiredValue(id));
            if (parsed.GetValue(request))
            {
                WriteRequests(terminal.Out, testCase);
            }
            else if (parsed.GetValue(json))
            {
                JsonElement caseFile = Json.BuildObject(writer => CaseWriter.WriteProperties(writer, testCase));
                terminal.Out.WriteLine(ReadableJson.Format(caseFile));
            }
            else
            {
                Describe(terminal.Out, testCase);
            }

            return ExitCode.Success;
        });
        return command;
    }

    private static TestCase Find(Catalogue catalogue, string id)
    {
        IReadOnlyList<TestCase> found = new Selection([], [id]).Apply(catalogue).Cases;
        if (found.FirstOrDefault(testCase => testCase.Id.Equals(id, StringComparison.OrdinalIgnoreCase)) is { } exact)
        {
            return exact;
        }

        if (found is [var only])
        {
            return only;
        }

        string choices = Words.List(found.Select(testCase => testCase.Id));
        throw new InputException($"'{id}' names {found.Count} cases. Choose one: {choices}.");
    }

    private static void WriteRequests(TextWriter output, TestCase testCase)
    {
        foreach (CaseRequest caseRequest in testCase.Requests)
        {
            output.WriteLine(testCase.ToRequest(caseRequest).ToJson().GetRawText());
        }
    }

    private static void Describe(TextWriter output, TestCase testCase)
    {
        TextTable.Write(output,
        [
            ["Case", testCase.Id],
            ["Title", testCase.Title],
            ["Group", testCase.Group],
            ["Method", testCase.Method],
            ["Provenance", ProvenanceOf(testCase)],
            ["Source", testCase.Source],
            .. testCase.Notes.Select(note => new[] { "Note", note }),
            .. testCase.RoundedInput is { } rounded
                ? [["Rounding", $"{rounded.Cause} That uses up to {Words.Number(rounded.Cost)} dB ({rounded.Source})."]]
                : Array.Empty<string[]>(),
        ]);
        foreach (CaseRequest caseRequest in testCase.Requests)
        {
            output.WriteLine($"\nInput of {testCase.RequestId(caseRequest)}\n{ReadableJson.Format(caseRequest.Input)}");
            output.WriteLine($"\nExpected, in dB ({UserText.Printable(caseRequest.Rule.Clause)})");
            TextTable.Write(output, caseRequest.Expected.Levels.Select(quantity => new[]
            {
                quantity.Key,
                quantity.Value.IsSpectrum ? "by band" : Format(quantity.Value.Values[0]),
                caseRequest.Rule.For(quantity.Key).Describe(),
            }));
            WriteSpectra(output, testCase, caseRequest);
        }

        if (testCase.Readings is { } readings)
        {
            WriteReadings(output, readings);
        }
    }

    private static void WriteReadings(TextWriter output, CaseReadings readings)
    {
        output.WriteLine(UserText.Printable(
            $"\nThose levels are by the open readings {readings.Open.Describe(0)}.\n"
            + $"The case passes by any of {readings.Open.Count} combinations, which --json lists. With one choice changed:"));
        TextTable.Write(output, Enumerable.Range(1, readings.Open.Count - 1)
            .Select(number => (Number: number, Changes: readings.Open.ChoicesOf(number).Except(readings.Open.ChoicesOf(0))))
            .Where(each => each.Changes.Count() == 1)
            .OrderBy(each => readings.Open.All.ToList().IndexOf(each.Changes.Single().Reading))
            .SelectMany(each => readings.Alternatives[readings.Table[each.Number]].Select(quantity =>
                (string[])[$"{each.Changes.Single()}", quantity.Key, .. quantity.Value.Values.Select(Format)])));
    }

    private static void WriteSpectra(TextWriter output, TestCase testCase, CaseRequest caseRequest)
    {
        foreach (var spectra in caseRequest.Expected.Levels.GroupBy(each => testCase.AxisOf(each.Key, each.Value)))
        {
            if (spectra.Key is { } axis)
            {
                output.WriteLine();
                string[] Row(double band, int index) =>
                    [Words.Number(band), .. spectra.Select(each => Format(each.Value.Values[index]))];

                TextTable.Write(output, axis.Values.Select(Row).Prepend([axis.Unit, .. spectra.Select(each => each.Key)]));
            }
        }
    }

    private static string Format(double? level) => level is { } known ? Words.Level(known) : "-";

    private static string ProvenanceOf(TestCase testCase) =>
        testCase.Provenance.Name() + (testCase.Origin is { } file ? $", {file.Name}, SHA-256 {file.Sha256}" : "");
}
