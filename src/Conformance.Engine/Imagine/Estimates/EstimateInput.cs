using Conformance.Engine.Input;
using Conformance.Model;

namespace Conformance.Engine.Imagine.Estimates;

/// <summary>One spectrum of a pass-by, over its transit time.</summary>
/// <param name="Levels">The sound pressure at 7.5 m or, if <see cref="IsVibration"/>, the rail's velocity.</param>
/// <param name="Speed">km/h.</param>
/// <param name="AxleDensity">Axles a metre.</param>
internal sealed record MeasuredPassBy(BandLevels Levels, double Speed, double AxleDensity, InputPlace Place)
{
    public bool IsVibration { get; init; }

    public double AxleLevel => Decibels.FromEnergy(AxleDensity);
}

/// <summary>The input of <c>imagine/roughness</c>.</summary>
internal sealed record RoughnessInput(MeasuredPassBy[] PassBys)
{
    /// <summary>The total transfer function, or the track's and the vehicle's. Needed for sound.</summary>
    public BandLevels[] Transfers { get; init; } = [];

    /// <summary>Needed for vibration.</summary>
    public (BandLevels DecayRate, BandLevels A2)? Rail { get; init; }

    /// <summary>If it is known, it is taken from the total to give the wheels' roughness.</summary>
    public BandLevels? RailRoughness { get; init; }

    /// <summary>The bands to answer in. Null for all that the pass-bys cover.</summary>
    public (int Band, InputPlace Place)[]? Wavelengths { get; init; }
}

/// <summary>The input of <c>imagine/split</c>: a total transfer function, or a pass-by to find it from.</summary>
/// <param name="Place">That of the total or the pass-by.</param>
internal sealed record SplitInput(BandLevels? Total, (MeasuredPassBy PassBy, BandLevels Roughness)? Measured, InputPlace Place)
{
    /// <summary>The track's transfer function, if it is known.</summary>
    public (BandLevels Levels, InputPlace Place)? Track { get; init; }
}
