using Conformance.Model;

namespace Conformance.Harness.Rules;

internal enum Role
{
    /// <summary>Judged, and the case is <c>missing</c> without it.</summary>
    Required,

    /// <summary>Judged when answered.</summary>
    Optional,

    /// <summary>Shown, never judged.</summary>
    Shown,
}

/// <summary>The limits, in dB either way, on one quantity or on each of its bands.</summary>
/// <param name="Quantity">Its name in an answer's levels.</param>
/// <param name="Role">Whether it counts towards the verdict.</param>
/// <param name="Pass">A larger deviation needs attention. For a shown quantity it is only a guide, or null.</param>
/// <param name="Fail">A larger deviation fails; null if none does.</param>
/// <param name="DipShift">Whether a ground dip may move by up to one band.</param>
internal sealed record Tolerance(string Quantity, Role Role, double? Pass = null, double? Fail = null, bool DipShift = false)
{
    /// <summary>Covers the rounding of a subtraction, so that 40.4 - 39.4 is exactly on a limit of 1 dB.</summary>
    public const double Slack = 1e-9;

    public static bool IsWithin(double deviation, double? limit) => limit is null || Math.Abs(deviation) <= limit + Slack;

    public Verdict Judge(double deviation) =>
        IsWithin(deviation, Pass) ? Verdict.Pass : IsWithin(deviation, Fail) ? Verdict.Attention : Verdict.Fail;

    public string Describe() => this switch
    {
        { Role: Role.Shown } or { Pass: null } => "shown, not judged",
        { Fail: { } fail } when fail == Pass => $"pass within {Words.Number(fail)} dB, else fail",
        { Pass: { } pass, Fail: { } fail } =>
            $"pass within {Words.Number(pass)} dB{OrShift}, fail beyond {Words.Number(fail)} dB",
        { Pass: { } pass } => $"pass within {Words.Number(pass)} dB{OrShift}, else attention",
    };

    private string OrShift => DipShift ? " or by a dip shift" : "";
}
