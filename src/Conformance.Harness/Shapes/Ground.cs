namespace Conformance.Harness.Shapes;

/// <summary>What the ground is like, by whichever measure the method uses.</summary>
/// <param name="Text">That measure as the input spells it, such as <c>12.5</c> or the name of a class.</param>
internal sealed record Ground(string Text)
{
    /// <summary>In kNs/m⁴.</summary>
    public double? FlowResistivity { get; init; }

    /// <summary>G, from 0 for hard ground to 1 for porous.</summary>
    public double? Factor { get; init; }

    /// <summary>In metres.</summary>
    public double Roughness { get; init; }
}
