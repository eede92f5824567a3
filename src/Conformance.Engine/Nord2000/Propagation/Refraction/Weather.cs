namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>The weather along one path, with the sound speed profile c(z) = A ln(z/z0 + 1) + B z + C (2).</summary>
/// <remarks>Construct it once, and give each direction its own wind by <c>weather with { A = … }</c>.</remarks>
internal readonly record struct Weather
{
    /// <summary>Still air without turbulence.</summary>
    /// <param name="celsius">The temperature at the ground, t0.</param>
    /// <param name="z0">The aerodynamic roughness length in metres; raised to 1 mm.</param>
    public Weather(double celsius, double z0)
    {
        Kelvin = celsius + 273.15;
        C = 20.05 * Math.Sqrt(Kelvin); // (335)
        Z0 = Math.Max(z0, 0.001);
        LogAt10Metres = Math.Log((10 / Z0) + 1);
    }

    public double Kelvin { get; }

    /// <summary>The sound speed at the ground, m/s.</summary>
    public double C { get; }

    public double Z0 { get; }

    /// <summary>m/s; positive downwind.</summary>
    public double A { get; init; }

    /// <summary>1/s; positive in an inversion.</summary>
    public double B { get; init; }

    /// <summary>The standard deviation of <see cref="A"/>.</summary>
    public double SA { get; init; }

    /// <summary>The standard deviation of <see cref="B"/>.</summary>
    public double SB { get; init; }

    /// <summary>The turbulence strength of the wind, m^(4/3)/s².</summary>
    public double Cv2 { get; init; }

    /// <summary>The turbulence strength of the temperature, K²/m^(2/3).</summary>
    public double Ct2 { get; init; }

    public bool Fluctuates => SA > 0 || SB > 0;

    public bool IsTurbulent => Cv2 > 0 || Ct2 > 0;

    /// <summary>The logarithm of (2) at 10 m.</summary>
    public double LogAt10Metres { get; }

    /// <summary>A or its deviation, from the wind's component along the path in m/s, measured at a height in metres.</summary>
    public double FromWind(double speed, double height) => speed / Math.Log((height / Z0) + 1);

    /// <summary>B, or its deviation, for a temperature gradient in K/m.</summary>
    public double FromGradient(double kelvinPerMetre) => kelvinPerMetre * 10.025 / Math.Sqrt(Kelvin);

    /// <summary>The curvature 1/R_AB of a long ray (54), positive downwards.</summary>
    public double Curvature(double distance) => (Math.CopySign(8 / distance, A) * Math.Sqrt(Math.Abs(A) / (2 * Math.PI * C)))
        + (B / Point.Hypot(C, B * distance / 2));

    /// <summary>RayCurvature (55): the relative gradient that bends a ray of this run and rise as the profile does.</summary>
    public double RayGradient(double distance, double rise)
    {
        double curvature = Curvature(distance);
        double chord = Point.Hypot(distance, rise);
        double sine = Math.Clamp(chord * curvature / 2, -0.99, 0.99);
        double launchCosine = ((Math.Sqrt(1 - (sine * sine)) * distance) - (sine * rise)) / chord;
        return curvature / Math.Max(launchCosine, 0.01); // The method has no rays that leave vertically.
    }
}
