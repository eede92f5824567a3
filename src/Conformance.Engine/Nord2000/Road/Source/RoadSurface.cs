using System.Text.Json;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>What a road surface and its region do to rolling noise (SP 2006:12).</summary>
/// <remarks>The reference is dry, at least two years old, and halfway between DAC 0/11 and SMA 0/11.</remarks>
internal sealed class RoadSurface
{
    private readonly double[] light = new double[BandMath.Count];
    private readonly double[] heavy = new double[BandMath.Count];
    private readonly bool isWet;
    private readonly bool isNorthern;

    /// <summary>Either field may be left out, which gives DAC 12 in Denmark.</summary>
    public RoadSurface(JsonField? surface, JsonField? region)
    {
        isNorthern = region?.OneOf("dk", "se-no-fi-2006") is not (null or "dk");
        surface?.Only("type", "chip_size", "age", "light", "heavy", "temperature_coefficient", "wet");
        isWet = surface?.Flag("wet") ?? false;
        string type = surface?.Optional("type")?.OneOf("DAC", "SMA", "porous", "other") ?? "DAC";
        double? age = surface?.Optional("age")?.Number(0, 100);
        if (type is "DAC" or "SMA")
        {
            RefuseFields(surface, type, "light", "heavy");
            double chips = surface?.Optional("chip_size")?.Number(8, 16) ?? 12;
            double years = Math.Min(age ?? 2, 2);
            Array.Fill(
                light, (type == "DAC" ? -0.3 : 0.3) + (0.25 * (chips - 11)) - ((0.2 * years * years) - (1.2 * years) + 1.6));
            TemperatureCoefficient = surface?.Optional("temperature_coefficient")?.Number(0, 1) ?? (type == "DAC" ? 0.10 : 0.06);
        }
        else
        {
            RefuseFields(surface, type, type == "other" ? ["chip_size", "age"] : ["chip_size"]);
            double years = Math.Min(age ?? 0, 7);
            double remaining = 1 - (0.25 * years) + (0.016 * years * years); // The pores clog.
            BandMath.Add(light, remaining, ReadCorrection(surface!["light"]));
            BandMath.Add(heavy, remaining, ReadCorrection(surface["heavy"]));
            TemperatureCoefficient = surface["temperature_coefficient"].Number(0, 1);
        }
    }

    /// <summary>K, in dB for each degree that the air is colder than 20 °C.</summary>
    public double TemperatureCoefficient { get; }

    /// <summary>The correction in dB at 20 °C, for a speed in km/h.</summary>
    public double Correction(int category, double speed, int band) => (category == 1 ? light : heavy)[band]
        + (isNorthern ? EmissionTable.NorthernRolling[band] : 0)
        + (isWet && category == 1 ? WetCorrection(Math.Log10(110 / Math.Clamp(speed, 30, 110)), Bands.Nord2000[band]) : 0);

    private static double WetCorrection(double slowness, double hertz) => hertz switch
    {
        <= 1000 => 0,
        1250 => 2.5 * slowness,
        1600 => 5 * slowness,
        _ => (10 * slowness) + (20 * Math.Log10(hertz / 2000)),
    };

    private static double[] ReadCorrection(JsonField correction) => correction.Kind == JsonValueKind.Array
        ? Array.ConvertAll(correction.Items(BandMath.Count, "band"), band => band.Number(-30, 30))
        : [.. Enumerable.Repeat(correction.Number(-30, 30), BandMath.Count)];

    private static void RefuseFields(JsonField? surface, string type, params string[] names)
    {
        foreach (string name in names)
        {
            if (surface?.Optional(name) is { } field)
            {
                throw field.Error($"does not apply to the type {type}.");
            }
        }
    }
}
