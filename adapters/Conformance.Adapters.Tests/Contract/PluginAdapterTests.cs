using System.Globalization;
using System.Runtime.Loader;
using Conformance.Adapters.Plugins;
using Conformance.Engine;
using Conformance.Model;

namespace Conformance.Adapters.Tests.Contract;

internal sealed class PluginAdapterTests : AdapterContract
{
    private static readonly string Self = typeof(PluginAdapterTests).Assembly.Location;

    [TestCase("crash", "InvalidOperationException: on demand")]
    [TestCase("overflow", "ended with exit code")]
    [TestCase("exit", "ended with exit code 0")]
    [TestCase("short", "8 bands, not")]
    public void Run_Fault_IsThatCasesError(string fault, string message) =>
        ShouldCostOneCase(fault).Message!.ShouldContain(message);

    [Test]
    public void Run_Plugin_HasAnOrdinaryRuntimeAndMayWriteToTheConsole() =>
        ShouldCostOneCase("runtime", Verdict.Pass).Answers[0].Log.ShouldBe("1,5 1.5 False\nraw\nits own log");

    [Test]
    public void Run_SpectrumWithAGap_IsMissing() => ShouldCostOneCase("gap", Verdict.Missing);

    [TestCase("", "choose its adapter")]
    [TestCase("#Fauly", "Did you mean 'Faulty'?")]
    [TestCase("#Unlicensed", "no licence")]
    public void Run_NoUsableClass_DoesNotStart(string suffix, string message) =>
        ShouldNotStart($"plugin:{Self}{suffix}").ShouldContain(message);

    [Test]
    public void Run_NoUsableFile_DoesNotStart()
    {
        ShouldNotStart($"plugin:{Bench.Folder["none.dll"]}").ShouldContain("no such file");
        ShouldNotStart($"plugin:{Bench.Folder.Write("text.dll", "text")}").ShouldContain("not a .NET assembly");
        ShouldNotStart($"plugin:{typeof(Should).Assembly.Location}").ShouldContain("no class in it implements");
    }

    [Test]
    public void Load_DependencyThatTheToolHasToo_IsThePluginsOwnCopy()
    {
        Type plugin = PluginLoader.Load($"{Self}#Faulty");

        var engine =
            AssemblyLoadContext.GetLoadContext(plugin.Assembly)!.LoadFromAssemblyName(typeof(BundledEngine).Assembly.GetName());

        engine.ShouldNotBeSameAs(typeof(BundledEngine).Assembly);
        plugin.GetInterfaces().ShouldBe([typeof(IAdapter)]);
    }

    protected override string Spec(string[] faults) => $"plugin:{Self}#{nameof(Faulty)}";

    internal sealed class Faulty : IAdapter
    {
        public AdapterInfo Info { get; } = new("Faulty", "1");

        public Answer Calculate(Request request, CancellationToken cancellation)
        {
            string? fault = request.Input.GetProperty("surface").GetString();
            if (fault == "runtime")
            {
                bool hasToolsSettings = AppContext.TryGetSwitch("System.IO.DisableFileLocking", out _);
                Console.WriteLine($"{1.5.ToString(new CultureInfo("da-DK"))} {1.5} {hasToolsSettings}{Console.ReadLine()}");
                Console.OpenStandardOutput().Write("raw\n"u8);
            }

            if (fault == "exit")
            {
                Environment.Exit(0);
            }

            return Answer.FromLevels(new Dictionary<string, Level>
            {
                ["Lw"] = Level.PartialSpectrum(fault switch
                {
                    "crash" => throw new InvalidOperationException("on demand"),
                    "overflow" => [Endless(1)],
                    "nan" => [1, 2, 3, 4, 5, 6, 7, double.NaN],
                    "gap" => [1, 2, 3, 4, 5, 6, 7, null],
                    "short" => [1, 2, 3],
                    _ => [1, 2, 3, 4, 5, 6, 7, 8],
                }),
            }).WithLog("its own log");
        }

        private static double Endless(double depth) => Math.Sqrt(Endless(depth + 1));
    }

    internal sealed class Unlicensed : IAdapter
    {
        public Unlicensed() => throw new InvalidOperationException("no licence");

        public AdapterInfo Info => throw new NotSupportedException();

        public Answer Calculate(Request request, CancellationToken cancellation) => throw new NotSupportedException();
    }
}
