using System.Text.Json;
using Conformance.Harness.Records;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Harness.Verifying;

/// <summary>Judges a submitted record again, trusting nothing in it but the answers.</summary>
internal sealed class Verifier
{
    private const int MaxDifferencesShown = 4;

    private static readonly (string Key, string What)[] OfACase =
    [
        ("rule", "A limit"), ("expected", "An expected value"), ("input", "The input"), ("method", "The method"),
        ("further", "A further request"), ("provenance", "The provenance"), ("axes", "A band"),
        ("sound_power", "The sound power"), ("files", "An input file"), ("title", "The title"), ("source", "The source"),
        ("notes", "A note"), ("readings", "An open reading"), ("rounded_input", "The note on the rounded input"),
    ];

    private static readonly (string Key, string What)[] OfASuite =
    [
        ("declaration", "The declaration"), ("provenance", "The provenance"), ("edition", "The edition"),
        ("title", "The title"), ("credits", "The credits"), ("caveats", "A caveat"), ("obstacles", "A reason not to certify"),
        ("declaration_form", "The declaration"), ("readings", "An open reading"),
    ];

    private static readonly string[] WordingKeys =
        ["title", "source", "notes", "credits", "caveats", "obstacles", "declaration_form", "rounded_input"];

    private readonly RunRecord submitted;
    private readonly Catalogue catalogue;
    private readonly List<Remark> findings;
    private readonly List<Remark> warnings = [];
    private readonly List<Remark> notChecked = [];
    private readonly List<Suite> earlierRevisions = [];
    private readonly bool isVerification;

    private Verifier(RunRecord submitted, IEnumerable<StoredRun> parts, Catalogue catalogue, bool isVerification)
    {
        (this.submitted, this.catalogue, this.isVerification) = (submitted, catalogue, isVerification);
        findings = [.. submitted.Review.Findings, .. parts.SelectMany(StoredClaims.Untrue)];
    }

    /// <summary>
    /// The submitted answers, judged by the reviewer's own cases. A suite that is not among those is a finding.
    /// </summary>
    /// <exception cref="InputException">The record has the workbooks' suite, and the reviewer has no workbooks.</exception>
    public static RunRecord Verify(StoredRun stored, Catalogue catalogue) =>
        new Verifier(stored.Run, [stored], catalogue, isVerification: true).Verify();

    /// <summary>The same for the parts of a run, merged, where a suite that is not here is only said to be unchecked.</summary>
    public static RunRecord Check(IReadOnlyList<StoredRun> parts, Catalogue catalogue) =>
        new Verifier(Merger.Merge(parts), parts, catalogue, isVerification: false).Verify();

    private static bool EqualsReference(CaseRecord record) =>
        record.Checks.Where(check => check.Verdict is not null).SelectMany(check => check.Bands).ToArray() is [_, ..] bands
        && bands.All(band => band.Deviation is > -Tolerance.Slack and < Tolerance.Slack);

    private RunRecord Verify()
    {
        if (submitted.Cases.Count == 0)
        {
            findings.Add(new("run", "The record holds no case."));
        }

        SuiteRecord[] suites = [.. submitted.Suites.Select(suite => Reference(suite) is { } own ? Rejudge(suite, own) : suite)];
        FindDropped();
        return new RunRecord(
            submitted.Families, submitted.Product, submitted.Selections, suites.Select(suite => suite.Info),
            suites.SelectMany(suite => suite.Cases),
            new Review([.. findings.Distinct()], warnings, notChecked) { IsVerification = isVerification })
        {
            ToolVersion = submitted.ToolVersion,
            IsMerged = submitted.IsMerged,
            Timing = submitted.Timing,
            Stop = submitted.Stop,
            Gate = submitted.Gate,
        };
    }

    // What the suite is held against; null if the reader has nothing.
    private Suite? Reference(SuiteRecord suite)
    {
        Suite? own = catalogue.Find(suite.Id);
        bool isBundled = own?.Info.Provenances.Contains(Provenance.UserSupplied) == false;
        if (isBundled && !suite.Info.References.SequenceEqual(own!.Info.References)
            && BundledSuites.FindEarlier(
                suite.Id, suite.Info.References.Select(file => file.Sha256), catalogue.Families) is { } earlier)
        {
            warnings.Add(
                new(suite.Id, "The record was made with an earlier revision of this suite, and was checked against that."));
            earlierRevisions.Add(earlier);
            return earlier;
        }

        // A user's suite may take the id of a bundled one.
        bool isUsersOwn = suite.Info is { Provenances: [Provenance.UserSupplied], ReasonsNotToCertify.Count: > 0 };
        if (own is not null && (isVerification || !(isBundled && isUsersOwn)))
        {
            return own;
        }

        if (isVerification && catalogue.IsAbsent(suite.Id))
        {
            throw new InputException(
                $"The record has the suite '{suite.Id}'. Give your own copy of its workbooks with --workbooks DIR.");
        }

        string advice = catalogue.IsAbsent(suite.Id)
            ? "Give its workbooks with --workbooks DIR, or run 'conformance fetch'."
            : "Give a user's own with --cases DIR.";
        notChecked.Add(new(
            suite.Id, $"Its limits and expected values could not be checked, and are shown as the record has them. {advice}"));
        if (isVerification)
        {
            findings.Add(new(suite.Id, $"There is no such suite here, so nothing in it was verified. {advice}"));
        }

        return null;
    }

    private SuiteRecord Rejudge(SuiteRecord suite, Suite own)
    {
        // Another version of the tool, or a workbook under another name, may put the same figures in other words.
        bool isSameText =
            submitted.ToolVersion == ProductVersion.Text && suite.Info.References.SequenceEqual(own.Info.References);
        List<Remark> wording = isSameText ? findings : warnings;
        CompareReferences(suite.Info, own.Info);
        Compare(
            suite.Id,
            Json.BuildObject(writer => RecordWriter.WriteSuite(writer, suite)),
            Json.BuildObject(
                writer => RecordWriter.WriteSuite(writer, new SuiteRecord(own.Info, [], catalogue.Families, Review.None))),
            isSameText ? OfASuite : [.. OfASuite.Where(part => part.Key != "obstacles")],
            wording);
        Dictionary<string, TestCase> ownCases = own.Cases.ToDictionary(testCase => testCase.Id);
        IEnumerable<CaseRecord?> records =
            suite.Cases.Select(record => Rejudge(record, ownCases.GetValueOrDefault(record.Id), wording));
        var rejudged = new SuiteRecord(own.Info, [.. records.OfType<CaseRecord>()], catalogue.Families, Review.None);
        if (rejudged.Verdict != suite.Verdict)
        {
            findings.Add(new(suite.Id, $"The suite's verdict here is {rejudged.Verdict.Name()}, not {suite.Verdict.Name()}."));
        }

        if (suite.Certifies && !rejudged.Certifies)
        {
            string reasons = string.Join(' ', rejudged.NotCertifying);
            findings.Add(new(suite.Id, $"The record certifies, but the run does not: {reasons}"));
        }

        if (isVerification && rejudged.CloseAgreement is null
            && rejudged.Cases.Where(EqualsReference).Select(record => record.Id).ToArray() is [_, ..] equal)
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
        Catalogue used = catalogue.With(earlierRevisions);

        // Without one of its suites, a selection cannot be repeated. The record's own list of cases still shows what it lacks.
        foreach (Selection selection in isVerification || notChecked.Count == 0 ? submitted.Selections : [])
        {
            try
            {
                findings.AddRange(selection.Apply(used).Cases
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
