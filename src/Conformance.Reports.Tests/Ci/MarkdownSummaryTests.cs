using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Harness.Tests;
using Conformance.Methods;
using Conformance.Model;
using Conformance.Reports.Ci;

namespace Conformance.Reports.Tests.Ci;

internal sealed class MarkdownSummaryTests
{
    [TestCase("a|b\nc", @"a\|b c")]
    [TestCase("![x](https://h/p)", @"!\[x\](https:&#8203;//h/p)")]
    [TestCase("@team #12 `x` *y*", @"@&#8203;team #&#8203;12 \`x\` \*y\*")]
    public void Escape_Markup_IsInert(string text, string escaped) => MarkdownSummary.Escape(text).ShouldBe(escaped);

    [Test]
    public void Write_FailuresAndTheGate_AreListedWorstFirst()
    {
        string summary = MarkdownSummary.Write(
            Given.Run(0.75, 1.5) with { Gate = new(false, "Acme 9.0", [new("demo/2", GateNoteKind.Regressed, "was pass")]) });

        summary.IndexOf("| demo/2 | fail | L is +1.50 dB off", StringComparison.Ordinal)
            .ShouldBeInRange(0, summary.IndexOf("| demo/1 |", StringComparison.Ordinal));
        summary.ShouldContain("### Gate: blocked");
        summary.ShouldContain("| demo/2 | regressed | yes | was pass |");
    }

    [Test]
    public void Write_AHugeRun_FitsAComment()
    {
        Suite[] suites = [.. Enumerable.Range(0, 300).Select(number => Given.Suite(3, $"suite{number}"))];
        IEnumerable<CaseRecord> cases = suites.SelectMany(suite => suite.Cases)
            .Select(each => new CaseRecord(each, [Answer.Error(new('x', 5000))], 0, Given.Time));
        string summary = MarkdownSummary.Write(
            new RunRecord(AllFamilies.List, Given.Product, [], suites.Select(suite => suite.Info), cases)
            {
                Timing = Given.Time,
            });

        summary.Length.ShouldBeLessThanOrEqualTo(MarkdownSummary.Longest);
        summary.ShouldEndWith("**Cut short here. report.html has the rest.**\n");
    }
}
