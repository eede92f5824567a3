using System.Text;
using Conformance.Engine.Cnossos.Source.DropIn;
using Conformance.Engine.Cnossos.Source.Input;
using Conformance.Model.IO;
using Conformance.Testing;
using CsCheck;
using static Conformance.Engine.Tests.Cnossos.Source.DropInRun;

namespace Conformance.Engine.Tests.Cnossos.Source;

internal sealed class DropInTests
{
    private const string Surfaces = """
        <RoadSurfaceParameters><RoadSurfaces>
          <Surface ID="NL01"/>
          <Surface ID="flawed"><Category Ref="1" A="1 2 3" B="0"/></Surface>
        </RoadSurfaces></RoadSurfaceParameters>
        """;

    [TestCase(100.45312, "100.453")]
    [TestCase(4, "4")]
    [TestCase(0.0001, "0.0001")]
    [TestCase(0.00001, "1e-05")]
    [TestCase(999999.5, "1e+06")]
    [TestCase(-0.0, "-0")]
    [TestCase(double.NegativeInfinity, "-inf")]
    public void Format_WritesAsCDoes(double number, string text) => OutputFiles.Format(number).ShouldBe(text);

    [TestCase("<?xml", "\n  <?xml")]
    [TestCase("<?xml version=\"1.0\"?>", "<?xml version=\"1.0\" encoding=\"UTF-16\"?><!DOCTYPE SourceDefinition>")]
    [TestCase("<Slope>10", "<!-- ---- uphill ---- --><Slope> <![CDATA[1e1]]>")]
    [TestCase("version=\"V1.0\"", "xmlns=\"urn:x\"")]
    public void Run_ReadsXmlAsPeopleWriteIt(string from, string to)
    {
        DropInRun run = Of("road", RoadExample.Replace(from, to));

        (run.Xml, run.Errors).ShouldBe((Of("road", RoadExample).Xml, ""));
    }

    [TestCase("road", "Slope>", "Slop>", "line 8, column 5: Slop: is not known and plays no part")]
    [TestCase("road", "V>", "v>", "v: is read as V")]
    [TestCase("road", "<Slope>", "<Slope>3</Slope><Slope>", "Slope: is repeated. Only the first counts")]
    [TestCase("road", "<Taverage>15</Taverage>", "", "Taverage is missing and counts as 0")]
    [TestCase("road", ">15<", ">288<", "Taverage: is an unlikely mean temperature")]
    [TestCase("road", "<Distance>50</Distance>", "", "Distance is missing and counts as 0")]
    [TestCase("road", "NL01", "nl10", "category '1' runs at 70 km/h, but surface 'NL10' is stated for 30 to 60 km/h")]
    [TestCase("rail", "CurveRadius=", "Turnout=\"true\" CurveRadius=", "Turnout: has no effect before edition 2021")]
    [TestCase("rail", "HorizontalAngle=\"-45\"", "", "HorizontalAngle is missing and counts as 0")]
    [TestCase("rail", "Ref=\"3\"", "Ref=\"15\"", "vehicle '15' has no axle count")]
    [TestCase("rail", "<Idling>false", "<Idling>true", "zeros mean no source, not 0 dB")]
    public void Run_WarnsWhereTheReferenceIsSilentlyWrong(string kind, string from, string to, string warning)
    {
        DropInRun run = Of(kind, (kind == "road" ? RoadExample : RailExample).Replace(from, to));

        run.ExitCode.ShouldBe(0);
        run.Errors.ShouldStartWith("warning: in.xml");
        run.Errors.ShouldContain(warning);
    }

    [Test]
    public void Run_ListsEveryError()
    {
        DropInRun run = Of("road", RoadExample.Replace("NL01", "NL99").Replace(">15<", ">warm<").Replace(">0.5<", ">50<"));

        (run.ExitCode, run.Xml).ShouldBe((1, null));
        run.Errors.TrimEnd().Split('\n').Select(line => line.Split(": ")).Select(parts => (parts[0], parts[2]))
            .ShouldBe([("error", "Ref"), ("error", "Fstud"), ("error", "Taverage")], ignoreOrder: true);
    }

