namespace Conformance.Engine.Nord2000.Road;

/// <summary>One kind of vehicle, and how it is driven.</summary>
/// <param name="Category">1 light, 2 medium or 3 heavy.</param>
/// <param name="Speed">km/h.</param>
internal sealed record VehicleInput(int Category, double Speed)
{
    /// <summary>Counts in category 3 only, as does <see cref="BrakesWithEngine"/>.</summary>
    public double Axles { get; init; } = 4;

    /// <summary>m/s².</summary>
    public double Acceleration { get; init; }

    public bool BrakesWithEngine { get; init; }

    /// <summary>The share with studded tyres. Counts in category 1 only.</summary>
    public double StuddedShare { get; init; }

    /// <summary>Counts in categories 2 and 3.</summary>
    public bool HasHighExhaust { get; init; }
}

/// <summary>A road surface. By default it is dry DAC 12 in Denmark, at least two years old.</summary>
internal sealed record SurfaceInput
{
    public SurfaceType Type { get; init; }

    /// <summary>The largest chips of DAC or SMA, mm.</summary>
    public double ChipSize { get; init; } = 12;

    /// <summary>Years. Null stands for old DAC or SMA, and for a new porous surface.</summary>
    public double? Age { get; init; }

    /// <summary>What a porous or other surface adds to rolling noise when it is new, in dB by band.</summary>
    public (double[] Light, double[] Heavy)? Corrections { get; init; }

    /// <summary>K in dB/°C. Null stands for the usual value of DAC or SMA.</summary>
    public double? TemperatureCoefficient { get; init; }

    public bool IsWet { get; init; }

    /// <summary>Whether the road is in Sweden, Norway or Finland.</summary>
    public bool IsNorthern { get; init; }
}

internal enum SurfaceType
{
    /// <summary>Dense asphalt concrete.</summary>
    Dac,

    /// <summary>Stone mastic asphalt.</summary>
    Sma,
    Porous,
    Other,
}
