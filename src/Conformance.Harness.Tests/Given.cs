using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Conformance.Harness.Records;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Methods;
using Conformance.Methods.Nord2000;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Harness.Tests;

/// <summary>Made-up cases, answers and runs. No level here is a reference value.</summary>
internal static class Given
{
    public static readonly Timing Time = new(DateTimeOffset.UnixEpoch, DateTimeOffset.UnixEpoch.AddSeconds(1));
    public static readonly Product Product = new("Acme Noise", "9.1", "process:acme", new Dictionary<string, string>());
    public static readonly Rule TotalRule = new("test", [new("L", Role.Required, Pass: 0.5, Fail: 1)]);
    public static readonly Rule OctaveRule = new("test", [new("LA", Role.Required, Pass: 0.1, Fail: 0.1)]);

    public static double[] Flat(double level, int bands = 27) => [.. Enumerable.Repeat(level, bands)];

    public static double[] With(this double[] spectrum, int band, double change) =>
        [.. spectrum.Select((level, index) => index == band ? level + change : level)];

    public static Answer Levels(params (string Quantity, object Value)[] levels) =>
        Answer.FromLevels(new OrderedDictionary<string, Level>(
            levels.Select(each => KeyValuePair.Create(each.Quantity, each.Value switch
            {
                double[] spectrum => Level.Spectrum(spectrum),
                double?[] spectrum => Level.PartialSpectrum(spectrum),
                _ => Level.Total(Convert.ToDouble(each.Value, null)),
            }))));

    public static Answer And(this Answer answer, string details) => Answer.FromLevels(answer.Levels, JsonElement.Parse(details));

    public static TestCase Case(Rule rule, Answer expected, string id = "demo/1", string input = "{}") => new()
    {
        Id = id,
        Title = id,
        Group = "Cases",
        Method = "nord2000/straight",
        Provenance = Provenance.Published,
        Source = "made up",
        Requests = [new CaseRequest(null, JsonElement.Parse(input), expected, rule)],
    };

    /// <summary>Cases that each expect L = 40 dB, passing within 0.5 dB and failing beyond 1 dB.</summary>
    public static Suite Suite(int cases, string id = "demo") =>
        Suite(Enumerable.Range(1, cases).Select(number => Case(TotalRule, Levels(("L", 40)), $"{id}/{number}")));

    public static Suite Suite(IEnumerable<TestCase> cases)
    {
        TestCase[] all = [.. cases];
        var info = new SuiteInfo
        {
            Id = all[0].SuiteId,
            Title = "Demo",
            Credits = "",
            CaseIds = [.. all.Select(each => each.Id)],
            Provenances = [Provenance.Published],
            References = [new ReferenceFile("demo.xls", new string('a', 64))],
            ReasonsNotToCertify = [],
            Declaration = Nord2000Family.Declaration,
        };
        return new Suite(info, all);
    }

    public static RunRecord Run(Suite suite, Func<TestCase, Answer> answer, Selection? selection = null, Product? product = null)
    {
        Plan plan = (selection ?? Selection.Everything).Apply(new Catalogue(AllFamilies.List, suite));
        product ??= Product;
        return new RunRecord(
            AllFamilies.List,
            product,
            [plan.Selection],
            [suite.Info],
            plan.Cases.Select(each => new CaseRecord(each, [answer(each)], product.FacadeCorrection, Time)))
        {
            Timing = Time,
        };
    }

    /// <summary>
    /// A run of <see cref="Suite(int, string)"/>: a number is that case's deviation, and an answer is given as it is.
    /// </summary>
    public static RunRecord Run(params object[] outcomes) => Run(Suite(outcomes.Length), Outcomes(outcomes));

    public static Func<TestCase, Answer> Outcomes(params object[] outcomes) => testCase =>
    {
        object outcome = outcomes[int.Parse(testCase.Id.Split('/')[1], null) - 1];
        return outcome as Answer ?? Levels(("L", 40 + Convert.ToDouble(outcome, null)));
    };

    public static string Text(this RunRecord run)
    {
        using var stream = new MemoryStream();
        RecordWriter.Write(stream, run);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    public static StoredRun Stored(this RunRecord run, Action<JsonNode>? edit = null, string path = "run.json")
    {
        JsonNode node = JsonNode.Parse(run.Text())!;
        edit?.Invoke(node);
        JsonField json = Model.IO.Json.Parse(node.ToJsonString(), path);
        return new StoredRun(path, json, RecordReader.Read(json, AllFamilies.List));
    }
}
