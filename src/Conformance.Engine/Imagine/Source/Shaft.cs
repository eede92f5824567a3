using Conformance.Engine.Imagine.Library;
using Conformance.Engine.Input;
using Conformance.Model;

namespace Conformance.Engine.Imagine.Source;

/// <summary>A drive or a fan, whose noise follows the speed of its shaft: (4.15) and (4.16).</summary>
/// <param name="AtMaximum">Its noise at the highest shaft speed.</param>
/// <param name="Ratios">n / nmax by operating condition; null where it is not known.</param>
/// <param name="GearedSpeed">For a shaft that is geared to the wheels, the train's speed at nmax in km/h.</param>
internal sealed record Shaft(NamedSpectrum AtMaximum, double Exponent, double?[] Ratios, double? GearedSpeed, InputPlace Place)
{
    public BandLevels Pressure(OperatingCondition condition, double speed) =>
        (Ratios[(int)condition] ?? (condition == OperatingCondition.Idling ? 0 : speed) / GearedSpeed) switch
        {
            { } ratio => At(ratio),

            // Table 6.1: a fan of which nothing more is known runs at half speed for 80 % of the time, and else at full speed.
            _ when AtMaximum.Kind == SpectrumKind.Fan =>
                BandLevels.Sum(At(0.5).Plus(Decibels.FromEnergy(0.8)), At(1).Plus(Decibels.FromEnergy(0.2))),
            _ => throw Place.Error(
                $"has no shaft speed when {OperatingConditions.Names[(int)condition]}. Give idle_rpm, max_speed_kmh or rpm."),
        };

    // The whole spectrum moves down in frequency with the shaft's speed.
    private BandLevels At(double ratio) => ratio == 0 ? BandLevels.Silence : BandLevels.Of(
        Domain.ModelBands,
        band => BandLevels.Between(from => AtMaximum.Levels[from], band - (10 * Math.Log10(ratio)))
            + (Exponent * Math.Log10(ratio)));
}
