using System.Globalization;
using System.Text.Json;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Propagation.Lines;

/// <summary>The day, the evening or the night of Directive 2002/49/EC, annex I.</summary>
/// <param name="Penalty">What Lden adds to its level, in dB.</param>
/// <param name="FavourableShare">The share of it with favourable conditions.</param>
internal sealed record Period(string Name, double Hours, double Penalty, double FavourableShare)
{
    public static string[] Names { get; } = ["day", "evening", "night"];

    /// <summary>How much its energy counts in Lden.</summary>
    public double Weight => Hours / 24 * Decibels.ToEnergy(Penalty);

    /// <param name="shares">One number, or one for each period.</param>
    /// <param name="hours">Null for 12, 4 and 8 hours.</param>
    public static Period[] Read(JsonField shares, JsonField? hours)
    {
        bool byPeriod = shares.Kind == JsonValueKind.Object;
        Period[] periods = [Make(0, 12, 0), Make(1, 4, 5), Make(2, 8, 10)];
        double total = periods.Sum(period => period.Hours);
        return Math.Abs(total - 24) < 1e-6
            ? periods
            : throw hours!.Error(string.Create(CultureInfo.InvariantCulture, $"must add up to 24, not {total:0.######}."));

        Period Make(int index, double defaultHours, double penalty) => new(
            Names[index],
            hours?.Only(Names)[Names[index]].Positive() ?? defaultHours,
            penalty,
            (byPeriod ? shares.Only(Names)[Names[index]] : shares).Number(0, 1));
    }
}
