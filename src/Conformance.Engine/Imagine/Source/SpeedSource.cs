using System.Text.Json;
using Conformance.Engine.Imagine.Library;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.Imagine.Source;

/// <summary>Noise that grows with lg(v/v₀): braking (4.18) and aerodynamic noise (4.22).</summary>
internal sealed record SpeedSource(BandLevels Levels, double Speed, Func<int, double> Exponent, Heights Heights)
{
    private const int MaxParts = 50;

    private static readonly Heights Axle = new((0.5, 1));
    private static readonly Heights Roof = new((4, 1));

    private static readonly SpectrumKind[] AerodynamicKinds =
        [SpectrumKind.AerodynamicBogie, SpectrumKind.AerodynamicPantograph, SpectrumKind.AerodynamicTotal];

    public static SpeedSource Braking(JsonField field, SourceData data) => field.IsName()
        ? Stored(data.Read(field, SpectrumKind.Braking), field, null, Axle)
        : Stored(data.Read(field.Only("levels", "speed_kmh", "exponent")["levels"], SpectrumKind.Braking), field, field, Axle);

    /// <summary>A name stands for its bogie spectrum at 0.5 m and its pantograph spectrum at 4 m.</summary>
    public static SpeedSource[] Aerodynamic(JsonField field, SourceData data)
    {
        if (!field.IsName())
        {
            return Array.ConvertAll(field.Kind == JsonValueKind.Array ? field.Items(0, MaxParts) : [field], part =>
            {
                part.Only("levels", "part", "speed_kmh", "exponent", "height");
                string kind = part["levels"].IsName() ? part["part"].OneOf("bogie", "pantograph", "total") : "total";
                NamedSpectrum spectrum = data.Read(part["levels"], SpectrumKind.Find($"aerodynamic-{kind}")!);
                return Stored(spectrum, part, part, Heights.Read(part["height"]));
            });
        }

        NamedSpectrum first = data.Read(field, AerodynamicKinds);
        return first.Kind == SpectrumKind.AerodynamicTotal
            ? throw field.Error("names a total, which has no height. Give it as {\"levels\", \"part\": \"total\", \"height\"}.")
            :
            [
                .. AerodynamicKinds.Zip([Axle, Roof], (kind, heights) => (Spectrum: data.Find(kind, first.Name), heights))
                    .Where(part => part.Spectrum is not null)
                    .Select(part => Stored(part.Spectrum!, field, null, part.heights)),
            ];
    }

    public IEnumerable<Contribution> Contributions(string name, double speed) =>
        Heights.Share(name, Levels.Plus(band => Exponent(band) * Math.Log10(speed / Speed)));

    // What the input gives comes before what is stored. The exponent falls back on that of formulas 6.1, 6.5 and 6.6.
    private static SpeedSource Stored(NamedSpectrum spectrum, JsonField field, JsonField? given, Heights heights) => new(
        spectrum.Levels,
        given?.Optional("speed_kmh")?.Speed() ?? spectrum.Speed ?? (spectrum.Levels.IsSilent ? 1 : field["speed_kmh"].Speed()),
        given?.Optional("exponent")?.ByBand(SourceFields.Exponents, spectrum.Levels.Bands)
            ?? (_ => spectrum.Exponent ?? (spectrum.Kind == SpectrumKind.Braking ? 30 : 60)),
        heights);
}

/// <summary>Brake squeal (4.19), with its duty factor.</summary>
internal sealed record BrakeSqueal(BandLevels Levels, double BelowSpeed)
{
    public static BrakeSqueal Read(JsonField field, SourceData data)
    {
        JsonField? given = field.IsName() ? null : field.Only("levels", "duty", "below_speed_kmh");
        NamedSpectrum spectrum = data.Read(given?["levels"] ?? field, SpectrumKind.BrakeSqueal);
        return new(
            spectrum.Levels.Plus(Decibels.FromEnergy(given?.Optional("duty")?.Number(0, 1) ?? 1)),
            given?.Optional("below_speed_kmh")?.Speed() ?? spectrum.Speed ?? 50);
    }

    public BandLevels Pressure(double speed) => speed < BelowSpeed ? Levels : BandLevels.Silence;
}

/// <summary>Curve squeal (4.21), with its likelihood.</summary>
internal sealed record CurveSqueal(BandLevels Levels, double Speed, double Radius)
{
    /// <summary>Table 4.3: from this radius on, in m, nothing squeals.</summary>
    public const double MaxRadius = 1000;

    /// <summary>§4.3.4: below this radius, in m, a curve counts as points.</summary>
    public const double MaxPointsRadius = 100;

    public static CurveSqueal Read(JsonField field, SourceData data)
    {
        JsonField? given = field.IsName() ? null : field.Only("levels", "speed_kmh", "radius", "occurrence");
        JsonField levels = given?["levels"] ?? field;
        NamedSpectrum spectrum = data.Read(levels, SpectrumKind.CurveSqueal);

        // Stored levels include the likelihood (§6.7, §7.1.8); measured ones are for half of the pass-bys (§4.3.4).
        double occurrence = given?.Optional("occurrence")?.Number(0, 1) ?? (levels.IsName() ? 1 : 0.5);
        return spectrum.Levels.IsSilent ? new(BandLevels.Silence, 1, 1) : new(
            spectrum.Levels.Plus(Decibels.FromEnergy(occurrence)),
            given?.Optional("speed_kmh")?.Speed() ?? spectrum.Speed ?? field["speed_kmh"].Speed(),
            given?.Optional("radius")?.Within(SourceFields.Radii) ?? spectrum.Radius ?? field["radius"].Number());
    }

    public BandLevels Pressure(double speed, double radius) =>
        Levels.Plus((20 * Math.Log10(speed / Speed)) - (20 * Math.Log10(radius / Radius)));

    public bool IsFarFromReference(double speed, double radius) =>
        !Levels.IsSilent && (speed / Speed is < 0.1 or > 10 || radius / Radius is < 0.1 or > 10);
}
