using System.Text.Json;
using Conformance.Model.IO;

namespace Conformance.Engine.Imagine.Source;

/// <summary>The operating conditions that traction noise tells apart (§4.3.2).</summary>
internal enum Condition
{
    Idling,
    Constant,
    Accelerating,
    Decelerating,
}

internal static class Conditions
{
    /// <summary>In the order of <see cref="Condition"/>.</summary>
    public static string[] Names { get; } = ["idling", "constant", "accelerating", "decelerating"];

    /// <summary>One number for every condition, or numbers by condition; null where there is none.</summary>
    public static double?[] Numbers(JsonField? field, double min, double max) => Array.ConvertAll(
        Names,
        name => (field?.Kind == JsonValueKind.Object ? field.Only(Names).Optional(name) : field)?.Number(min, max));
}
