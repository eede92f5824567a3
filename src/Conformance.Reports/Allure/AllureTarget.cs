using Conformance.Reports.Statements;

namespace Conformance.Reports.Allure;

/// <summary>How a test fixture's Allure results stand among those of other tests.</summary>
/// <param name="Folder">A folder that other tests write to as well; null for the run's own.</param>
/// <param name="Owner">The fixture's name. A run replaces only the results of its own fixture.</param>
/// <param name="Labels">Further labels for every result.</param>
internal sealed record AllureTarget(string? Folder, string Owner, IReadOnlyList<Fact> Labels);
