using Conformance.Engine.Cnossos.Source.Input;
using Conformance.Engine.Cnossos.Source.Rail;
using Conformance.Engine.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Source.DropIn;

/// <summary>The reference console's <c>-rail</c>.</summary>
internal sealed class RailProgram(Edition edition, TextWriter output, TextWriter errors) : SourceProgram(edition, output, errors)
{
    public const string Root = "CNOSSOS_Rail_Input";

    private RailCatalogue? catalogue;

    protected override string Kind => "rail";

    protected override string Done => "done";

    /// <summary>The reference program calls the idling result a point source, although it too is a power a metre.</summary>
    public static string SourceType(bool idling) => idling ? "PointSource" : "LineSource";

    protected override void LoadCatalogue(string? folder, InputProblems problems) =>
        catalogue = LoadOrBundled<RailCatalogue>(folder, problems);

    protected override SourceResult Evaluate(XmlField root, TextWriter progress, InputProblems problems)
    {
        if (!root.Name.Equals(Root, StringComparison.OrdinalIgnoreCase))
        {
            throw root.Error($"the root element must be {Root}."
                + (root.Optional("RoadSegment") is null ? "" : " This looks like a road input: use -road."));
        }

        if (root.Optional("version")?.Text() is not "V1.0" and var version)
        {
            problems.Warn(root.Message($"has the unexpected version '{UserText.Truncate(version ?? "")}'. It is read as V1.0."));
        }

        bool test = root.Optional("Test")?.Boolean() ?? false;
        RailSection section = RailReader.Read(root, Edition, catalogue!, problems);
        RailReader.RequireEmission(section, root, problems);

        // The reference lists every entry once for each source height.
        foreach (RailVehicle vehicle in section.Vehicles.Concat(section.Vehicles))
        {
            progress.WriteLine(
                $"Calculating vehicle '{UserText.Truncate(vehicle.Description, 1000)}', ref={UserText.Truncate(vehicle.Id)}");
        }

        var emission = new RailEmission(section, section.Source, section.Idling);
        string? csv = test ? RailTestCsv.Write(section) : null;
        return new(emission.Height, emission.Result().Octaves, SourceType(section.Idling), "FreeField", csv);
    }
}
