using Conformance.Harness.Suites;
using Conformance.Model;

namespace Conformance.Harness.Rules;

/// <summary>One expected quantity beside its answer.</summary>
internal sealed record Check
{
    /// <summary>The further request that it belongs to, such as <c>without-lateral</c>; null for the case's own.</summary>
    public required string? Request { get; init; }

    public required Tolerance Tolerance { get; init; }

    /// <summary>The bands of a spectrum; null for a total.</summary>
    public required Axis? Axis { get; init; }

    /// <summary>Null only for a path that was answered but should not exist.</summary>
    public required Level? Expected { get; init; }

    public required Level? Answered { get; init; }

    /// <summary>Null if it was not judged: it is only shown, or optional and not answered.</summary>
    public required Verdict? Verdict { get; init; }

    /// <summary>Every band that has an expected value, or the one entry of a total.</summary>
    public required IReadOnlyList<BandCheck> Bands { get; init; }

    /// <summary>The moved dips that let bands pass.</summary>
    public IReadOnlyList<DipShift> DipShifts { get; init; } = [];

    /// <summary>Whether this is a single path's level, named like <c>paths/left/LF</c>, and not one of the result.</summary>
    public bool IsPath { get; init; }

    public string Quantity => Tolerance.Quantity;

    /// <summary>Unique within a case: <c>LA</c>, or <c>LA#without-lateral</c>.</summary>
    public string Name => Request is null ? Quantity : $"{Quantity}#{Request}";

    /// <summary>Of the answered bands with the worst verdict, the one that deviates most.</summary>
    public BandCheck? Worst => Bands
        .Where(band => band.Deviation is not null)
        .MaxBy(band => (band.Verdict, Math.Abs(band.Deviation!.Value)));

    /// <summary>The quantity and, for a spectrum, the band: "Leq24h at 125 Hz".</summary>
    public string Where(BandCheck band) => Axis is null ? Name : $"{Name} at {Axis.Label(band.Index)}";

    /// <summary>A band's deviation in dB, signed and without its unit.</summary>
    public string Signed(BandCheck band) => Words.Signed(band.Deviation!.Value, Tolerance.Pass, Tolerance.Fail);

    /// <summary>One line that names the band, the deviation and the limit.</summary>
    public string Describe()
    {
        if (Expected is null || Worst is not { } worst)
        {
            return Name + (Expected is null ? " was answered, but the reference has no such path" : " was not answered");
        }

        if (Bands.Max(band => band.Verdict) == Model.Verdict.Missing)
        {
            IEnumerable<BandCheck> unanswered = Bands.Where(band => band.Answered is null);
            return $"{Name} was not answered at {Words.List(unanswered.Select(band => Axis!.Label(band.Index)))}";
        }

        int others = Bands.Count(band => band.Verdict is Model.Verdict.Attention or Model.Verdict.Fail) - 1;
        return $"{Where(worst)} is {Signed(worst)} dB off (expected {Words.Level(worst.Expected)}, "
            + $"answered {Words.Level(worst.Answered!.Value)}; {Tolerance.Describe()})"
            + (others > 0 ? $", and {Words.Plural(others, "more band")} past the limit" : "")
            + string.Concat(DipShifts.Select(shift => $"; {shift.Describe(Axis!)}"));
    }
}

/// <summary>One band of a check.</summary>
/// <param name="Index">Its place in the spectrum; 0 for a total.</param>
/// <param name="Expected">The reference level.</param>
/// <param name="Answered">Null if it was not answered.</param>
/// <param name="Verdict">Null if the quantity was not judged.</param>
internal sealed record BandCheck(int Index, double Expected, double? Answered, Verdict? Verdict)
{
    /// <summary>Answered minus expected.</summary>
    public double? Deviation => Answered - Expected;
}
