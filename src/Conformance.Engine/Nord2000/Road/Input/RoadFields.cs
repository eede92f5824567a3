using Conformance.Engine.Acoustics;
using Conformance.Engine.Nord2000.Propagation;
using Conformance.Model.IO;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>The fields that several of the road methods read, so that each range is stated once.</summary>
internal static class RoadFields
{
    public const double MaxElevation = 1e4;
    public const double MaxVehicles = 1e9;

    public static string[] ForestFields { get; } = ["nQ", "H", "alpha", "kp", "a_trunk"];

    public static double NumberOr(this JsonField owner, string name, double fallback, double min, double max) =>
        owner.Optional(name)?.Number(min, max) ?? fallback;

    public static double PositiveUpTo(this JsonField field, double max) =>
        field.Positive() <= max ? field.Number() : field.Number(0, max);

    public static bool Flag(this JsonField owner, string name) => owner.Optional(name)?.Boolean() ?? false;

    public static JsonField[] Items(this JsonField list, int min, int max) =>
        list.Items() is var items && items.Length >= min && items.Length <= max
            ? items
            : throw list.Error($"must have from {min} to {max} entries, not {items.Length}.");

    /// <summary>A list whose length follows from another field.</summary>
    public static JsonField[] Items(this JsonField list, int count, string oneFor) =>
        list.Items() is var items && items.Length == count
            ? items
            : throw list.Error($"must have one value for each {oneFor}, which makes {count}, not {items.Length}.");

    public static double Elevation(this JsonField field) => field.Number(-MaxElevation, MaxElevation);

    public static double ReceiverHeight(this JsonField field) => field.PositiveUpTo(1000);

    public static double Celsius(this JsonField field) => field.Number(-60, 60);

    public static double Percent(this JsonField field) => field.Number(0, 100);

    public static double FlowResistivity(this JsonField field) => field.Number(1, 1e9);

    public static double Roughness(this JsonField? field) => field?.Number(0, 10) ?? 0;

    public static double Pressure(JsonField owner) =>
        owner.NumberOr("pressure", AirAbsorption.StandardPressureKilopascals, 50, 120);

    public static double RoughnessLength(JsonField owner, double fallback) => owner.NumberOr("z0", fallback, 0.001, 10);

    public static Forest ReadForest(JsonField forest) => new(
        forest["nQ"].PositiveUpTo(10),
        forest["H"].PositiveUpTo(200),
        forest["a_trunk"].PositiveUpTo(10),
        forest["alpha"].Number(0, 1),
        forest.NumberOr("kp", Forest.DefaultProportionality, 0, 10));
}
