using System.Text.Json;
using System.Text.Json.Nodes;
using Conformance.Engine;
using Conformance.Harness.Records;
using Conformance.Harness.Running;
using Conformance.Harness.Suites;
using Conformance.Methods;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Model.Wire;

namespace Conformance.Faults;

/// <summary>Runs the patched engine through the harness, without a fault and then with each, and saves the records.</summary>
internal sealed class Driver : IAdapter
{
    private const string WorkbookSuite = "nord2000";

    private readonly BundledEngine engine = new();
    private readonly Dictionary<string, (Answer Answer, bool[] Reached)> unfaulted = [];

    public AdapterInfo Info => engine.Info;

    // A request that never comes to a fault's patch cannot change, and is not calculated again.
    public Answer Calculate(Request request, CancellationToken cancellation)
    {
        if (!unfaulted.ContainsKey(request.Id))
        {
            Array.Clear(Switch.Reached);
            unfaulted[request.Id] = (engine.Calculate(request, cancellation), [.. Switch.Reached]);
        }

        return Reaches(request.Id) ? engine.Calculate(request, cancellation) : unfaulted[request.Id].Answer;
    }

    private static int Main(string[] args)
    {
        JsonField job = Json.ReadFile(args[0]);
        foreach (JsonField folder in job["judge_again"].Items())
        {
            RecordWriter.Save(RecordReader.Open(folder.Text(), AllFamilies.List).Run, folder.Text());
        }

        return job["faults"].Items().Length == 0 || new Driver().Run(job) ? 0 : 1;
    }

    private bool Run(JsonField job)
    {
        var catalogue = Catalogue.Open(AllFamilies.List, job.Optional("workbooks")?.Text());
        Suite[] suites = [.. catalogue.Load(job["suites"].Items().Select(id => id.Text()))];
        Judge(suites, jobs: 1);
        suites = Array.ConvertAll(suites, suite => suite.Info.Id == WorkbookSuite ? AgainstUnfaulted(suite) : suite);
        foreach (JsonField fault in job["faults"].Items())
        {
            string folder = Directory.CreateDirectory(fault["folder"].Text()).FullName;
            Switch.Active = fault["number"].Integer(0, Switch.Reached.Length);
            Suite[] reached = Array.FindAll(suites, suite => suite.Cases.Any(Reaches));
            RunRecord run = Judge(reached, Environment.ProcessorCount);
            Request? witness = fault.Optional("witness") is { } given ? Witness(given, suites) : null;
            Answer? faulty = witness is null ? null : engine.Calculate(witness);

            Switch.Active = Switch.None;
            File.WriteAllBytes(Path.Join(folder, "unfaulted.json"), Json.ToUtf8(writer =>
            {
                writer.WriteStartObject();
                foreach (CaseRecord record in Judge(reached, jobs: 1).Cases)
                {
                    writer.WriteStartObject(record.Id);
                    writer.WriteBoolean("passes", record.Verdict == Verdict.Pass);
                    writer.WriteObjects("answers", record.Answers, answer => AnswerJson.WriteProperties(writer, answer));
                    writer.WriteEndObject();
                }

                writer.WriteObjects(
                    "witness", witness is null ? [] : new[] { faulty!, engine.Calculate(witness) },
                    answer => AnswerJson.WriteProperties(writer, answer));
                writer.WriteEndObject();
            }));
            RecordWriter.Save(run, folder);
            Console.Error.WriteLine(Path.GetFileName(folder));
        }

        return IsAsAtFirst(suites);
    }

    private bool Reaches(TestCase testCase) => testCase.Requests.Any(caseRequest => Reaches(testCase.RequestId(caseRequest)));

    private bool Reaches(string request) => Switch.Active != Switch.None && unfaulted[request].Reached[Switch.Active];

    private RunRecord Judge(Suite[] suites, int jobs)
    {
        Selection selection = new([.. suites.Select(suite => suite.Info.Id)], []);
        using var runner = new Runner(
            new Plan(selection, suites, [.. suites.SelectMany(suite => suite.Cases)], AllFamilies.List),
            new AdapterFactory("faulted engine", _ => this),
            new RunSettings { Jobs = jobs, Timeout = TimeSpan.FromMinutes(10) });
        runner.Start();
        runner.AskAll();
        return runner.Finish();
    }

    // The workbooks give the inputs and the rules; their levels give way to the unfaulted engine's.
    private Suite AgainstUnfaulted(Suite suite) => suite with
    {
        Cases = [.. suite.Cases.Select(each => each with
        {
            Requests = [each.Main with
            {
                Expected = Answer.FromLevels(
                    each.Main.Expected.Levels.Keys.ToDictionary(name => name, name => unfaulted[each.Id].Answer.Levels[name])),
            }],
        })],
    };

    private static Request Witness(JsonField witness, Suite[] suites)
    {
        TestCase testCase = suites.SelectMany(suite => suite.Cases).Single(each => each.Id == witness["case"].Text());
        JsonNode input = JsonNode.Parse(testCase.Main.Input.GetRawText())!;
        foreach ((string path, JsonField value) in witness["set"].Properties())
        {
            string[] keys = path.Split('/');
            keys[..^1].Aggregate(input, (node, key) => int.TryParse(key, out int at) ? node[at]! : node[key]!)[keys[^1]] =
                JsonNode.Parse(value.Element.GetRawText());
        }

        return new(testCase.Id, testCase.Method, JsonElement.Parse(input.ToJsonString()));
    }

    // All faults share one process, so one whose result the engine caches would spoil those after it.
    private bool IsAsAtFirst(Suite[] suites)
    {
        static IEnumerable<double?> Levels(Answer answer) => answer.Levels.Values.SelectMany(level => level.Values);

        CaseRecord? changed = new Driver().Judge(suites, jobs: 1).Cases
            .FirstOrDefault(record => !Levels(record.Answers[0]).SequenceEqual(Levels(unfaulted[record.Id].Answer)));
        if (changed is not null)
        {
            Console.Error.WriteLine($"A fault has outlasted its run: {changed.Id} no longer gets its first answer.");
        }

        return changed is null;
    }
}
