namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>A kind of forest, with table 9 interpolated for its height and absorption (288)-(291). Immutable.</summary>
internal sealed class Forest
{
    /// <summary>The constant k_p that the method gives for forest.</summary>
    public const double DefaultProportionality = 1.25;

    private const int Rows = 12;
    private const int Columns = 9;
    private const double SaturationDepth = 1.75;

    private readonly double proportionality;
    private readonly double[] values = new double[Rows];
    private readonly double[] slopes = new double[Rows];

    /// <param name="density">nQ (290) in 1/m: the trunks' diameter times their number on a square metre.</param>
    /// <param name="height">The mean height of the trees, m.</param>
    /// <param name="trunkRadius">The mean radius of the trunks, m.</param>
    /// <param name="absorption">The absorption coefficient of the trunks; limited to 0.4.</param>
    /// <param name="proportionality">k_p.</param>
    public Forest(
        double density, double height, double trunkRadius, double absorption, double proportionality = DefaultProportionality)
    {
        (Density, Height, TrunkRadius, this.proportionality) = (density, height, trunkRadius, proportionality);
        double alpha = Math.Clamp(absorption, 0, 0.4);
        double relativeHeight = Math.Clamp(density * height, 0.01, 1);
        for (int row = 0; row < Rows; row++)
        {
            // Parabolas interpolate in α and in h', not in lg h'. They overshoot between 0.1 and 1, as the official results do.
            ReadOnlySpan<double> cells = Table9.Slice(Columns * row, Columns);
            ReadOnlySpan<double> alphas = [0, 0.2, 0.4];
            ReadOnlySpan<double> byHeight =
                [Parabola(alphas, cells, alpha), Parabola(alphas, cells[3..], alpha), Parabola(alphas, cells[6..], alpha)];
            values[row] = Parabola([0.01, 0.1, 1], byHeight, relativeHeight);
        }

        FitSpline();
    }

    public double Density { get; }

    public double Height { get; }

    public double TrunkRadius { get; }

    // R' of each row of table 9.
    private static ReadOnlySpan<double> Depths => [0.0625, 0.125, 0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 10];

    // ΔL in dB for h' = 0.01, 0.1 and 1, each with α = 0, 0.2 and 0.4.
    private static ReadOnlySpan<double> Table9 =>
    [
        6, 6, 6, 6, 6, 6, 6, 6, 6,
        0, 0, 0, 0, 0, 0, 0, 0, 0,
        -7.5, -7.5, -7.5, -6.0, -7.0, -7.5, -6.0, -7.0, -7.5,
        -14.0, -14.25, -14.5, -12.5, -13.5, -14.5, -12.5, -13.0, -14.0,
        -18.0, -18.8, -19.5, -17.3, -18.0, -19.0, -16.0, -16.8, -17.7,
        -21.5, -22.5, -23.5, -20.5, -21.6, -22.8, -19.3, -20.5, -21.3,
        -26.3, -27.5, -29.5, -25.5, -27.2, -29.0, -24.0, -25.5, -26.3,
        -31.0, -32.5, -34.5, -30.0, -32.0, -33.3, -27.5, -29.5, -30.8,
        -40.0, -42.5, -45.5, -37.5, -40.5, -42.9, -34.2, -36.0, -37.8,
        -49.5, -52.5, -56.3, -45.5, -49.5, -52.5, -40.4, -42.8, -45.5,
        -67.0, -72.5, -78.0, -62.0, -67.0, -72.0, -52.5, -56.2, -60.0,
        -102.5, -113.0, -122.5, -94.7, -103.7, -112.0, -78.8, -84.0, -89.7,
    ];

    /// <summary>k_f of table 8: how strongly a trunk scatters, from the wavenumber times its radius.</summary>
    public static double FrequencyWeight(double ka)
    {
        ReadOnlySpan<double> sizes = [0.7, 1, 1.5, 3, 5, 10, 20];
        ReadOnlySpan<double> weights = [0, 0.05, 0.2, 0.7, 0.82, 0.95, 1];
        int at = Interval(sizes, ka);
        return double.Lerp(weights[at], weights[at + 1], Math.Clamp((ka - sizes[at]) / (sizes[at + 1] - sizes[at]), 0, 1));
    }

    /// <summary>T = min((R' nQ / 1.75)², 1) (289), for the effective path length R' in the forest.</summary>
    public double Saturation(double length) =>
        Math.Min(length * Density * length * Density / (SaturationDepth * SaturationDepth), 1);

    /// <summary>k_p A_e of (291), in dB.</summary>
    public double Attenuation(double length)
    {
        double depth = Math.Clamp(length * Density, Depths[0], Depths[^1]);
        return proportionality * (Table(depth) + (20 * Math.Log10(8 * depth)));
    }

    /// <summary>ΔL of table 9 for this forest at R'.</summary>
    public double Table(double depth)
    {
        int at = Interval(Depths, depth);
        double t = (depth - Depths[at]) / Width(at);
        double bulge = ((slopes[at] - Chord(at)) * (1 - t)) - ((slopes[at + 1] - Chord(at)) * t);
        return double.Lerp(values[at], values[at + 1], t) + (Width(at) * t * (1 - t) * bulge);
    }

    private static int Interval(ReadOnlySpan<double> knots, double x)
    {
        int at = 0;
        while (at < knots.Length - 2 && x > knots[at + 1])
        {
            at++;
        }

        return at;
    }

    private static double Parabola(ReadOnlySpan<double> x, ReadOnlySpan<double> y, double at)
    {
        double first = (y[1] - y[0]) / (x[1] - x[0]);
        double second = (((y[2] - y[1]) / (x[2] - x[1])) - first) / (x[2] - x[0]);
        return y[0] + ((at - x[0]) * (first + ((at - x[1]) * second)));
    }

    private static double Width(int row) => Depths[row + 1] - Depths[row];

    private double Chord(int row) => (values[row + 1] - values[row]) / Width(row);

    // Solves the tridiagonal system for the slopes of a cubic spline with not-a-knot ends.
    private void FitSpline()
    {
        Span<double> upper = stackalloc double[Rows];
        for (int row = 0; row < Rows; row++)
        {
            (double below, double diagonal, double above, double right) = row switch
            {
                0 => (0, Width(1), Width(0) + Width(1), EndCondition(0, 1)),
                Rows - 1 => (Width(row - 1) + Width(row - 2), Width(row - 2), 0, EndCondition(row - 1, row - 2)),
                _ => (Width(row), 2 * (Width(row - 1) + Width(row)), Width(row - 1),
                    3 * ((Width(row) * Chord(row - 1)) + (Width(row - 1) * Chord(row)))),
            };
            int before = Math.Max(row - 1, 0);
            double pivot = diagonal - (below * upper[before]);
            upper[row] = above / pivot;
            slopes[row] = (right - (below * slopes[before])) / pivot;
        }

        for (int row = Rows - 2; row >= 0; row--)
        {
            slopes[row] -= upper[row] * slopes[row + 1];
        }
    }

    private double EndCondition(int outer, int inner) =>
        ((((3 * Width(outer)) + (2 * Width(inner))) * Width(inner) * Chord(outer)) + (Width(outer) * Width(outer) * Chord(inner)))
        / (Width(outer) + Width(inner));
}
