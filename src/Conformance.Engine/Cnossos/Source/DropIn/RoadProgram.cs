using Conformance.Engine.Cnossos.Source.Input;
using Conformance.Engine.Cnossos.Source.Road;
using Conformance.Engine.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Source.DropIn;

/// <summary>The reference console's <c>-road</c>.</summary>
internal sealed class RoadProgram(Edition edition, TextWriter output, TextWriter errors) : SourceProgram(edition, output, errors)
{
    private RoadCatalogue? catalogue;

    protected override string Kind => "road";

    protected override string Done => "is done";

    protected override void LoadCatalogue(string? folder, InputProblems problems) =>
        catalogue = LoadOrBundled<RoadCatalogue>(folder, problems);

    protected override SourceResult Evaluate(XmlField root, TextWriter progress, InputProblems problems)
    {
        XmlField input = root.Optional("RoadSegment") ?? throw root.Error(
            "RoadSegment is missing." + (root.Name == RailProgram.Root ? " This looks like a rail input: use -rail." : ""));
        if (root.Name != "SourceDefinition")
        {
            problems.Warn(root.Message("is an unexpected root element. A road input has SourceDefinition."));
        }

        bool test = WantsTestCsv(input.Optional("Test"), problems);
        RoadSegment road = RoadReader.Read(input, Edition, catalogue!, problems);
        double[] octaves = new RoadEmission(road).Octaves;
        return new(road.Height, octaves, "LineSource", "HemiSpherical", test ? RoadTestCsv.Write(road, octaves) : null);
    }

    private static bool WantsTestCsv(XmlField? test, InputProblems problems)
    {
        string text = test?.Text() ?? "false";
        if (text is not ("true" or "1" or "false" or "0"))
        {
            problems.Warn(
                test!.Message(
                    $"'{UserText.Truncate(text)}' counts as true, as in the reference program. Only false and 0 do not."));
        }

        return text is not ("false" or "0");
    }
}
