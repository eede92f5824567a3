using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>CalcEqSSP (15)-(21): the profile c0 (1 + ξz) that stands for the weather between two heights.</summary>
internal readonly struct LinearProfile
{
    private const double MinGradient = 1e-6;
    private const double MinXi = -0.2; // 2018 amendments, 2.1
    private const double UpperDeviations = 1.7; // (10)
    private const double MinHardResistivity = 10000;
    private const double LogFiveFourths = 0.09691001300805642;

    private readonly double gradient;
    private readonly double middle;
    private readonly double riseAt10Metres;

    [MethodImpl(Compile.Inline)]
    private LinearProfile(in Weather weather, double a, double b, in Layer layer)
    {
        gradient = (a * layer.LogGradient) + b; // (18)
        middle = layer.Middle;
        riseAt10Metres = (a * weather.LogAt10Metres) + (10 * b);
        MeanSpeed = (a * layer.LogMean) + (b * middle) + weather.C; // (19)
        Scale<OneLane>(1, weather.C, out OneLane xi, out OneLane c0);
        Xi = xi.First;
        C0 = c0.First;
        MeanSpeed = Xi == 0 ? weather.C : MeanSpeed;
    }

    /// <summary>The relative gradient ξ in 1/m, positive for downward refraction.</summary>
    public double Xi { get; }

    /// <summary>The sound speed at the ground.</summary>
    public double C0 { get; }

    public double MeanSpeed { get; }

    [MethodImpl(Compile.Kernel)]
    public static LinearProfile Between(in Weather weather, double h1, double h2) =>
        new(weather, weather.A, weather.B, new Layer(weather.Z0, h1, h2, weather.A != 0));

    /// <summary>The same, with the profile of the strongest refraction that the weather's fluctuation brings (10).</summary>
    [MethodImpl(Compile.Kernel)]
    public static LinearProfile Between(in Weather weather, double h1, double h2, out LinearProfile upper)
    {
        var layer = new Layer(weather.Z0, h1, h2, weather.A != 0 || weather.Fluctuates);
        upper = weather.Fluctuates
            ? new(weather, weather.A + (UpperDeviations * weather.SA), weather.B + (UpperDeviations * weather.SB), layer)
            : default;
        return new(weather, weather.A, weather.B, layer);
    }

    /// <summary>ξ and c0 (17), (20) when only a share of the gradient acts. The mean sound speed stays the same.</summary>
    [MethodImpl(Compile.Inline)]
    public void Scale<T>(T share, double stillSpeed, out T xi, out T c0)
        where T : struct, ILanes<T>
    {
        // Over the face of a distant wall the heights can be so great that c0 would be negative, so it is at least 1 m/s.
        T speed = T.Max(MeanSpeed - (share * (gradient * middle)), 1);
        T relative = share * gradient / speed;
        if (T.WhereLess(relative, MinXi) != 0)
        {
            double limited = Math.Max(MeanSpeed, 1) / Math.Max(1 + (MinXi * middle), 0.1);
            speed = T.IfLess(relative, MinXi, limited, speed);
            relative = T.Max(relative, MinXi);
        }

        T size = T.Abs(relative);
        xi = T.IfLess(size, MinGradient, 0, relative);
        c0 = T.IfLess(size, MinGradient, stillSpeed, speed);
    }

    /// <summary>
    /// CalcEqSSPGround (23)-(27): lg f_L and lg f_H. Over soft ground, refraction fades out below the ground dip: the share of
    /// the gradient is 0 up to f_L and 1 from f_H.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    public (double From, double To) Onset<T>(in PlaneGeometry plane, GroundSurface surface)
        where T : struct, ILanes<T>
    {
        if (Xi == 0 || surface.FlowResistivity >= MinHardResistivity)
        {
            return (-1, 0);
        }

        var limited = new PlaneGeometry(Math.Min(plane.D, 400), Math.Max(plane.Hs, 0.5), Math.Max(plane.Hr, 0.5));
        (double dip, double peak) = PhaseDifference.LogFrequencies<T>(limited, surface, C0, Math.PI, 2 * Math.PI);
        double low = riseAt10Metres <= 1 ? dip : dip + Math.Log10((43 - (3 * Math.Min(riseAt10Metres, 5))) / 40);
        return (low, Math.Max((low + peak) / 2, low + LogFiveFourths));
    }

    // The mean and the mean gradient of ln(z/z0 + 1) between two heights (403).
    private readonly struct Layer
    {
        [MethodImpl(Compile.Inline)]
        public Layer(double z0, double h1, double h2, bool needsLog)
        {
            h1 = h1 > 5 * z0 ? h1 : 5 * z0;
            h2 = h2 > 5 * z0 ? h2 : 5 * z0;
            if (Math.Abs(h1 - h2) <= 1e-9)
            {
                (h1, h2) = (h1 - 0.005, h1 + 0.005);
            }

            Middle = (h1 + h2) / 2;
            if (needsLog)
            {
                double ratio = (h2 + z0) / (h1 + z0);
                LogGradient = Math.Log(ratio) / ((ratio - 1) * (h1 + z0));
                LogMean = Math.Log((h1 / z0) + 1) + ((h2 + z0) * LogGradient) - 1;
            }
        }

        public double Middle { get; }

        public double LogGradient { get; }

        public double LogMean { get; }
    }
}
