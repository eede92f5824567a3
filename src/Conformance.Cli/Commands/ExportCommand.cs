using System.CommandLine;
using Conformance.Exchange.Kits;
using Conformance.Harness;
using Conformance.Harness.Suites;

namespace Conformance.Cli.Commands;

internal static class ExportCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command(
            "export", "Write a vendor's kit: every input, an empty results template, and the scenes as GeoJSON and DXF.");
        var selection = new SelectionOptions(command);
        var catalogue = new CatalogueOptions(command);
        Option<string> output = Options.Out(
            "kit", "The folder for the kit. A file that you have changed there is never overwritten.");
        command.Add(output);
        command.SetAction(parsed =>
        {
            Catalogue cases = catalogue.Open(parsed);
            Selection selected = selection.Read(parsed);
            Plan plan = selected.WithoutOptionalSuites(cases).Apply(cases);
            string folder = parsed.GetValue(output)!;
            KitFolder.Write(folder, Kit.Build(plan, terminal.Warn));
            if (!selected.HasPatterns)
            {
                terminal.Error.WriteLine(cases.DescribeOptionalSuites());
            }

            int code = selection.MentionGaps(parsed, cases, plan, "not in the kit", terminal);
            terminal.Out.WriteLine(
                $"Exported {Words.Plural(plan.Cases.Count, "case")}. Start with {Path.Join(folder, Kit.Readme)}.");
            return code;
        });
        return command;
    }
}
