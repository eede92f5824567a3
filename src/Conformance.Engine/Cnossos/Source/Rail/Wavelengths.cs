using Conformance.Engine.Cnossos.Source.Input;
using Conformance.Model;

namespace Conformance.Engine.Cnossos.Source.Rail;

/// <summary>Turns tables by wavelength into third octaves at one speed, in km/h.</summary>
internal readonly struct Wavelengths(double speed, Edition edition, RailReadings readings)
{
    private const int CountBefore2021 = 32;

    // λ = v/f, with v in km/h and λ in cm.
    private const double KmhPerCentimetreHertz = 0.036;

    // cm. The tables from before 2021 begin at 100 cm.
    private static readonly double[] Nominal =
    [
        200, 160, 125, 100, 80, 63, 50, 40, 31.5, 25, 20, 16, 12.5, 10, 8, 6.3, 5, 4,
        3.15, 2.5, 2, 1.6, 1.25, 1, 0.8, 0.63, 0.5, 0.4, 0.315, 0.25, 0.2, 0.16, 0.125, 0.1, 0.08,
    ];

    private static readonly double[] Printed =
        Array.ConvertAll(Nominal, cm => cm switch { 12.5 => 12, 1.25 => 1.2, 0.315 => 0.32, 0.125 => 0.12, _ => cm });

    private static readonly double[] Exact = Array.ConvertAll(Nominal, ExactCentre);
    private static readonly double[] ExactHertz = Array.ConvertAll(RailBands.Hertz, ExactCentre);

    public static TableRow Read(InputField record) => record["values", "Values"].Row(CountBefore2021, Nominal.Length);

    /// <summary>(2.3.7): the roughness of rail and wheel together, after the contact filter.</summary>
    public double[] Filtered(TableRow rail, TableRow wheel, TableRow filter)
    {
        if (readings.Order == RoughnessOrder.Total)
        {
            return Convert(TotalByRow(rail, wheel, filter), readings.AveragesEnergies, hasWheel: true);
        }

        bool filterInEnergies = readings.AveragesEnergies && readings.Order == RoughnessOrder.Each;
        return RailBands.Sum(ToThirdOctaves(rail), Convert(wheel.Values, readings.AveragesEnergies, hasWheel: true))
            .Plus(0, Convert(filter.Values, filterInEnergies, hasWheel: false));
    }

    public double[] ToThirdOctaves(TableRow table) => Convert(table.Values, readings.AveragesEnergies, hasWheel: false);

    private static double ExactCentre(double nominal) => Math.Pow(10, Math.Round(10 * Math.Log10(nominal)) / 10);

    // A table that begins at 100 cm holds its first value above that.
    private static double[] TotalByRow(TableRow rail, TableRow wheel, TableRow filter)
    {
        var total = new double[Nominal.Length];
        for (int row = 0; row < total.Length; row++)
        {
            double At(TableRow table) => table[Math.Max(0, row - (total.Length - table.Values.Length))];
            total[row] = Decibels.Sum([At(rail), At(wheel)]) + At(filter);
        }

        return total;
    }

    private double[] Convert(double[] table, bool inEnergies, bool hasWheel)
    {
        double[] rows = readings.Grid switch
        {
            RoughnessGrid.Printed => Printed,
            RoughnessGrid.PrintedWheels when hasWheel => Printed,
            RoughnessGrid.Exact => Exact,
            _ => Nominal,
        };
        ReadOnlySpan<double> grid = rows.AsSpan(rows.Length - table.Length);
        double[] hertz = readings.Grid == RoughnessGrid.Exact ? ExactHertz : RailBands.Hertz;
        var levels = new double[BandCount.ThirdOctaves];
        int shorter = 0;
        for (int band = 0; band < levels.Length; band++)
        {
            double wavelength = speed / (KmhPerCentimetreHertz * hertz[band]);
            while (shorter < grid.Length && grid[shorter] > wavelength)
            {
                shorter++;
            }

            // Past the short end the reference program extends the line through the table's two ends.
            levels[band] = shorter == 0 ? table[0]
                : shorter < grid.Length ? Between(table, grid, shorter - 1, shorter, wavelength, inEnergies)
                : edition == Edition.Reference ? Between(table, grid, 0, grid.Length - 1, wavelength, inEnergies)
                : table[^1];
        }

        return levels;
    }

    private double Between(double[] table, ReadOnlySpan<double> grid, int from, int to, double wavelength, bool inEnergies)
    {
        double part = OnAxis(wavelength) - OnAxis(grid[from]);
        double whole = OnAxis(grid[to]) - OnAxis(grid[from]);
        double Mean(double first, double second) => first + ((second - first) * part / whole);

        return inEnergies
            ? Decibels.FromEnergy(Mean(Decibels.ToEnergy(table[from]), Decibels.ToEnergy(table[to])))
            : Mean(table[from], table[to]);
    }

    private double OnAxis(double wavelength) => readings.Axis switch
    {
        RoughnessAxis.Log => Math.Log(wavelength),
        RoughnessAxis.Frequency => 1 / wavelength,
        _ => wavelength,
    };
}
