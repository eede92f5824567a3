using System.Text.Json;
using System.Text.Json.Nodes;
using Conformance.Engine;
using Conformance.Harness.Diagnosing;
using Conformance.Harness.Running;
using Conformance.Harness.Suites;
using Conformance.Methods;
using Conformance.Model;
using Conformance.Testing;

namespace Conformance.Cli.Tests;

/// <summary>What a fault makes of a right level. The band is null for a total.</summary>
internal delegate double LevelEdit(TestCase testCase, string quantity, int? band, double level);

/// <summary>Runs a real suite on a program that is wrong in a chosen way, and returns what is made of its levels.</summary>
internal sealed class DiagnosisRig(Func<TestCase, Request, Answer> calculate, IEnumerable<TestCase> cases) : IAdapter
{
    private static readonly BundledEngine Engine = new();

    private readonly Dictionary<string, TestCase> byId = cases.ToDictionary(each => each.Id);

    public AdapterInfo Info { get; } = new("Faulty", "1");

    public static Diagnosis? Diagnose(Suite suite, Func<TestCase, Request, Answer> calculate)
    {
        var faulty = new AdapterFactory("faulty", _ => new DiagnosisRig(calculate, suite.Cases));
        return Runs.Whole(new Plan(Selection.Everything, [suite], suite.Cases, AllFamilies.List), faulty, new())
            .Diagnoses.SingleOrDefault(found => found.Cause != "first-wrong-step");
    }

    /// <summary>The bundled engine, given an input that it was not asked for.</summary>
    public static Diagnosis? WithInput(Suite suite, Action<JsonNode> alter) => Diagnose(suite, (_, request) =>
    {
        JsonNode input = JsonNode.Parse(request.Input.GetRawText())!;
        alter(input);
        return Engine.Calculate(new(request.Id, request.Method, JsonElement.Parse(input.ToJsonString())));
    });

    /// <summary>The expected levels, edited.</summary>
    public static Diagnosis? WithLevels(Suite suite, LevelEdit edit) => Diagnose(suite, (testCase, request) =>
        Answer.FromLevels(testCase.Requests.First(caseRequest => testCase.RequestId(caseRequest) == request.Id).Expected.Levels
            .ToDictionary(pair => pair.Key, pair => Edited(testCase, pair.Key, pair.Value, edit))));

    public Answer Calculate(Request request, CancellationToken cancellation) =>
        calculate(byId[request.Id.Split('#')[0]], request);

    private static Level Edited(TestCase testCase, string quantity, Level level, LevelEdit edit) => level.IsSpectrum
        ? Level.Spectrum([.. level.Values.Select((value, band) => edit(testCase, quantity, band, value ?? 0))])
        : Level.Total(edit(testCase, quantity, null, level.Values[0]!.Value));
}
