namespace Conformance.Engine.Cnossos.Source.Rail;

/// <summary>What roughness is interpolated against: λ, lg λ or 1/λ.</summary>
internal enum RoughnessAxis
{
    Wavelength,
    Log,
    Frequency,
}

/// <summary>Whether rail, wheel and contact filter are interpolated before or after they are combined.</summary>
internal enum RoughnessOrder
{
    Each,
    FilterInLevels,
    Total,
}

/// <summary>The wavelengths that the rows of a table stand for.</summary>
internal enum RoughnessGrid
{
    Nominal,
    Printed,
    PrintedWheels,
    Exact,
}

/// <summary>
/// A choice for each point that the law leaves open in the rail source. The default is the reference program's.
/// </summary>
internal readonly record struct RailReadings
{
    // An option's values are in the order of its enum.
    private static readonly EngineOption MeanOption = new(
        "roughness-mean", "CNOSSOS rail: roughness between two wavelengths is a mean of levels or energies.",
        "levels", "energies");

    private static readonly EngineOption AxisOption = new(
        "roughness-axis", "CNOSSOS rail: that mean is linear in wavelength, its logarithm or frequency.",
        "wavelength", "log", "frequency");

    private static readonly EngineOption OrderOption = new(
        "roughness-order", "CNOSSOS rail: it is taken of each table, with the contact filter in levels, or of their total.",
        "each", "filter-in-levels", "total");

    private static readonly EngineOption GridOption = new(
        "roughness-grid", "CNOSSOS rail: wavelengths are nominal, as the law prints them (for all tables or wheels), or exact.",
        "nominal", "printed", "printed-wheels", "exact");

    private static readonly EngineOption DipoleOption = new(
        "traction-dipole", "CNOSSOS rail: whether traction noise has the horizontal directivity.", "yes", "no");

    private static readonly EngineOption AerodynamicOption = new(
        "aerodynamic-250", "CNOSSOS rail: aerodynamic noise from 200 to 250 km/h.", "included", "omitted");

    private static readonly EngineOption RadiusOption = new(
        "radius-ends", "CNOSSOS rail, 2015: curves of exactly 300 and 500 m take the lower or higher squeal.", "lower", "higher");

    /// <summary>Named as the suites name their open readings. An input hangs on one if a choice moves its levels.</summary>
    public static EngineOption[] Options { get; } =
        [MeanOption, AxisOption, OrderOption, GridOption, DipoleOption, AerodynamicOption, RadiusOption];

    public bool AveragesEnergies { get; init; }

    public RoughnessAxis Axis { get; init; }

    public RoughnessOrder Order { get; init; }

    public RoughnessGrid Grid { get; init; }

    public bool OmitsTractionDipole { get; init; }

    public bool OmitsAerodynamicUpTo250 { get; init; }

    public bool RadiusEndsTakeHigherSqueal { get; init; }

    /// <summary>The reference edition is a program, which leaves nothing open.</summary>
    public static RailReadings Of(EngineOptions options, Edition edition)
    {
        int Chosen(EngineOption option) => Array.IndexOf(option.Values, options[option]);

        var grid = (RoughnessGrid)Chosen(GridOption);
        return edition == Edition.Reference ? default : new()
        {
            AveragesEnergies = Chosen(MeanOption) > 0,
            Axis = (RoughnessAxis)Chosen(AxisOption),
            Order = (RoughnessOrder)Chosen(OrderOption),

            // 2021 prints the odd wavelengths in the wheels' table alone.
            Grid = edition == Edition.Law2021 && grid == RoughnessGrid.Printed ? RoughnessGrid.PrintedWheels : grid,
            OmitsTractionDipole = Chosen(DipoleOption) > 0,
            OmitsAerodynamicUpTo250 = Chosen(AerodynamicOption) > 0,
            RadiusEndsTakeHigherSqueal = Chosen(RadiusOption) > 0,
        };
    }
}
