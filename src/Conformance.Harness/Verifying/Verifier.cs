using System.Text.Json;
using Conformance.Harness.Records;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Harness.Verifying;

/// <summary>Something that <c>verify</c> has to say about a suite or a case.</summary>
internal sealed record Remark(string Id, string Message);

/// <param name="Run">The submitted answers, judged against the verifier's own cases.</param>
/// <param name="Findings">What was changed or dropped.</param>
/// <param name="Warnings">What deserves a question, but proves nothing.</param>
internal sealed record Verification(RunRecord Run, IReadOnlyList<Remark> Findings, IReadOnlyList<Remark> Warnings);

/// <summary>Judges a submitted record again, trusting nothing in it but the answers.</summary>
internal sealed class Verifier
{
    private const int MaxDifferencesShown = 4;

    private static readonly (string Key, string What)[] OfACase =
    [
        ("rule", "A limit"), ("expected", "An expected value"), ("input", "The input"), ("method", "The method"),
        ("further", "A further request"), ("provenance", "The provenance"), ("axes", "A band"),
        ("sound_power", "The sound power"), ("files", "An input file"), ("title", "The title"), ("source", "The source"),
        ("notes", "A note"),
    ];

    private static readonly (string Key, string What)[] OfASuite =
    [
        ("declaration", "The declaration"), ("provenance", "The provenance"), ("edition", "The edition"),
        ("title", "The title"), ("credits", "The credits"), ("caveats", "A caveat"), ("obstacles", "A reason not to certify"),
        ("declaration_form", "The declaration"),
    ];

    private static readonly string[] WordingKeys =
        ["title", "source", "notes", "credits", "caveats", "obstacles", "declaration_form"];

    private readonly RunRecord submitted;
    private readonly Catalogue catalogue;
    private readonly List<Remark> findings;
    private readonly List<Remark> warnings = [];

    private Verifier(StoredRun stored, Catalogue catalogue)
    {
        submitted = stored.Run;
        this.catalogue = catalogue;
        findings = [.. StoredClaims.Contradictions(stored).Select(claim => new Remark(claim.Id, claim.Message))];
    }

    /// <exception cref="InputException">The record has the workbooks' suite, and the verifier has no workbooks.</exception>
    public static Verification Verify(StoredRun stored, Catalogue catalogue) => new Verifier(stored, catalogue).Verify();

    private static bool EqualsReference(CaseRecord record) =>
        record.Checks.Where(check => check.Verdict is not null).SelectMany(check => check.Bands).ToArray() is [_, ..] bands
        && bands.All(band => band.Deviation is > -Tolerance.Slack and < Tolerance.Slack);

    private Verification Verify()
    {
        if (submitted.Cases.Count == 0)
        {
            findings.Add(new("run", "The record holds no case."));
        }

        SuiteRecord[] suites = [.. submitted.Suites.Select(Rejudge).OfType<SuiteRecord>()];
        FindDropped();
        var run = new RunRecord(
            submitted.Product, submitted.Selections, suites.Select(suite => suite.Info), suites.SelectMany(suite => suite.Cases))
        {
            Timing = submitted.Timing,
            Stop = submitted.Stop,
            Families = submitted.Families,
        };
        return new Verification(run, [.. findings.Distinct()], warnings);
    }

    private SuiteRecord? Rejudge(SuiteRecord suite)
    {
        if (catalogue.Find(suite.Id) is not { } own)
        {
            if (catalogue.IsAbsent(suite.Id))
            {
                throw new InputException(
                    $"The record has the suite '{suite.Id}'. Give your own copy of its workbooks with --workbooks DIR.");
            }

            findings.Add(new(
                suite.Id, "There is no such suite here, so nothing in it was verified. Give a user's own with --cases DIR."));
            return null;
        }

        // Another version of the tool, or a workbook under another name, may put the same figures in other words.
        bool isSameText =
            submitted.ToolVersion == ProductVersion.Text && suite.Info.References.SequenceEqual(own.Info.References);
        List<Remark> wording = isSameText ? findings : warnings;
        CompareReferences(suite.Info, own.Info);
        Compare(
            suite.Id,
            Json.BuildObject(writer => RecordWriter.WriteSuite(writer, suite)),
            Json.BuildObject(writer => RecordWriter.WriteSuite(writer, new SuiteRecord(own.Info, []))),
            OfASuite,
            wording);
        Dictionary<string, TestCase> ownCases = own.Cases.ToDictionary(testCase => testCase.Id);
        IEnumerable<CaseRecord?> records =
            suite.Cases.Select(record => Rejudge(record, ownCases.GetValueOrDefault(record.Id), wording));
        var rejudged = new SuiteRecord(own.Info, [.. records.OfType<CaseRecord>()]);
        if (rejudged.Verdict != suite.Verdict)
        {
            findings.Add(new(suite.Id, $"The suite's verdict here is {rejudged.Verdict.Name()}, not {suite.Verdict.Name()}."));
        }

        if (suite.Certifies && !rejudged.Certifies)
        {
            string reasons = string.Join(' ', rejudged.NotCertifying);
            findings.Add(new(suite.Id, $"The record certifies, but the run does not: {reasons}"));
        }

        if (rejudged.Cases.Where(EqualsReference).Select(record => record.Id).ToArray() is [_, ..] equal)
        {
            warnings.Add(new(
                suite.Id,
                $"In {equal.Length} of {Words.Plural(rejudged.Cases.Count, "case")} "
                + "every judged answer equals the reference to the last digit "
                + $"({Words.List(equal, 3)}). Rounding can do that; so can copying."));
        }

        return rejudged;
    }

