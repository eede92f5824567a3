using System.Text.Json;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Model.IO;

namespace Conformance.Harness.Records;

/// <summary>
/// Which combinations of the open readings fit a suite's cases together. A product should read a method one way.
/// </summary>
internal sealed class SuiteReadings
{
    // dB. A failing case that is further than this from a reading's shape says nothing about which reading the product has.
    private const double MaxSpread = 0.5;

    // dB over all cases. Where the first choices fit, others that are closer by less than this may be so by rounding.
    private const double HeadStart = 0.2;

    private readonly OpenReadings open;
    private readonly CaseRecord[] cases;
    private readonly int acceptable;
    private readonly int chosen;
    private readonly int[] fitting;

    private SuiteReadings(CaseRecord[] cases)
    {
        this.cases = cases;
        open = OpenReadings.Of(cases.Select(record => record.Case));
        acceptable = cases.Count(record => record.Fits!.IsAcceptable);
        Score[] scores = Scores();
        scores[0].Size -= scores[0].Fitted == cases.Length ? HeadStart : 0;
        for (int combination = 1; combination < scores.Length; combination++)
        {
            chosen = scores[combination].IsBetterThan(scores[chosen]) ? combination : chosen;
        }

        fitting = [.. Enumerable.Range(0, scores.Length).Where(each => acceptable > 0 && scores[each].Fitted == acceptable)];
        Outliers = [.. cases.Where(record => record.Fits!.IsAcceptable && !record.Fits.Fits(ChosenFor(record.Fits)))
            .Select(record => record.Id)];
    }

    /// <summary>The cases that pass, but only by other readings than those that most cases fit.</summary>
    public IReadOnlyList<string> Outliers { get; }

    /// <summary>Whether no one combination fits all the cases that pass.</summary>
    public bool IsMixed => Outliers.Count > 0;

    /// <summary>Whether every case is judged, and passes, by the first choices.</summary>
    public bool IsPlain => chosen == 0 && !IsMixed && acceptable == cases.Length;

    /// <summary>Null if no case that depends on a reading was compared.</summary>
    public static SuiteReadings? Of(IEnumerable<CaseRecord> cases) =>
        cases.Where(record => record.Fits is not null).ToArray() is [_, ..] some ? new(some) : null;

    public static bool AreMixed(IEnumerable<CaseRecord> cases) => Of(cases) is { IsMixed: true };

    /// <summary>The case judged by the suite's combination, unless it does better by another. Its verdict stays.</summary>
    public CaseRecord Apply(CaseRecord record) => record.Fits is { } fits ? record.By(fits.Choose(ChosenFor(fits))) : record;

    /// <summary>Whole sentences on what fits.</summary>
    /// <param name="isWhole">Whether every case of the suite is here and acceptable.</param>
    public string Describe(bool isWhole)
    {
        if (acceptable == 0)
        {
            return $"No combination of the open readings fits any of the {Words.Plural(cases.Length, "case")} that they bear on.";
        }

        if (IsMixed)
        {
            return "No one combination of the open readings fits all the cases that pass, which needs attention. "
                + $"The closest is {open.Describe(chosen)}. It leaves {Words.Plural(Outliers.Count, "case")} to pass by others: "
                + $"{Words.List(Outliers, 3)}.";
        }

        string scope = isWhole
            ? "the whole suite"
            : $"{acceptable} of the {Words.Plural(cases.Length, "case")} that they bear on";
        string others = fitting.Length == 1 || acceptable < cases.Length ? ""
            : $" So {(fitting.Length == 2 ? "does" : "do")} {Words.Plural(fitting.Length - 1, "other combination")}, "
                + $"with {string.Join(" or ", OtherChoices())}.";
        return $"These open readings fit {scope}: {open.Describe(chosen)}.{others}";
    }

    public void Write(Utf8JsonWriter writer)
    {
        writer.WriteStartObject("fit");
        writer.WriteStartObject("readings");
        foreach (ReadingChoice choice in open.ChoicesOf(chosen))
        {
            writer.WriteString(choice.Reading.Name, choice.Choice);
        }

        writer.WriteEndObject();
        writer.WriteNumber("combinations", fitting.Length);
        writer.WriteTexts("other_choices", OtherChoices());
        writer.WriteTexts("outliers", Outliers);
        writer.WriteEndObject();
    }

    private int ChosenFor(ReadingFits fits) => open.NumbersIn(fits.Open)[chosen];

    private IEnumerable<string> OtherChoices()
    {
        HashSet<ReadingChoice> found = [.. fitting.SelectMany(open.ChoicesOf).Except(open.ChoicesOf(chosen))];
        return open.All.SelectMany(reading => reading.Choices.Select(choice => new ReadingChoice(reading, choice)))
            .Where(found.Contains)
            .Select(choice => choice.ToString());
    }

    private Score[] Scores()
    {
        var scores = new Score[open.Count];
        foreach (ReadingFits fits in cases.Select(record => record.Fits!))
        {
            int[] own = open.NumbersIn(fits.Open);
            for (int combination = 0; combination < scores.Length; combination++)
            {
                ref Score score = ref scores[combination];
                ReadingFit fit = fits[own[combination]];
                if (fits.IsAcceptable)
                {
                    score.Fitted += fits.Fits(own[combination]) ? 1 : 0;
                    score.Size += fit.Size;
                }
                else
                {
                    // By shape alone, or a product that is too loud throughout would seem to have the loudest reading.
                    score.Spread += Math.Min(fit.Spread, MaxSpread);
                }
            }
        }

        return scores;
    }

    /// <summary>The cases that a combination fits, and the dB by which it misses those that pass and those that do not.</summary>
    private struct Score
    {
        // Less than this is the rounding of the expected levels.
        private const double Noticeable = 0.01;

        public int Fitted;
        public double Size;
        public double Spread;

        public readonly bool IsBetterThan(Score other) =>
            Fitted != other.Fitted ? Fitted > other.Fitted
            : Math.Abs(Size - other.Size) > Noticeable ? Size < other.Size
            : Spread < other.Spread - Noticeable;
    }
}
