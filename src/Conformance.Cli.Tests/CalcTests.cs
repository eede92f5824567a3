using System.Text;
using System.Text.Json;
using Conformance.Testing;

namespace Conformance.Cli.Tests;

internal sealed class CalcTests
{
    public const string Road =
        """{"id": "a", "method": "cnossos/road", "input": {"traffic": [{"category": "1", "Q": 70000, "v": 70}]}}""";

    private static readonly string LaidOut = Road.Replace("{", "{\n", StringComparison.Ordinal);

    // At the reference speed with one vehicle a metre, 1 kHz is table F-1's rolling and propulsion noise summed.
    [TestCase("", 97.3, 84.2)]
    [TestCase("--edition 2021", 100.1, 84.7)]
    [TestCase("--option edition=2021 --jobs 1", 100.1, 84.7)]
    public void Calc_Edition_IsTheDefaultForRequestsThatNameNone(string options, double rolling, double propulsion)
    {
        ToolResult result =
            Tool.Pipe(Road, ["calc", "-", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).ShouldExit(0);

        Answers(result).Single().GetProperty("levels").GetProperty("Lw")[4].GetDouble()
            .ShouldBe(10 * Math.Log10(Math.Pow(10, rolling / 10) + Math.Pow(10, propulsion / 10)), 1e-9);
    }

    [TestCase("R\nR\n", 2)]
    [TestCase("\n\nR\r\n\r\nR", 2)]
    [TestCase("// one\nR\n  // two\nR", 2)]
    [TestCase("L", 1)]
    [TestCase("L\nL", 2)]
    [TestCase("[R, R]", 2)]
    [TestCase("// two\n[\nL,\nR\n]", 2)]
    public void Calc_AnyLayout_GivesOneLineARequest(string layout, int count)
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder["in.json"], Expand(layout), Encoding.Unicode);
        string one = Tool.Pipe(Road, "calc", "-").Out;

        Tool.Run("calc", folder["in.json"]).ShouldExit(0).Out.ShouldBe(string.Concat(Enumerable.Repeat(one, count)));
    }

    [TestCase(
        """{"id": "b", "method": "cnossos/raod", "input": {}}""",
        "method: there is no method 'cnossos/raod'. Did you mean 'cnossos/road'?")]
    [TestCase(
        """{"id": "b", "method": "cnossos/road", "input": {"traffic": [{"category": "1", "Q": -1, "v": 70}]}}""",
        "input.traffic[0].Q")]
    [TestCase("""{"id": "b", "method": "cnossos/road", "edition": "2021", "input": {}}""", "edition: is not a known field")]
    [TestCase("""{"id": "b", "method": "cnossos/road"}""", "input: is missing")]
    [TestCase("""{"id": "b", "method": "cnos""", "not valid JSON")]
    [TestCase("garbage", "not valid JSON")]
    [TestCase("[1, 2]", "must be an object")]
    public void Calc_InvalidRequest_GetsAnErrorLineAndTheOthersTheirLevels(string invalid, string message)
    {
        foreach (int place in new[] { 0, 1, 2 })
        {
            List<string> lines = [Road, Road];
            lines.Insert(place, invalid);

            ToolResult result = Tool.Pipe(string.Join('\n', lines), "calc", "-").ShouldExit(2);

            Answers(result).Select(answer => answer.TryGetProperty("levels", out _)).ShouldBe(lines.Select(line => line == Road));
            Answers(result)[place].GetProperty("error").GetString().ShouldStartWith($"line {place + 1}: ");
            result.Error.ShouldContain(message);
        }
    }

    [Test]
    public void Calc_Warning_IsInTheAnswerAndOnStandardError()
    {
        string odd = Road.Replace("\"v\": 70", "\"v\": 200", StringComparison.Ordinal);

        ToolResult result = Tool.Pipe(string.Join('\n', Enumerable.Repeat(odd, 12)), "calc", "-").ShouldExit(0);

        string warning = Answers(result)[1].GetProperty("warnings").EnumerateArray().Last().GetString()!;
        result.Error.ShouldContain($"warning: standard input: line 2: {warning}");
        result.Error.ShouldNotContain("line 11");
        result.Error.ShouldContain("12 of 12 answers have warnings");
    }

    [Test]
    public void Calc_FaultInALaidOutFile_NamesItsLine()
    {
        Tool.Pipe(Expand("[\nR,\n\n{\"method\": 5}\n]"), "calc", "-").ShouldExit(2).Error.ShouldContain("line 4: method");
        Answers(Tool.Pipe(Expand("[\nR,\n\n{\"method\" 5}\n]"), "calc", "-").ShouldExit(2)).Single().ToString()
            .ShouldContain("at line 4");
    }

    [Test]
    public void Calc_CaseThatShowPrints_IsARequest() =>
        Tool.Pipe(Tool.Run("show", "cnossos-propagation/TC01", "--json").Out, "calc", "-").ShouldExit(0)
            .Out.ShouldContain("\"LA\":[");

    [Test]
    public void Calc_NoRequests_IsWrongUsage()
    {
        Tool.Pipe("\n", "calc", "-").ShouldExit(2).Error.ShouldContain("holds no request");
        Tool.Run("calc", "none.jsonl").ShouldExit(2).Error.ShouldContain("none.jsonl: no such file");
    }

    public static JsonElement[] Answers(ToolResult result) =>
        [.. result.Out.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonElement.Parse(line))];

    private static string Expand(string layout) =>
        string.Concat(layout.Select(mark => mark switch { 'R' => Road, 'L' => LaidOut, _ => $"{mark}" }));
}
