using System.Text.Json;
using Conformance.Model.IO;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>Reads vehicles and road surfaces, which all the road methods have.</summary>
internal static class VehicleReader
{
    private const double MaxCorrection = 30;

    // In the order of SurfaceType.
    private static readonly string[] SurfaceTypes = ["DAC", "SMA", "porous", "other"];

    public static string[] Fields { get; } =
        ["category", "speed", "axles", "acceleration", "engine_braking", "studded_share", "high_exhaust"];

    public static VehicleInput Read(JsonField vehicle)
    {
        var defaults = new VehicleInput(vehicle["category"].Integer(1, 3), vehicle["speed"].Number(1, 250));
        return defaults with
        {
            Acceleration = vehicle.NumberOr("acceleration", defaults.Acceleration, -10, 10),
            BrakesWithEngine = vehicle.Flag("engine_braking"),
            Axles = vehicle.NumberOr("axles", defaults.Axles, 2, 20),
            StuddedShare = vehicle.NumberOr("studded_share", defaults.StuddedShare, 0, 1),
            HasHighExhaust = vehicle.Flag("high_exhaust"),
        };
    }

    /// <summary>Either field may be left out.</summary>
    public static SurfaceInput ReadSurface(JsonField? surface, JsonField? region)
    {
        var input = new SurfaceInput { IsNorthern = region?.OneOf("dk", "se-no-fi-2006") is not (null or "dk") };
        if (surface is null)
        {
            return input;
        }

        surface.Only("type", "chip_size", "age", "light", "heavy", "temperature_coefficient", "wet");
        string type = surface.Optional("type")?.OneOf(SurfaceTypes) ?? "DAC";
        input = input with
        {
            Type = (SurfaceType)Array.IndexOf(SurfaceTypes, type),
            IsWet = surface.Flag("wet"),
            Age = surface.Optional("age")?.Number(0, 100),
        };
        if (input.Type is SurfaceType.Dac or SurfaceType.Sma)
        {
            RefuseFields(surface, type, "light", "heavy");
            return input with
            {
                ChipSize = surface.NumberOr("chip_size", input.ChipSize, 8, 16),
                TemperatureCoefficient = surface.Optional("temperature_coefficient")?.Number(0, 1),
            };
        }

        RefuseFields(surface, type, input.Type == SurfaceType.Other ? ["chip_size", "age"] : ["chip_size"]);
        return input with
        {
            Corrections = (ReadCorrection(surface["light"]), ReadCorrection(surface["heavy"])),
            TemperatureCoefficient = surface["temperature_coefficient"].Number(0, 1),
        };
    }

    private static double[] ReadCorrection(JsonField correction) => correction.Kind == JsonValueKind.Array
        ? Array.ConvertAll(correction.Items(BandMath.Count, "band"), band => band.Number(-MaxCorrection, MaxCorrection))
        : [.. Enumerable.Repeat(correction.Number(-MaxCorrection, MaxCorrection), BandMath.Count)];

    private static void RefuseFields(JsonField surface, string type, params string[] names)
    {
        foreach (string name in names)
        {
            if (surface.Optional(name) is { } field)
            {
                throw field.Error($"does not apply to the type {type}.");
            }
        }
    }
}
