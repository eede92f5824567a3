using Conformance.Exchange.Spreadsheets;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>The unit that a sheet writes beside a value.</summary>
/// <param name="Name">For messages.</param>
/// <param name="Keys">Its spellings, as <see cref="Label.Key"/> gives them: a degree sign alone is the empty key.</param>
/// <param name="OtherUnits">The keys of other units of the same quantity.</param>
internal sealed record Unit(string Name, string[] Keys, params string[] OtherUnits)
{
    public static Unit Decibel { get; } = new("dB", ["db", "dba"]);

    public static Unit Metre { get; } = new("m", ["m"], "mm", "cm", "km", "ft");

    public static Unit Speed { get; } = new("km/h", ["kmh", "kmt", "kph"], "ms", "mph");

    public static Unit WindSpeed { get; } = new("m/s", ["ms"], "kmh", "kmt", "mph", "kn", "knots");

    public static Unit Hours { get; } = new("hours", ["hours", "hour", "h", "timer"], "s", "min", "day", "days");

    public static Unit Vehicles { get; } = new("vehicles per T", ["vehpert", "veht", "veh", "vehicles"], "vehperh", "vehh");

    public static Unit Celsius { get; } = new("°C", ["c", "oc", "degc"], "k", "f");

    public static Unit Degree { get; } = new("degrees", ["", "o", "deg", "degrees"], "rad", "gon");

    public static Unit Gradient { get; } = new("°/m", ["m", "om", "cm", "km"], "100m", "c100m", "k100m", "ckm", "kkm");

    public static Unit WindTurbulence { get; } = new("m4/3/s2", ["m43s2"]);

    public static Unit HeatTurbulence { get; } = new("K/s2", ["ks2", "k2m23"]);

    public static Unit FlowResistivity { get; } = new("kNsm-4", ["knsm4", "kpasm2"], "nsm4", "pasm2");

    public bool IsIn(Cell cell) => cell.Text is { } text && Keys.Contains(cell.Key) && (cell.Key != "" || text is "°" or "˚");

    /// <summary>Whether the cell names another unit, alone or in brackets after a label.</summary>
    public bool IsOtherIn(Cell cell, bool inBrackets = false) => cell.Text is { } text
        && OtherUnits.Contains(inBrackets ? cell.Key[Label.KeyWithoutUnit(text).Length..] : cell.Key);
}
