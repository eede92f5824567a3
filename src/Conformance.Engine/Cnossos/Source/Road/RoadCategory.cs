namespace Conformance.Engine.Cnossos.Source.Road;

/// <summary>The coefficients of one vehicle category. A term that the category does not have is null.</summary>
internal sealed record RoadCategory(
    Coefficients? Rolling, TableRow? TemperatureCoefficients, Coefficients? Propulsion, Coefficients? Studs, Gradient? Gradient);

/// <summary>A level at the reference speed, A, and how it grows with speed, B, in octaves.</summary>
internal sealed record Coefficients(TableRow A, TableRow B);

/// <summary>What a junction adds to rolling and to propulsion noise at the junction itself, in dB.</summary>
internal sealed record JunctionCoefficients(double Rolling, double Propulsion);

/// <summary>The effect of a slope on propulsion noise, equations III-13 to III-16.</summary>
internal sealed record Gradient(GradientBranch Downhill, GradientBranch Uphill)
{
    public double Correction(double slope, double speed) =>
        slope < Downhill.Threshold ? Downhill.Correction(-slope, speed)
        : slope > Uphill.Threshold ? Uphill.Correction(slope, speed)
        : 0;
}

/// <summary>One side of <see cref="Gradient"/>. Without <paramref name="A3"/> speed plays no part.</summary>
internal sealed record GradientBranch(double Threshold, double A1, double A2, double? A3)
{
    private const double MaxSlope = 12;

    // The programming guide prints a minus before a1, but its catalogue holds a1 as a negative number.
    public double Correction(double steepness, double speed) =>
        (Math.Min(MaxSlope, steepness) + A1) / A2 * (A3 is { } a3 ? (speed - a3) / 100 : 1);
}

/// <summary>What a surface does to one category: alpha in octaves, and beta.</summary>
internal sealed record SurfaceCorrection(TableRow A, double B)
{
    public static SurfaceCorrection None { get; } = new(new(new double[BandCount.Octaves]), 0);
}

/// <summary>A road surface. A category that it leaves out has no correction.</summary>
/// <remarks>The speeds in km/h are those that its corrections are stated for. They change no level.</remarks>
internal sealed record RoadSurface(Dictionary<string, SurfaceCorrection> Categories, double MinSpeed, double MaxSpeed)
{
    public SurfaceCorrection this[string category] => Categories.GetValueOrDefault(category, SurfaceCorrection.None);

    public bool Equals(RoadSurface? other) =>
        other is not null && Categories.Keys.Concat(other.Categories.Keys).All(category => this[category] == other[category]);

    public override int GetHashCode() => 0;
}
