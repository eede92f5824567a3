namespace Conformance.Engine.Imagine.Source;

/// <summary>The operating conditions that traction noise tells apart (§4.3.2).</summary>
internal enum OperatingCondition
{
    Idling,
    Constant,
    Accelerating,
    Decelerating,
}

internal static class OperatingConditions
{
    /// <summary>In the order of <see cref="OperatingCondition"/>.</summary>
    public static string[] Names { get; } = ["idling", "constant", "accelerating", "decelerating"];
}
