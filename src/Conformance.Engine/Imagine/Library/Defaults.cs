using Conformance.Model.IO;

namespace Conformance.Engine.Imagine.Library;

/// <summary>The document's tables, and the default spectra of its §6.</summary>
internal static class Defaults
{
    private const string Document = "IMAGINE D12/D13";
    private const string Resource = "data/imagine/tables.json";

    private static readonly JsonField Tables = Json.Parse(typeof(Defaults).Assembly.ReadBytes(Resource), Resource);
    private static readonly BandLevels WheelShares = Levels(Tables["wheel_share"], Domain.Frequency);
    private static readonly BandLevels TrackShares = Levels(Tables["track_share"], Domain.Frequency);

    /// <summary>Table 4.2, for each of the five heights.</summary>
    public static IReadOnlyList<BandLevels> LinePropagation { get; } =
        Tables.List("line_propagation", column => Levels(column, Domain.Frequency));

    public static IReadOnlyList<NamedSpectrum> Spectra { get; } = [.. Tables.List("spectra", FromTable), .. FromFormulas()];

    public static SourceData Data { get; } = new(Spectra, []);

    /// <summary>(7.16) and (7.17) with table 7.8, whose two ends are equal and hold beyond it.</summary>
    public static (BandLevels Track, BandLevels Vehicle) Split(BandLevels totalTransfer) =>
        (totalTransfer.Plus(TrackShares.Extended), totalTransfer.Plus(WheelShares.Extended));

    private static BandLevels Levels(JsonField column, Domain domain) =>
        new(domain.Band(column["from"].Number())!.Value, column["levels"].Numbers());

    private static NamedSpectrum FromTable(JsonField column)
    {
        SpectrumKind kind = SpectrumKind.Find(column["kind"].Text())!;
        return Default(kind, column["name"].Text(), $"table {column["table"].Text()}", Levels(column, kind.Domain)) with
        {
            Description = column["description"].Text(),
            Vehicle = column.Optional("vehicle")?.Descriptor(DescriptorScheme.Vehicle),
            Track = column.Optional("track")?.Descriptor(DescriptorScheme.Track),
            IsMonopole = column.Optional("directivity") is not null,
        };
    }

    private static NamedSpectrum[] FromFormulas()
    {
        Descriptor anyVehicle = Descriptor.Blank(DescriptorScheme.Vehicle);
        BandLevels bogie = ByHertz(20, 10000, hertz => hertz switch
        {
            <= 500 => 85 - (3 * Math.Log10(hertz)),
            <= 3150 => 76.5,
            _ => 130 - (15 * Math.Log10(hertz)),
        });
        BandLevels pantograph = ByHertz(1600, 3150, hertz => hertz is 2000 or 2500 ? 73 : 68);
        return
        [
            Default(SpectrumKind.Braking, "cast-iron", "formula 6.1", ByHertz(800, 8000, _ => 88)) with
            {
                Description = "Broadband noise of cast-iron blocks", Speed = 80, Exponent = 30,
                Vehicle = anyVehicle.With(VehicleCode.Brakes, "c"),
            },
            Default(SpectrumKind.BrakeSqueal, "squeal", "formula 6.2", Tones(100, 1000)) with
            {
                Description = "For vehicles whose brakes are known to squeal", Speed = 50,
            },
            Default(SpectrumKind.CurveSqueal, "points", "formula 6.3", Tones(100, 1000, 2000)) with
            {
                Description = "Points and other sharp curves", Speed = 40, Radius = 40,
            },
            Default(SpectrumKind.CurveSqueal, "curve", "formula 6.4", Tones(95, 2000, 4000)) with
            {
                Description = "Curves of large radius", Speed = 80, Radius = 250,
            },
            Default(SpectrumKind.AerodynamicBogie, "unshielded", "formula 6.5", bogie) with
            {
                Description = "Unshielded bogies", Speed = 200, Exponent = 60,
                Vehicle = anyVehicle.With(VehicleCode.TrainType, "H"),
            },
            Default(SpectrumKind.AerodynamicPantograph, "unshielded", "formula 6.6", pantograph) with
            {
                Description = "Unshielded pantograph recesses", Speed = 200, Exponent = 60,
                Vehicle = anyVehicle.With(VehicleCode.TrainType, "H"),
            },
        ];
    }

    private static NamedSpectrum Default(SpectrumKind kind, string name, string place, BandLevels levels) =>
        new(kind, name, levels) { IsDefault = true, Origin = new($"{Document}, {place}") };

    private static BandLevels Tones(double level, params double[] hertz) => BandLevels.Of(hertz.Select(Band), _ => level);

    // To 0.001 dB, so that a stored default is the same on every machine and survives a spreadsheet.
    private static BandLevels ByHertz(double from, double to, Func<double, double> level) => BandLevels.Of(
        Enumerable.Range(Band(from), Band(to) - Band(from) + 1), band => Math.Round(level(Domain.Nominal(band)), 3));

    private static int Band(double hertz) => Domain.Frequency.Band(hertz)!.Value;
}
