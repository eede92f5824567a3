using Conformance.Harness.Families;
using Conformance.Harness.Records;
using Conformance.Harness.Rules;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Harness.Diagnosing;

/// <summary>A case's deviations in one quantity: its first spectrum, or its first total.</summary>
internal sealed class Sample
{
    private Sample(CaseRecord record, Check check, FamilyList families)
    {
        Record = record;
        Method = families.Recognise(record.Case);
        Family = families.Of(record.Case);
        Check = check;
        Bands = [.. check.Bands.Where(band => band.Answered is not null)];
        Size = Statistics.Rms(Bands.Select(band => band.Deviation!.Value));
        IsOff = record.Checks.Any(each => !each.IsPath && each.Verdict is Verdict.Attention or Verdict.Fail);
        Limit = check.Tolerance.Pass ?? record.Case.Main.Rule.Tolerances.Min(tolerance => tolerance.Pass) ?? 0;
    }

    public CaseRecord Record { get; }

    /// <summary>Null for a user's own method whose input has no known form.</summary>
    public Method? Method { get; }

    public Family? Family { get; }

    public Check Check { get; }

    public IReadOnlyList<BandCheck> Bands { get; }

    /// <summary>The root mean square of its deviations, in dB.</summary>
    public double Size { get; }

    /// <summary>Its size without the worst band of a spectrum, in dB.</summary>
    public double TrimmedSize =>
        Statistics.Rms(Bands.Select(band => Math.Abs(band.Deviation!.Value)).Order().SkipLast(Bands.Count > 1 ? 1 : 0));

    /// <summary>Whether some level of the case's result is past its limit.</summary>
    public bool IsOff { get; }

    public bool Fails => Record.Verdict == Verdict.Fail;

    /// <summary>The smallest deviation that its case's rule minds.</summary>
    public double Limit { get; }

    /// <summary>
    /// The cases by their spectra, which say most, and then by their totals, which scatter less and may be all that is wrong.
    /// </summary>
    public static Sample[][] Views(IEnumerable<CaseRecord> records, FamilyList families)
    {
        (Sample? Spectrum, Sample? Total)[] pairs =
            [.. records.Select(record => (Of(record, families, spectrum: true), Of(record, families, spectrum: false)))];
        Sample[] spectra = [.. pairs.Select(pair => pair.Spectrum ?? pair.Total).OfType<Sample>()];

        // A total stands for a spectrum only if that is right or evenly wrong. Else any fault would look like an offset.
        Sample[] totals = [.. pairs
            .Select(pair => pair.Spectrum is { IsEven: false } ? pair.Spectrum : pair.Total ?? pair.Spectrum)
            .OfType<Sample>()];
        return spectra.SequenceEqual(totals) ? [spectra] : [spectra, totals];
    }

    /// <summary>The band's nominal frequency; NaN for a total or a wavelength.</summary>
    public double Hertz(BandCheck band) => Check.Axis is { Unit: "Hz" } axis ? axis.Values[band.Index] : double.NaN;

    /// <summary>What sets its case apart, in the order of preference: its vehicles, its group, and then its features.</summary>
    public IEnumerable<Trait> Traits()
    {
        List<Trait> own = MethodTraits();
        return
        [
            .. own.Where(trait => trait.Cause == Trait.VehicleCategory),
            new(Trait.CaseGroup, $"of the group '{Record.Case.Group}'"),
            new(Trait.CaseGroup, $"of the method {Record.Case.Method}"),
            .. own.Where(trait => trait.Cause != Trait.VehicleCategory),
        ];
    }

    private bool IsEven => Bands.Average(band => band.Deviation!.Value) is var mean
        && Statistics.Rms(Bands.Select(band => band.Deviation!.Value - mean)) <= Limit / 2;

    private static Sample? Of(CaseRecord record, FamilyList families, bool spectrum) => record.Checks
        .Where(check => check is { Request: null, IsPath: false, Worst: not null } && check.Axis is not null == spectrum)
        .OrderBy(check => check.Verdict is null)
        .Select(check => new Sample(record, check, families))
        .FirstOrDefault();

    private List<Trait> MethodTraits()
    {
        var input = new JsonField(Record.Case.Main.Input, null);
        try
        {
            return [.. Method?.Traits(Record.Case, input, Method.SceneOf(input)) ?? []];
        }
        catch (InputException)
        {
            // A user's own case may have a faulty input on purpose.
            return [];
        }
    }
}
