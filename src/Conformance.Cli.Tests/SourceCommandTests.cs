using System.Diagnostics;
using Conformance.Testing;

namespace Conformance.Cli.Tests;

internal sealed class SourceCommandTests
{
    private static string Road => Repository.File("native/examples/road.xml");

    [Test]
    public void Source_WritesTheRoadGuidesResultInTheReferenceEdition()
    {
        using var folder = new ScratchFolder();

        Tool.Run("source", "-road", Road, folder["out.xml"]).ShouldExit(0).Out.ShouldContain("Edition: reference");

        File.ReadAllText(folder["out.xml"]).ShouldContain(">100.453 96.5707 97.8799 96.6258 92.0067 89.1109 85.3534 80.9168<");
        File.ReadAllText(folder["out.csv"]).ShouldStartWith("Sep=\t");
    }

    [Test]
    public void Source_TakesAnEdition()
    {
        using var folder = new ScratchFolder();

        Tool.Run("source", "--edition", "2021", "-rail", Repository.File("native/examples/rail.xml"), folder["out.xml"])
            .ShouldExit(0);

        File.ReadAllText(folder["out.xml"]).ShouldContain("Edition: 2021");
    }

    [TestCase("")]
    [TestCase("a.xml b.xml")]
    [TestCase("-road a.xml")]
    [TestCase("-road -rail a.xml b.xml")]
    [TestCase("-road a.xml b.xml c.xml")]
    [TestCase("-road a.xml b.xml --edition 2020")]
    public void Source_WrongUsageExitsWith2(string words) =>
        Tool.Run(["source", .. words.Split(' ', StringSplitOptions.RemoveEmptyEntries)])
            .ShouldExit(2).Error.ShouldStartWith("error: ");

    [TestCase("-industry", "Industrial sources are not implemented")]
    [TestCase("-Road", "Did you mean '-road'?")]
    public void Source_NamesAnUnknownSwitch(string word, string message) =>
        Tool.Run("source", word, "a.xml", "b.xml").ShouldExit(2).Error.ShouldContain(message);

    [Test]
    public void Source_BadInputOrCatalogueExitsWith1AndKeepsTheOldOutput()
    {
        using var folder = new ScratchFolder();
        string output = folder.Write("out.xml", "old");

        Tool.Run("source", "-road", folder["none.xml"], output).ShouldExit(1).Error.ShouldContain("no such file");
        Tool.Run("source", "-rail", Road, output).ShouldExit(1).Error.ShouldContain("looks like a road input");
        Tool.Run("source", "-road", Road, output, "--catalogues", folder.Path)
            .ShouldExit(1).Error.ShouldContain("has no CNOSSOS_Road_Params.xml");

        File.ReadAllText(output).ShouldBe("old");
    }

    [Test]
    public void Source_UnwritableOutputExitsWith2()
    {
        using var folder = new ScratchFolder();
        string input = folder.Write("in.xml", File.ReadAllText(Road));

        Tool.Run("source", "-road", input, folder["none/out.xml"]).ShouldExit(2).Error.ShouldContain("no such folder");
        Tool.Run("source", "-road", input, input).ShouldExit(2).Error.ShouldContain("it is the input file");
    }

    [TestCase("v1.0/out", "v1.0/out.csv")]
    [TestCase("v1.0/out.csv", "v1.0/out.test.csv")]
    public void Source_PutsTheTestFileBesideTheResultAndNeverOverIt(string output, string csv)
    {
        using var folder = new ScratchFolder();

        Tool.Run("source", "-road", Road, folder.Write(output, "")).ShouldExit(0);

        File.ReadAllText(folder[output]).ShouldStartWith("<?xml");
        File.ReadAllText(folder[csv]).ShouldStartWith("Sep=");
    }

    [Test]
    public void Source_ReadsTheCataloguesOfTheCurrentFolder()
    {
        using var folder = new ScratchFolder();
        folder.Write(
            "CNOSSOS_Road_Surfaces.xml",
            """<RoadSurfaceParameters><RoadSurfaces><Surface ID="own"/></RoadSurfaces></RoadSurfaceParameters>""");
        folder.Write("in.xml", File.ReadAllText(Road).Replace("NL01", "own"));

        string[] words = [Tool.AssemblyPath, "source", "-road", "in.xml", "out.xml"];
        using Process tool = Process.Start(new ProcessStartInfo("dotnet", words)
        {
            WorkingDirectory = folder.Path,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;

        tool.StandardOutput.ReadToEnd().ShouldContain("Catalogues: those in the current folder");
        tool.WaitForExit();
        tool.ExitCode.ShouldBe(0);
    }
}
