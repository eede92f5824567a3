using Conformance.Model;

namespace Conformance.Harness.Diagnosing;

/// <summary>An amount by which all the levels of some cases are off, and the words for what may cause it.</summary>
/// <param name="Size">Answered minus expected, in dB.</param>
/// <param name="Samples">The cases, which may be of several families.</param>
internal sealed record Offset(double Size, IReadOnlyList<Sample> Samples)
{
    private const double NearEnough = 0.35;

    public bool IsDoubledEnergy => IsAbout(3.01);

    public bool IsDoubledPressure => IsAbout(6.02);

    /// <summary>Completes "Look for …".</summary>
    public string WrongTraffic => $"a traffic count or period that is {Factor} times the case's";

    /// <summary>The suspects where the source is traffic, and its family knows no better.</summary>
    public string TrafficSuspects => IsDoubledEnergy
        ? $"3 dB is a factor of two: half space for full space, a lane or source height dropped or doubled, or {WrongTraffic}."
        : IsDoubledPressure
        ? $"6 dB is what a façade behind the receiver adds, or hard ground counted twice; or it is {WrongTraffic}."
        : $"Look for {WrongTraffic}, or a wrong sound power, reference length or time.";

    /// <summary>The suspects where there is no traffic to count.</summary>
    public string EnergySuspects =>
        $"Look for a factor of {Factor} in energy{(IsDoubledEnergy ? ", as between a half and a whole space" : "")}.";

    private string Factor => Words.Number(Math.Round(Decibels.ToEnergy(Math.Clamp(Size, -60, 60)), Size < -10 ? 6 : 2));

    public bool IsOnlyOf(string method) => Samples.All(sample => sample.Record.Case.Method == method);

    private bool IsAbout(double decibels) => Math.Abs(Math.Abs(Size) - decibels) < NearEnough;
}
