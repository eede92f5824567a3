using Conformance.Harness.Records;
using Conformance.Harness.Running;
using Conformance.Model;
using Conformance.Running;

namespace Conformance;

/// <summary>Which cases to run on which software, how to gate them and where to report. Each is an option of the tool.</summary>
/// <example>
/// <code>
/// RunResult result = new ConformanceRun(() => new AcmeAdapter()) { Suites = ["cnossos-propagation"] }.Run();
/// </code>
/// </example>
public sealed record ConformanceRun
{
    /// <summary>Tests software in this process.</summary>
    /// <param name="createAdapter">Called once for each job, and again after an instance has thrown or hung.</param>
    public ConformanceRun(Func<IAdapter> createAdapter)
    {
        ArgumentNullException.ThrowIfNull(createAdapter);
        CreateAdapter = createAdapter;
    }

    /// <summary>
    /// Tests what <c>--adapter</c> can name, such as <c>bundled</c>, <c>results:FILE</c> or <c>process:COMMAND</c>.
    /// </summary>
    public ConformanceRun(string adapter)
    {
        ArgumentNullException.ThrowIfNull(adapter);
        Adapter = adapter;
    }

    /// <summary>Suites by id or glob. With neither these nor <see cref="Cases"/>, the tool's default selection.</summary>
    public IReadOnlyList<string> Suites { get; init; } = [];

    /// <summary>Cases by id, glob or leading segments, such as <c>nord2000-practice/straight</c>.</summary>
    public IReadOnlyList<string> Cases { get; init; } = [];

    /// <summary>One part of a split run, such as <c>2/4</c>; null for the whole.</summary>
    public string? Shard { get; init; }

    /// <summary>
    /// The folder of the publisher's Nord2000 workbooks; null for those that <c>conformance fetch</c> has cached.
    /// </summary>
    public string? Workbooks { get; init; }

    /// <summary>Your own cases: each a suite's folder, or a folder of them.</summary>
    public IReadOnlyList<string> CaseFolders { get; init; } = [];

    /// <summary>How many cases run at once, from 1 to 256; null for one, or every core for the bundled engine.</summary>
    public int? Jobs { get; init; }

    /// <summary>The time limit for one case; two minutes by default.</summary>
    public TimeSpan Timeout { get; init; } = RunSettings.DefaultTimeout;

    /// <summary>Names the product where the adapter cannot, as with a results file.</summary>
    public string? ProductName { get; init; }

    /// <summary>The product's version, likewise.</summary>
    public string? ProductVersion { get; init; }

    /// <summary>The dB that the receiver's own façade adds, in software that cannot leave it out. The sign is ignored.</summary>
    public double FacadeCorrection { get; init; }

    /// <summary>What else fails the run, and what is excused.</summary>
    public GateOptions Gate { get; init; } = new();

    /// <summary>Where run.json and the reports go; null to write nothing.</summary>
    public string? OutputFolder { get; init; }

    /// <summary>Whether to render Allure's page too, which needs Node.js and Allure 3.</summary>
    public bool RenderAllure { get; init; }

    /// <summary>Where relative paths start, and where an adapter's program runs; null for the current folder.</summary>
    public string? BaseFolder { get; init; }

    /// <summary>Takes each message that does not stop the run, possibly on another thread.</summary>
    public Action<string>? OnWarning { get; init; }

    internal Func<IAdapter>? CreateAdapter { get; }

    internal string? Adapter { get; }

    /// <summary>Asks the software every selected case, judges and gates its answers, and writes the reports.</summary>
    /// <param name="cancellation">Ends the run early. The cases that are left are recorded as missing.</param>
    /// <exception cref="ConformanceException">An option or an input is wrong, so nothing was judged.</exception>
    public RunResult Run(CancellationToken cancellation = default) => Run(null, cancellation);

    /// <param name="showProgress">Given the number of cases, returns what to call after each.</param>
    /// <param name="cancellation">Ends the run early.</param>
    internal RunResult Run(Func<int, Action<CaseRecord>>? showProgress, CancellationToken cancellation) =>
        RunFolder.Guard(PathOf(OutputFolder), () =>
        {
            using var session = new RunSession(this, cancellation);
            session.Start();
            session.AskAll(showProgress?.Invoke(session.Plan.Cases.Count));
            return session.Finish();
        });

    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(path))]
    internal string? PathOf(string? path) => path is null ? null : Path.Combine(BaseFolder ?? "", path);
}
