using NUnit.Framework;

namespace Conformance.NUnit;

/// <summary>Derive from this to get one test for each selected case, and afterwards run.json and the reports.</summary>
/// <remarks>
/// Relative paths start at the test project's folder, and the reports go to <c>reports/</c> and the class's name under it.
/// A case that needs attention is a warning, and a known deviation is ignored with its reason.
/// </remarks>
/// <example>
/// <code>
/// public class Propagation : ConformanceTests
/// {
///     protected override ConformanceRun Run => new(() => new AcmeAdapter()) { Suites = ["cnossos-propagation"] };
/// }
/// </code>
/// </example>
[Category("Conformance")]
public abstract class ConformanceTests
{
    /// <summary>The software and its cases. It is read while tests are discovered, before any set-up has run.</summary>
    protected abstract ConformanceRun Run { get; }

    /// <summary>Starts the software. NUnit calls this.</summary>
    [OneTimeSetUp]
    public void StartConformanceRun() => FixtureRun.Of(GetType()).Start();

    /// <summary>Asks one case and judges its answer. NUnit calls this.</summary>
    /// <param name="id">The case's id.</param>
    [CaseSource]
    public void Case(string id) => FixtureRun.Of(GetType()).Test(id);

    /// <summary>Writes the record and the reports of the cases that were run. NUnit calls this.</summary>
    [OneTimeTearDown]
    public void FinishConformanceRun() => FixtureRun.Of(GetType()).Finish();

    internal ConformanceRun ReadRun() => Run;
}
