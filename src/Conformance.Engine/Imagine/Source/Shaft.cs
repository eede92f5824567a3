using Conformance.Engine.Imagine.Library;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.Imagine.Source;

/// <summary>A drive or a fan, whose noise follows the speed of its shaft: (4.15) and (4.16).</summary>
internal sealed class Shaft
{
    // Table 4.4, in the order of Condition: how far up its range the shaft runs.
    private static readonly double[] DieselShares = [0, 0.5, 0.75, 0];
    private static readonly double[] FanShares = [0, 0.25, 0.75, 0.75];
    private static readonly double[] TwoSpeedShares = [0, 0, 1, 1];

    private readonly JsonField part;
    private readonly NamedSpectrum atMaximum;
    private readonly double exponent;
    private readonly double? gearedSpeed;

    // n / nmax by condition.
    private readonly double?[] ratios;

    public Shaft(JsonField part, NamedSpectrum atMaximum)
    {
        (this.part, this.atMaximum) = (part, atMaximum);
        bool isFan = atMaximum.Kind == SpectrumKind.Fan;
        exponent = part.Optional("exponent")?.Within(SourceFields.Exponents) ?? atMaximum.Exponent ?? (isFan ? 50 : 30);
        part.AtMostOneOf("max_speed_kmh", "idle_rpm", "min_rpm", "low_rpm");
        gearedSpeed = part.Optional("max_speed_kmh")?.Speed();
        (JsonField? lowest, double[] shares) = part.Optional("low_rpm") is { } low ? (low, TwoSpeedShares)
            : isFan ? (part.Optional("min_rpm"), FanShares)
            : (part.Optional("idle_rpm"), DieselShares);
        double max = (lowest ?? part.Optional("rpm")) is null ? 1 : part["max_rpm"].Number(1, 1e6);
        double? min = lowest?.Number(0, max);

        // The levels may be from "the nearest feasible speed", so a shaft can run somewhat faster.
        ratios =
        [
            .. Conditions.Numbers(part.Optional("rpm"), 0, 2 * max)
                .Select((given, condition) => (given ?? (min + (shares[condition] * (max - min)))) / max),
        ];
    }

    public BandLevels Pressure(Condition condition, double speed) =>
        (ratios[(int)condition] ?? (condition == Condition.Idling ? 0 : speed) / gearedSpeed) switch
        {
            { } ratio => At(ratio),

            // Table 6.1: a fan of which nothing more is known runs at half speed for 80 % of the time, and else at full speed.
            _ when atMaximum.Kind == SpectrumKind.Fan =>
                BandLevels.Sum(At(0.5).Plus(Decibels.FromEnergy(0.8)), At(1).Plus(Decibels.FromEnergy(0.2))),
            _ => throw part.Error(
                $"has no shaft speed when {Conditions.Names[(int)condition]}. Give idle_rpm, max_speed_kmh or rpm."),
        };

    // The whole spectrum moves down in frequency with the shaft's speed.
    private BandLevels At(double ratio) => ratio == 0 ? BandLevels.Silence : BandLevels.Of(
        Domain.ModelBands,
        band => BandLevels.Between(from => atMaximum.Levels[from], band - (10 * Math.Log10(ratio)))
            + (exponent * Math.Log10(ratio)));
}
