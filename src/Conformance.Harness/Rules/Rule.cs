namespace Conformance.Harness.Rules;

/// <summary>The limits that one request is judged by, and the clause that sets them.</summary>
/// <param name="Clause">Where the limits come from, as reports cite it.</param>
/// <param name="Tolerances">An expected quantity that is not listed is shown, not judged.</param>
internal sealed record Rule(string Clause, IReadOnlyList<Tolerance> Tolerances)
{
    /// <summary>The dB beyond which a single path earns attention; null if paths are not judged.</summary>
    public double? PathLimit { get; init; }

    /// <summary>Whether a vendor's façade correction comes off the answers; null if the rule does not say.</summary>
    public bool? TakesFacadeCorrection { get; init; }

    /// <summary>When a report marks an intermediate value as off. These never change a verdict.</summary>
    public IReadOnlyList<IntermediateTolerance> Intermediates { get; init; } = [];

    public Tolerance For(string quantity) =>
        Tolerances.FirstOrDefault(tolerance => tolerance.Quantity == quantity) ?? new Tolerance(quantity, Role.Shown);
}

/// <summary>Values under one of <paramref name="Keys"/> (any, if empty) may differ by absolute + relative × |expected|.</summary>
internal sealed record IntermediateTolerance(IReadOnlyList<string> Keys, double Absolute, double Relative = 0);
