using Conformance.Harness.Suites;

namespace Conformance.Harness.Rules;

/// <summary>A ground dip that the answer has at another frequency, by no more than RL 18-18 §6 accepts.</summary>
/// <param name="First">The band of the dip's lower rim.</param>
/// <param name="Last">The band of its upper rim.</param>
/// <param name="Shift">In bands; positive is towards higher frequencies.</param>
internal sealed record DipShift(int First, int Last, double Shift)
{
    public bool Covers(int band) => band >= First && band <= Last;

    public string Describe(Axis axis) =>
        $"dip shift of {Words.Number(Math.Abs(Shift))} band {(Shift > 0 ? "up" : "down")} "
        + $"from {axis.Label(First)} to {axis.Label(Last)}";
}