    private CaseRecord? Rejudge(CaseRecord record, TestCase? own, List<Remark> wording)
    {
        if (own is null)
        {
            Problem? problem =
                catalogue.Find(record.Case.SuiteId)!.Info.Problems.FirstOrDefault(each => each.CaseIds.Contains(record.Id));
            findings.Add(
                new(record.Id, problem is null ? "There is no such case here." : $"It cannot be read here: {problem.Message}"));
            return null;
        }

        Compare(
            record.Id,
            Json.BuildObject(writer => CaseWriter.WriteProperties(writer, record.Case)),
            Json.BuildObject(writer => CaseWriter.WriteProperties(writer, own)),
            OfACase,
            wording);
        var rejudged = new CaseRecord(
            own, [.. record.Answers.Take(own.Requests.Count)], submitted.Product.FacadeCorrection, record.Timing);
        if (rejudged.Verdict != record.Verdict)
        {
            findings.Add(new(record.Id, $"The verdict here is {rejudged.Verdict.Name()}, not {record.Verdict.Name()}."));
        }

        return rejudged;
    }

    private void Compare(string id, JsonElement theirs, JsonElement ours, (string Key, string What)[] parts, List<Remark> wording)
    {
        foreach ((string key, string what) in parts)
        {
            foreach (IGrouping<bool, JsonDifference> differences in JsonDifference.Find(theirs, ours, [key])
                .GroupBy(each => WordingKeys.Contains(key) || each.Path.EndsWith("rule.clause", StringComparison.Ordinal)))
            {
                IEnumerable<string> places =
                    differences.Select(each => $"{each.Path} is {each.Left} in the record and {each.Right} here");
                List<Remark> remarks = differences.Key ? wording : findings;
                remarks.Add(new(id, $"{what} was changed: {Words.List(places, MaxDifferencesShown)}."));
            }
        }
    }

    private void CompareReferences(SuiteInfo theirs, SuiteInfo ours)
    {
        foreach (string id in ours.CaseIds.Except(theirs.CaseIds))
        {
            findings.Add(new(id, "The case was dropped from the suite's list of cases."));
        }

        bool IsHere(ReferenceFile file) => ours.References.Any(own => own.Sha256 == file.Sha256 && own.Edition == file.Edition);

        foreach (ReferenceFile file in theirs.References.Where(file => !IsHere(file)))
        {
            // Another version may bundle the same figures in other words; the cases themselves are compared either way.
            bool mayBeWording =
                submitted.ToolVersion != ProductVersion.Text && !ours.Provenances.Contains(Provenance.UserSupplied);
            string edition = file.Edition ?? "not stated";
            (mayBeWording ? warnings : findings).Add(new(
                theirs.Id, $"The reference {file.Name} (SHA-256 {file.Sha256}, edition {edition}) is none of the files here."));
        }

        if (theirs.References.Count == 0 && ours.References.Count > 0)
        {
            findings.Add(new(theirs.Id, "The record names no reference file."));
        }
    }

    private void FindDropped()
    {
        HashSet<string> present = [.. submitted.Cases.Select(record => record.Id)];
        foreach (Selection selection in submitted.Selections)
        {
            try
            {
                findings.AddRange(selection.Apply(catalogue).Cases
                    .Where(testCase => !present.Contains(testCase.Id))
                    .Select(testCase => new Remark(testCase.Id, "The case was selected, but was dropped from the record.")));
            }
            catch (InputException unknown)
            {
                findings.Add(new("run", $"The record's selection cannot be repeated here: {unknown.Message}"));
            }
        }
    }
}
