namespace Conformance.Harness.Suites;

/// <summary>A loaded suite.</summary>
/// <param name="Info">What a run record keeps of it.</param>
/// <param name="Cases">In the order of <see cref="SuiteInfo.CaseIds"/>.</param>
internal sealed record Suite(SuiteInfo Info, IReadOnlyList<TestCase> Cases)
{
    /// <summary>The content of its cases' <see cref="TestCase.Files"/>, by name.</summary>
    public IReadOnlyDictionary<string, byte[]> Files { get; init; } = new Dictionary<string, byte[]>();

    /// <summary>Those of its caveats that came up in reading the user's files, and that the terminal shows.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}

/// <summary>A suite without its cases' content.</summary>
internal sealed record SuiteInfo
{
    public required string Id { get; init; }

    public required string Title { get; init; }

    /// <summary>Who the figures are owed to.</summary>
    public required string Credits { get; init; }

    /// <summary>Every case of the whole suite, also those that could not be loaded: none can be left out unseen.</summary>
    public required IReadOnlyList<string> CaseIds { get; init; }

    /// <summary>Each provenance that some case has.</summary>
    public required IReadOnlyList<Provenance> Provenances { get; init; }

    /// <summary>The files that its expected values were read from.</summary>
    public required IReadOnlyList<ReferenceFile> References { get; init; }

    /// <summary>Why no run on these references certifies, however well it does; whole sentences.</summary>
    public required IReadOnlyList<string> ReasonsNotToCertify { get; init; }

    /// <summary>The edition of the method or of the test data.</summary>
    public string? Edition { get; init; }

    /// <summary>Where reference files that do not ship with the tool came from, in whole sentences; else null.</summary>
    public string? Origin { get; init; }

    /// <summary>What a reader should know before relying on the verdict; printed on a declaration too.</summary>
    public IReadOnlyList<string> Caveats { get; init; } = [];

    /// <summary>What each open reading of its cases is about, by name.</summary>
    public IReadOnlyDictionary<string, string> Readings { get; init; } = new Dictionary<string, string>();

    /// <summary>What kept some of its cases from being read.</summary>
    public IReadOnlyList<Problem> Problems { get; init; } = [];

    /// <summary>The declaration that a certifying run ends with; null if the suite has none, and so never certifies.</summary>
    public Declaration? Declaration { get; init; }
}
