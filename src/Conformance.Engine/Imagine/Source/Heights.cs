using System.Globalization;
using Conformance.Model;

namespace Conformance.Engine.Imagine.Source;

/// <summary>A source's sound pressure at 7.5 m during the transit time, or the part of it that comes from one height.</summary>
/// <param name="Name">Such as <c>rolling</c> or <c>fan</c>.</param>
/// <param name="Height">An index of <see cref="Heights.Metres"/>.</param>
internal sealed record Contribution(string Name, int Height, BandLevels Pressure, bool IsMonopole = false);

/// <summary>How a source's energy is shared among the five source heights.</summary>
internal sealed class Heights
{
    public const int RailHead = 0;
    public const int Axle = 1;

    private readonly double[] shares = new double[Metres.Count];

    /// <summary>A height between two of the model's is shared in proportion to its nearness (§4.3.2).</summary>
    public Heights(params (double Metres, double Weight)[] parts)
    {
        double total = parts.Sum(part => part.Weight);
        foreach ((double metres, double weight) in parts)
        {
            int above = Math.Max(1, Metres.Count(height => height < metres));
            double upper = (metres - Metres[above - 1]) / (Metres[above] - Metres[above - 1]);
            shares[above] += upper * weight / total;
            shares[above - 1] += (1 - upper) * weight / total;
        }
    }

    /// <summary>Above the rail head.</summary>
    public static IReadOnlyList<double> Metres { get; } = [0, 0.5, 2, 3, 4];

    /// <summary>A quantity's name at a height: <c>Lw_0.5m</c>.</summary>
    public static string Name(string quantity, int height) =>
        string.Create(CultureInfo.InvariantCulture, $"{quantity}_{Metres[height]}m");

    public IEnumerable<Contribution> Share(string name, BandLevels pressure, bool isMonopole = false) => shares.Index()
        .Where(share => share.Item > 0)
        .Select(share => new Contribution(name, share.Index, pressure.Plus(Decibels.FromEnergy(share.Item)), isMonopole));
}
