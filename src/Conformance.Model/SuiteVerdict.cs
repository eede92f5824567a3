namespace Conformance.Model;

/// <summary>The verdict on a whole suite, from best to worst.</summary>
public enum SuiteVerdict
{
    /// <summary>Every case passed.</summary>
    Conforms,

    /// <summary>Every case is acceptable, but something needs attention.</summary>
    ConformsWithAttention,

    /// <summary>No case failed, but some case of the whole suite was not judged or not selected.</summary>
    Incomplete,

    /// <summary>A case failed.</summary>
    DoesNotConform,
}