    [Test]
    public void Run_NeverExpandsAnEntity([Values] bool external)
    {
        using var folder = new ScratchFolder();
        string value = external ? $"SYSTEM \"{new Uri(folder.Write("slope.txt", "10"))}\"" : "\"10\"";

        DropInRun run = Of("road", RoadExample
            .Replace("<SourceDefinition", $"<!DOCTYPE SourceDefinition [<!ENTITY s {value}>]><SourceDefinition")
            .Replace("<Slope>10", "<Slope>&s;"));

        (run.ExitCode, run.Xml).ShouldBe((1, null));
        run.Errors.ShouldContain("XML entities are never expanded");
    }

    [TestCase("<a>", 40, "nested deeper than the limit")]
    [TestCase("<a/>", XmlFile.MaxParts, "more than the limit")]
    public void Parse_RefusesWhatIsPastALimit(string part, int count, string message) => Should
        .Throw<InputException>(() => XmlFile.Parse(new StringBuilder("<r>").Insert(3, part, count).ToString(), "in.xml"))
        .Message.ShouldContain(message);

    [Test]
    public void Run_OnDamagedInputGivesFiniteLevelsOrAMessage([Values("road", "rail")] string kind)
    {
        string sound = kind == "road" ? RoadExample : RailExample;
        Gen<string> damage = Gen.OneOf("", "-", "0", "e99", "e-320", ",", "<", "\"", "x");
        Gen.Select(Gen.Int[0, sound.Length - 4], Gen.Int[0, 3], damage).Each(
            200,
            (at, length, text) =>
            {
                DropInRun run = Of(kind, sound.Remove(at, length).Insert(at, text));
                return run.ExitCode == 0
                    ? run.Levels.All(double.IsFinite)
                    : run.Xml is null && run.Errors.Contains("error: in.xml");
            });
    }

    [Test]
    public void Run_NamesALegalEditionInBothFiles()
    {
        DropInRun run = Of("rail", RailExample, "2021");

        run.Out.ShouldContain("Edition: 2021");
        run.Xml!.ShouldEndWith("</CNOSSOS_SourcePower>\n<!-- Edition: 2021 (Delegated Directive (EU) 2021/1226) -->\n");
        run.Csv!.ShouldEndWith("\nEdition:\t2021\n");
    }

    [Test]
    public void Run_KeepsADescriptionInItsCellAsText() =>
        Of("rail", RailExample.Replace("Diesel locomotive", "=1+1&#9;&#10;x")).Csv!.ShouldContain("Ref = 3\t'=1+1  x\n");

    [Test]
    public void Catalogues_OfTheUserTakeThePlaceOfTheBundledOnesFileByFile()
    {
        using var folder = new ScratchFolder();
        folder.Write("cnossos_road_surfaces.XML", Surfaces);

        DropInRun run = Of("road", RoadExample, catalogues: folder.Path);

        run.Levels.ShouldBe(Of("road", RoadExample.Replace("NL01", "0")).Levels);
        run.Errors.ShouldContain("CNOSSOS_Road_Params.xml: no such file. The bundled tables stand in");
        Of("road", RoadExample.Replace("NL01", "NL02"), catalogues: folder.Path).Errors.ShouldContain("no road surface 'NL02'");
        Of("road", RoadExample.Replace("NL01", "flawed"), catalogues: folder.Path).Errors
            .ShouldContain("line 3, column 42: A: must have 8 numbers, not 3");
    }

    [Test]
    public void Catalogues_GiveWayToTheLawWithAWarning()
    {
        using var folder = new ScratchFolder();
        folder.Write("CNOSSOS_Road_Surfaces.xml", Surfaces);

        DropInRun run = Of("road", RoadExample, "2021", folder.Path);

        run.Levels.ShouldBe(Of("road", RoadExample, "2021").Levels);
        run.Errors.ShouldContain("your values play no part, as the law's own tables fix road surface 'NL01'");
    }
}
