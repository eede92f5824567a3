using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Replay;

// Stryker starts a test host for each mutant, which takes seconds. This runs them all in one, and can go on where it stopped.
if (args is not [var testFile, var mutated, var report, var output, var testPattern, var filePattern, var budget])
{
    Console.Error.WriteLine("Usage: Replay TESTS_DLL ASSEMBLY STRYKER_REPORT OUTPUT_FOLDER TEST_PATTERN FILE_PATTERN SECONDS");
    return 2;
}

(string coverage, string outcomes, string current) =
    (Path.Join(output, "coverage.json"), Path.Join(output, "outcomes.tsv"), Path.Join(output, "current"));
testFile = Path.GetFullPath(testFile);
Tests.ShareLibraries(Path.GetDirectoryName(testFile)!);
Tests Load(int mutant) => new(testFile, mutated, mutant);
Tests tests = Load(Tests.NoMutant);
if (!File.Exists(coverage))
{
    Reach[] measured = Trial.Measure(tests, tests.Names.Where(name => Regex.IsMatch(name, testPattern)));
    File.WriteAllText(coverage, JsonSerializer.Serialize(measured));
}

Mutant[] mutants = Mutant.ReadAll(report);
Reach[] reaches = JsonSerializer.Deserialize<Reach[]>(File.ReadAllText(coverage))!;
var trial = new Trial(Load, tests, reaches, mutants, double.Parse(budget, CultureInfo.InvariantCulture));
HashSet<string> done = File.Exists(outcomes) ? [.. File.ReadLines(outcomes).Select(line => line.Split('\t')[1])] : [];
string? crashed = File.Exists(current) ? File.ReadAllText(current) : null;
foreach (Mutant mutant in mutants.Where(mutant => !done.Contains($"{mutant.Id}") && Regex.IsMatch(mutant.File, filePattern)))
{
    File.WriteAllText(current, $"{mutant.Id}");
    (string outcome, string test) = crashed == $"{mutant.Id}" ? ("crashed", "") : trial.Run(mutant);
    File.AppendAllText(outcomes, $"{outcome}\t{mutant}\t{test.ReplaceLineEndings(" ")}\n");
}

File.Delete(current);
return 0;
