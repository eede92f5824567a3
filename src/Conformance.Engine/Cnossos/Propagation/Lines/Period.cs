using Conformance.Model;

namespace Conformance.Engine.Cnossos.Propagation.Lines;

/// <summary>The day, the evening or the night of Directive 2002/49/EC, annex I.</summary>
/// <param name="Penalty">What Lden adds to its level, in dB.</param>
/// <param name="FavourableShare">The share of it with favourable conditions.</param>
internal sealed record Period(string Name, double Hours, double Penalty, FavourableShare FavourableShare)
{
    public static string[] Names { get; } = ["day", "evening", "night"];

    /// <summary>How much its energy counts in Lden.</summary>
    public double Weight => Hours / 24 * Decibels.ToEnergy(Penalty);
}
