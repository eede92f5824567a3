namespace Conformance.Harness.Diagnosing;

/// <summary>The part of a suite to which the deviations are confined.</summary>
/// <param name="Trait">What sets those cases apart.</param>
/// <param name="Samples">The cases that have the trait.</param>
/// <param name="Affected">Those of them that stand out from the rest of the suite.</param>
/// <param name="Others">How many cases lack the trait.</param>
/// <param name="Background">The deviation that nine in ten of those stay within, in dB.</param>
internal sealed record Scope(Trait Trait, Sample[] Samples, Sample[] Affected, int Others, double Background)
{
    /// <summary>How many times the others' deviation a case must have to stand out. Noise of one size never gives this.</summary>
    public const double Contrast = 4;

    private const int MinOthers = 3;
    private const int MaxGroups = 4;
    private const int MaxRivals = 3;
    private const double MaxStrays = 0.1;
    private const double ClearShare = 0.7;
    private const double MinShare = 0.4;
    private const double MaxChance = 1e-6;

    /// <summary>Other traits that nearly the same cases have, and that may as well be at fault.</summary>
    public IReadOnlyList<Trait> Rivals { get; private init; } = [];

    public string Evidence =>
        $"{Affected.Length} of those {Samples.Length} stand out, typically by {Words.Level(Typical)} dB. "
        + Elsewhere(Others, Background);

    private double Share => (double)Affected.Length / Samples.Length;

    private double Typical => Statistics.Median(Affected.Select(sample => sample.Size));

    // A sub-model does not act in every case that has its trait. A smaller share will do if it cannot be chance.
    private bool IsConvincing => Share >= ClearShare || (Trait.Cause == Trait.SubModel && Chance < MaxChance);

    // That so many cases, picked at random, would all have the trait.
    private double Chance => Math.Pow((double)Samples.Length / (Samples.Length + Others), Affected.Length);

    public static string Elsewhere(int cases, double background) =>
        $"In the rest of the suite ({Words.Plural(cases, "case")}) the deviation is mostly within {Words.Level(background)} dB.";

    /// <summary>The trait that holds nearly all the deviating cases and the fewest others; null if none does.</summary>
    public static Scope? Find(Sample[] samples)
    {
        // Few traits can each hold half of the deviation, which keeps the work linear however many there are.
        static double Weight(IEnumerable<Sample> some) => some.Where(sample => sample.IsOff).Sum(sample => sample.Size);
        double total = Weight(samples);
        Scope[] candidates = [.. samples
            .SelectMany(sample => sample.Traits(), (sample, trait) => (Sample: sample, Trait: trait))
            .GroupBy(each => each.Trait, each => each.Sample)
            .Where(group => Weight(group) > total / 2)
            .Select(group => Measure(group.Key, [.. group], samples))
            .OfType<Scope>()
            .OrderByDescending(scope => (scope.Share, scope.Samples.Length))];
        Scope? best = Array.Find(candidates, scope => scope.IsConvincing);
        if (best is not { Share: >= ClearShare } && SeveralGroups(samples) is { IsConvincing: true } groups)
        {
            return groups;
        }

        return best is null ? null : WithRivals(best, candidates);
    }

    private static Scope WithRivals(Scope best, Scope[] candidates)
    {
        Scope[] Alike(string cause) =>
            Array.FindAll(candidates, scope => scope.Trait.Cause == cause && scope.Samples.Length <= 1.5 * best.Samples.Length);

        // A case with every kind of vehicle tends to have much else, so a category is blamed only where nothing else fits.
        Scope[] alike = [.. Alike(Trait.SubModel).Take(MaxRivals), .. Alike(Trait.VehicleCategory).Take(1)];
        Scope lead = best.Trait.Cause == Trait.VehicleCategory && alike[0].Trait.Cause == Trait.SubModel ? alike[0] : best;
        return lead with { Rivals = [.. alike.Select(scope => scope.Trait).Where(trait => trait != lead.Trait)] };
    }

    private static Scope? SeveralGroups(Sample[] samples)
    {
        IGrouping<string, Sample>[] groups = [.. samples.GroupBy(sample => sample.Record.Case.Group)
            .Where(group => 2 * group.Count(sample => sample.IsOff) >= group.Count())];
        return groups.Length is > 1 and <= MaxGroups && Array.TrueForAll(groups, group => group.Count() > 1)
            ? Measure(
                new(Trait.CaseGroup, $"of the groups {string.Join(" and ", groups.Select(group => $"'{group.Key}'"))}"),
                [.. groups.SelectMany(group => group)],
                samples)
            : null;
    }

    private static Scope? Measure(Trait trait, Sample[] inside, Sample[] all)
    {
        Sample[] outside = [.. all.Except(inside)];
        double background = Statistics.Quantile(outside.Select(sample => sample.Size), 0.9);

        // Among a few cases, one mistyped band must not pass for a fault.
        bool StandsOut(Sample sample) =>
            (inside.Length > 2 ? sample.Size : sample.TrimmedSize) > Contrast * Math.Max(background, 0.02 * sample.Limit);

        var scope = new Scope(trait, inside, Array.FindAll(inside, StandsOut), outside.Length, background);
        double slight = Statistics.Median(inside.Where(sample => sample.IsOff).Select(sample => sample.Size)) / Contrast;
        int strays = outside.Count(sample => sample.IsOff && (sample.Size > slight || sample.Fails));
        bool holds = outside.Length >= MinOthers
            && scope.Share >= MinShare
            && strays <= MaxStrays * inside.Count(sample => sample.IsOff)
            && scope.Affected.Sum(sample => sample.Bands.Count) > 1
            && (inside.Length > 1 || trait.Cause != Trait.CaseGroup);
        return holds ? scope : null;
    }
}
