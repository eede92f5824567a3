namespace Conformance.Model;

/// <summary>The verdict on a case, a quantity or a band, from best to worst: a case gets the worst that applies.</summary>
public enum Verdict
{
    /// <summary>Within the limits.</summary>
    Pass,

    /// <summary>Acceptable, but far enough off that the cause should be looked for.</summary>
    Attention,

    /// <summary>A judged quantity was not answered.</summary>
    Missing,

    /// <summary>Past a limit.</summary>
    Fail,

    /// <summary>The adapter said that it does not calculate this.</summary>
    Unsupported,

    /// <summary>A crash, a time-out, NaN or a wrong shape.</summary>
    Error,
}
