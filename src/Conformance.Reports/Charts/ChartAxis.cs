using Conformance.Model;

namespace Conformance.Reports.Charts;

internal enum AxisKind
{
    Linear,
    Logarithmic,
    Bands,
}

/// <summary>One axis of a chart. It spans the data, rounded outward.</summary>
internal sealed record ChartAxis
{
    private ChartAxis(string title, AxisKind kind) => (Title, Kind) = (title, kind);

    /// <summary>The quantity and its unit, such as "Frequency, Hz".</summary>
    public string Title { get; }

    public AxisKind Kind { get; }

    /// <summary>The nominal values of a band axis, from left to right.</summary>
    public IReadOnlyList<double> BandValues { get; private init; } = [];

    /// <summary>Values that the axis spans whatever the data, such as 0.</summary>
    public IReadOnlyList<double> Includes { get; init; } = [];

    /// <summary>Whether the largest value comes first, as with wavelengths.</summary>
    public bool IsReversed { get; init; }

    public static ChartAxis Linear(string title) => new(title, AxisKind.Linear);

    /// <summary>Points at or below zero are left out.</summary>
    public static ChartAxis Logarithmic(string title) => new(title, AxisKind.Logarithmic);

    /// <summary>Evenly spaced bands in the order given. A point's coordinate is its band's index.</summary>
    public static ChartAxis Bands(string title, IReadOnlyList<double> values) =>
        new(title, AxisKind.Bands) { BandValues = values };
}
