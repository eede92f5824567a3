using Conformance.Adapters.Plugins;
using Conformance.Cli;
using Conformance.Harness.Suites;
using Conformance.Methods;

if (args is [PluginProgram.HostArgument, var plugin])
{
    return PluginHost.Main([plugin]);
}

// Another core can read the cases while this one parses the command line.
if (args is ["run", ..] && !Array.Exists(args, word => word.Split('=')[0] is "--suite" or "--case"))
{
    BundledSuites.StartLoading(AllFamilies.List);
}

return Application.Run(args, Terminal.OfProcess());
