using System.CommandLine;
using Conformance.Engine.Imagine.Library;
using Conformance.Model.IO;
using Conformance.RailMeasurement.Database;

namespace Conformance.Cli.Commands.Imagine;

/// <summary>The options that pick records, the same for every subcommand that does.</summary>
internal sealed class SearchOptions
{
    private readonly Option<string> kind = Options.Text("--kind", "KIND", "Such as track-transfer, or a pattern: '*roughness'.");
    private readonly Option<string> name = Options.Text("--name", "NAME", "A name, or a pattern with * and ?.");
    private readonly Option<string> text = Options.Text("--text", "TEXT", "A part of the name, the description or the origin.");
    private readonly Option<int?> import = Options.WholeNumber("--import", "N", 1, int.MaxValue, "What came with this import.");

    private readonly Option<string> vehicle =
        Options.Text("--vehicle", "DESCRIPTOR", "What suits this vehicle: F4mSllcn, or a part such as 'L??d*'.");

    private readonly Option<string> track =
        Options.Text("--track", "DESCRIPTOR", "What suits this track: MBMSu6060NMNMu, or a part such as '??W*'.");

    public SearchOptions(Command command)
    {
        foreach (Option option in new Option[] { kind, name, vehicle, track, text, import })
        {
            command.Options.Add(option);
        }
    }

    public static Descriptor? Descriptor(ParseResult parsed, Option<string> option, DescriptorScheme scheme) =>
        parsed.GetValue(option) is { } given
            ? Engine.Imagine.Library.Descriptor.Parse(scheme, given, cause => new InputException($"{option.Name}: {cause}"))
            : null;

    public Search Read(ParseResult parsed) => new()
    {
        Kind = parsed.GetValue(kind),
        Name = parsed.GetValue(name),
        Text = parsed.GetValue(text),
        Import = parsed.GetValue(import),
        Vehicle = Descriptor(parsed, vehicle, DescriptorScheme.Vehicle),
        Track = Descriptor(parsed, track, DescriptorScheme.Track),
    };
}
