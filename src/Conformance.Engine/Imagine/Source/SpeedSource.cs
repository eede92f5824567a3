using Conformance.Model;

namespace Conformance.Engine.Imagine.Source;

/// <summary>Noise that grows with lg(v/v₀): braking (4.18) and aerodynamic noise (4.22).</summary>
internal sealed record SpeedSource(BandLevels Levels, double Speed, Func<int, double> Exponent, Heights Heights)
{
    public IEnumerable<Contribution> Contributions(string name, double speed) =>
        Heights.Share(name, Levels.Plus(band => Exponent(band) * Math.Log10(speed / Speed)));
}

/// <summary>Brake squeal (4.19), with its duty factor.</summary>
internal sealed record BrakeSqueal(BandLevels Levels, double Duty, double BelowSpeed)
{
    public BandLevels Pressure(double speed) => speed < BelowSpeed ? Levels.Plus(Decibels.FromEnergy(Duty)) : BandLevels.Silence;
}

/// <summary>Curve squeal (4.21), with its likelihood.</summary>
internal sealed record CurveSqueal(BandLevels Levels, double Occurrence, double Speed, double Radius)
{
    /// <summary>Table 4.3: from this radius on, in m, nothing squeals.</summary>
    public const double MaxRadius = 1000;

    /// <summary>§4.3.4: below this radius, in m, a curve counts as points.</summary>
    public const double MaxPointsRadius = 100;

    public BandLevels Pressure(double speed, double radius) => Levels
        .Plus(Decibels.FromEnergy(Occurrence))
        .Plus((20 * Math.Log10(speed / Speed)) - (20 * Math.Log10(radius / Radius)));

    public bool IsFarFromReference(double speed, double radius) =>
        !Levels.IsSilent && Occurrence > 0 && (speed / Speed is < 0.1 or > 10 || radius / Radius is < 0.1 or > 10);
}
