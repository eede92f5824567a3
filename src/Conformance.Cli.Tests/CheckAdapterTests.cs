using Conformance.Testing;

namespace Conformance.Cli.Tests;

internal sealed class CheckAdapterTests
{
    private const string Script = """
        import json, random, sys
        sys.stdin.readline()
        print(json.dumps({"protocol": 1, "name": "Acme", "version": "1", "methods": [METHOD]}), flush=True)
        for line in sys.stdin:
            print(json.dumps({"id": json.loads(line)["id"], ANSWER}), flush=True)
        """;

    [TestCase("cnossos/road", "'levels': {'Lw': [1] * 8}", 0, "Its levels do not pass")]
    [TestCase("cnossos/raod", "'levels': {}", 1, "Did you mean 'cnossos/road'?")]
    [TestCase("cnossos/road", "'levels': {'LW': [1] * 8}", 1, "lacks Lw. 'LW' is no quantity of the method. Did you mean 'Lw'?")]
    [TestCase("cnossos/road", "'levels': {'Lw': [random.random() * 1e6] * 8}", 1, "gives other levels")]
    [TestCase("cnossos/road", "'unsupported': 'not yet'", 1, "every case tried is unsupported: not yet")]
    [TestCase("cnossos/road", "'levels': {'Lw': [1] * 24}", 3, "must be a list of 8 bands, not a list of 24 bands")]
    [TestCase("cnossos/road", "'levels': 1 / 0", 3, "| ZeroDivisionError")]
    public void CheckAdapter_Process_SaysWhatToMend(string method, string answer, int code, string advice)
    {
        using var folder = new ScratchFolder();
        string script = folder.Write("adapter.py", Script
            .Replace("METHOD", $"'{method}'", StringComparison.Ordinal)
            .Replace("ANSWER", answer, StringComparison.Ordinal));

        Tool.Run("check-adapter", $"process:{ChildProcesses.Python(script)}").ShouldExit(code).Out.ShouldContain(advice);
    }

    [Test]
    public void CheckAdapter_NoProgram_Exits3() =>
        Tool.Run("check-adapter", "process:no-such-program").ShouldExit(3).Error.ShouldContain("no program");

    [Test]
    public void CheckAdapter_Results_SaysWhatIsLeftToFillIn()
    {
        using var folder = new ScratchFolder();
        string file = folder.Write("levels.csv", "case,quantity,band,value\ncnossos-propagation/TC01,LA,63,20");

        Tool.Run("check-adapter", $"results:{file}").ShouldExit(1)
            .Out.ShouldContain("28 of 28 cases lack levels: cnossos-propagation/TC01 (LA)");
    }
}
