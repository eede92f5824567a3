using Conformance.Engine.Cnossos.Source.Input;

namespace Conformance.Engine.Cnossos.Source.Rail;

/// <summary>Turns a table by wavelength into third octaves at a given speed.</summary>
internal static class Wavelengths
{
    private const int CountBefore2021 = 32;

    // λ = v/f, with v in km/h and λ in cm.
    private const double KmhPerCentimetreHertz = 0.036;

    // cm. The tables from before 2021 begin at 100 cm.
    private static readonly double[] Grid =
    [
        200, 160, 125, 100, 80, 63, 50, 40, 31.5, 25, 20, 16, 12.5, 10, 8, 6.3, 5, 4,
        3.15, 2.5, 2, 1.6, 1.25, 1, 0.8, 0.63, 0.5, 0.4, 0.315, 0.25, 0.2, 0.16, 0.125, 0.1, 0.08,
    ];

    public static TableRow Read(InputField record) => record["values", "Values"].Row(CountBefore2021, Grid.Length);

    /// <summary>Interpolates levels, linearly in wavelength. The speed is in km/h.</summary>
    public static double[] ToThirdOctaves(TableRow table, double speed, Edition edition)
    {
        ReadOnlySpan<double> grid = Grid.AsSpan(Grid.Length - table.Values.Length);
        var levels = new double[BandCount.ThirdOctaves];
        int shorter = 0;
        for (int band = 0; band < levels.Length; band++)
        {
            double wavelength = speed / (KmhPerCentimetreHertz * RailBands.Hertz[band]);
            while (shorter < grid.Length && grid[shorter] > wavelength)
            {
                shorter++;
            }

            // Past the short end the reference program extends the line through the table's two ends.
            levels[band] = shorter == 0 ? table[0]
                : shorter < grid.Length ? Between(table, grid, shorter - 1, shorter, wavelength)
                : edition == Edition.Reference ? Between(table, grid, 0, grid.Length - 1, wavelength)
                : table[grid.Length - 1];
        }

        return levels;
    }

    private static double Between(TableRow table, ReadOnlySpan<double> grid, int from, int to, double wavelength) =>
        table[from] + ((table[to] - table[from]) * (wavelength - grid[from]) / (grid[to] - grid[from]));
}
