using Conformance.Engine.Imagine.Library;
using Conformance.Engine.Input;
using Conformance.Model;

namespace Conformance.Engine.Imagine.Source;

/// <summary>One term of (4.14), or the whole traction noise.</summary>
/// <param name="Spectra">By operating condition; null where there is none.</param>
internal sealed record TractionPart(string Name, NamedSpectrum?[] Spectra, Heights Heights, InputPlace Place)
{
    /// <summary>For a drive or a fan, whose spectra are those at its highest speed.</summary>
    public Shaft? Shaft { get; init; }

    /// <summary>The share of the time for which it runs, by operating condition; null for all the time.</summary>
    public double?[] Duties { get; init; } = new double?[OperatingConditions.Names.Length];

    /// <summary>Null leaves it to the spectrum.</summary>
    public bool? IsMonopole { get; init; }

    /// <summary>With the duty factor of (4.17).</summary>
    public IEnumerable<Contribution> Contributions(OperatingCondition condition, double speed)
    {
        NamedSpectrum spectrum = SpectrumWhen(condition);
        BandLevels running = Shaft?.Pressure(condition, speed) ?? spectrum.Levels;
        BandLevels averaged = running.Plus(Decibels.FromEnergy(Duties[(int)condition] ?? 1));
        return Heights.Share(Name, averaged, IsMonopole ?? spectrum.IsMonopole);
    }

    // Table 6.8 has no deceleration; by table 4.4 the drive idles then.
    private NamedSpectrum SpectrumWhen(OperatingCondition condition) =>
        Spectra[(int)condition]
        ?? (condition == OperatingCondition.Decelerating ? Spectra[(int)OperatingCondition.Idling] : null)
        ?? throw Place.Error($"has no traction noise for the condition '{OperatingConditions.Names[(int)condition]}'.");
}
