using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>Sub-model 7 (271)-(277): the sound that turbulence scatters into the shadow of a screen.</summary>
internal readonly struct TurbulentScattering
{
    private const double Log2Kilohertz = 3.3010299956639813;
    private const int Columns = 10;
    private const int Rows = 8;
    private const double TableDistance = 40;

    // Relative to the free field, at 2 kHz, before the corrections for ground and low frequencies.
    private readonly double energy;

    // 1/f_0 of (274).
    private readonly double cornerPeriod;

    /// <summary>
    /// For one edge, or the equivalent top of two. Source and receiver move to where their bent rays seem to come from
    /// (275)-(277).
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    public TurbulentScattering(PathTerrain terrain, in Weather weather, in ScreenLayout layout)
    {
        if (!weather.IsTurbulent)
        {
            return;
        }

        (Point first, Point last) = (terrain[layout.FirstShape.Edge], terrain[layout.LastShape.Edge]);
        Point source = layout.Before.Bend == 0
            ? terrain.Source
            : Towards(first, layout.First.Face + layout.First.Source, layout.Before);
        Point receiver = layout.After.Bend == 0
            ? terrain.Receiver
            : Towards(last, layout.Last.Face + layout.Last.Receiver, layout.After);
        var sight = new Line(source, receiver);
        (double toFirst, double toLast) = (sight.Along(first), sight.Length - sight.Along(last));
        if (sight.Height(first) > 0 && sight.Height(last) > 0
            && Math.Min(toFirst, toLast) > 0 && Math.Max(toFirst, toLast) < sight.Length)
        {
            double rise = sight.Height(first) / toFirst;
            double fall = sight.Height(last) / toLast;
            double before = sight.Length * fall / (rise + fall);
            this = new(weather, before, sight.Length * rise / (rise + fall), before * rise);
        }
    }

    /// <summary>For a top at a height over the line of sight, and at these distances along it from its ends.</summary>
    [MethodImpl(Compile.Kernel)]
    public TurbulentScattering(in Weather weather, double before, double after, double height)
    {
        // The factor 10 on the strengths is the method's (271).
        energy = 10 * ((weather.Cv2 * Math.Max(Lookup(Wind, before, after, height), Lookup(Wind, after, before, height)))
            + (weather.Ct2 * Math.Max(Lookup(Temperature, before, after, height), Lookup(Temperature, after, before, height))));
        cornerPeriod = 2 * Math.Sin((Math.Atan(height / before) + Math.Atan(height / after)) / 2) / weather.C;
    }

    public bool Exists => energy > 0;

    // Table 6, in dB. Rows: 40 h/R1 from 5 to 40. Columns: 40 R2/R1 from 10 to 100.
    private static ReadOnlySpan<double> Wind =>
    [
        -41.6, -33.9, -30.2, -27.9, -26.2, -24.9, -23.9, -23.1, -22.4, -21.8,
        -49.9, -44.0, -39.5, -36.7, -34.7, -33.1, -31.8, -30.9, -30.1, -29.3,
        -52.1, -48.9, -45.8, -42.9, -40.7, -39.1, -37.7, -36.6, -35.5, -34.7,
        -53.8, -51.0, -48.8, -46.8, -45.0, -43.5, -42.1, -40.9, -39.9, -39.1,
        -55.4, -52.4, -50.4, -48.8, -47.5, -46.2, -45.1, -44.0, -43.1, -42.2,
        -57.0, -53.8, -51.5, -50.6, -48.9, -47.8, -46.8, -45.9, -45.2, -44.4,
        -58.6, -55.1, -52.7, -51.1, -49.8, -48.8, -47.9, -47.1, -46.4, -45.7,
        -59.9, -56.5, -53.9, -52.1, -50.7, -49.6, -48.7, -48.0, -47.3, -46.6,
    ];

    // Table 7, laid out likewise.
    private static ReadOnlySpan<double> Temperature =>
    [
        -44.0, -39.1, -36.0, -34.0, -32.5, -31.3, -30.4, -29.6, -28.9, -28.3,
        -47.4, -44.7, -42.4, -40.5, -39.1, -37.9, -36.9, -36.0, -35.3, -34.7,
        -48.9, -46.7, -45.1, -43.6, -42.4, -41.4, -40.5, -39.7, -39.0, -38.4,
        -50.2, -48.0, -46.4, -45.2, -44.1, -43.2, -42.4, -41.7, -41.1, -40.5,
        -51.4, -49.0, -47.4, -46.2, -45.2, -44.3, -43.6, -42.9, -42.3, -41.8,
        -52.5, -50.0, -48.3, -47.0, -46.0, -45.1, -44.4, -43.7, -43.2, -42.6,
        -53.6, -51.0, -49.2, -47.8, -46.7, -45.8, -45.0, -44.4, -43.8, -43.3,
        -54.6, -52.0, -50.0, -48.5, -47.4, -46.4, -45.6, -44.9, -44.3, -43.8,
    ];

    /// <summary>
    /// 10^(ΔL_7/10), where ΔL_7 adds 10 lg C_SR + (10/3) lg(f/2000) + 15 lg min(1, f/f0) + 15 lg min(1, 2f/f0) to the tables'
    /// level (271)-(274). C_SR is the screen's ground effect as a pressure ratio, not its square; <paramref name="ground"/> gives
    /// it in dB.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    public T Energy<T>(int band, T ground)
        where T : struct, ILanes<T>
    {
        T relative = ThirdOctaves.Hertz<T>(band) * cornerPeriod;
        T cut = T.Min(relative, 1) * T.Min(relative + relative, 1);
        T slope = (ThirdOctaves.LogHertz<T>(band) - Log2Kilohertz) * (10.0 / 3); // lg(f/2000)
        return LaneMath.ToEnergy(T.MultiplyAdd(T.Max(ground, 0), 0.5, slope)) * cut * T.Sqrt(cut) * energy;
    }

    // The end of a straight ray from an edge. Its angle counts from straight down, through the receiver's side.
    private static Point Towards(Point edge, double angle, in Leg leg) =>
        new(edge.X + (leg.Length * Math.Sin(angle)), edge.Z - (leg.Length * Math.Cos(angle)));

    // The energy of Table + 10 lg(near/40). The table is interpolated bilinearly, and its edges are held.
    [MethodImpl(Compile.Kernel)]
    private static double Lookup(ReadOnlySpan<double> table, double near, double far, double height)
    {
        double column = Math.Clamp(4 * far / near, 1, Columns) - 1;
        double row = Math.Clamp(8 * height / near, 1, Rows) - 1;
        (int left, int top) = (Math.Min((int)column, Columns - 2), Math.Min((int)row, Rows - 2));
        int cell = (Columns * top) + left;
        double upper = double.Lerp(table[cell], table[cell + 1], column - left);
        double lower = double.Lerp(table[cell + Columns], table[cell + Columns + 1], column - left);
        return Math.Exp(double.Lerp(upper, lower, row - top) / LaneMath.DecibelsPerLog) * near / TableDistance;
    }
}
