using System.Text.Json;
using System.Xml.Linq;
using ClosedXML.Excel;
using Conformance.Engine.Imagine.Library;
using Conformance.RailMeasurement.Database;
using Conformance.Testing;
using Microsoft.Data.Sqlite;

namespace Conformance.Cli.Tests;

internal sealed class ImagineDatabaseTests
{
    private const string Wheel = "kind,name,1000\nvehicle-transfer,damped,77\n";

    private const string NamedLine = """
        {"track": "Main Line", "traffic": [{"vehicle": "quiet coach", "speed_kmh": 36, "per_hour": 1}]}
        """;

    private static string PassBy => Repository.File("src/Conformance.Cli.Tests/Fixtures/passby/passby-1.json");

    [Test]
    public void Init_StoresTheDefaultsExactly_AndReplacesNoFile()
    {
        using var folder = new ImagineFolder();

        new SourceDatabase(folder.Database).Read().Spectra.Zip(Defaults.Spectra)
            .Count(pair => pair.First.Value.IsSameAs(pair.Second)).ShouldBe(60);
        folder.ShouldRefuse("is there already", "init");
    }

    // At 36 km/h 1 kHz is 1 cm, where disc-smooth, the combination's roughness, is −24.7 dB; the stored wheel has 77 dB.
    [Test]
    public void Format1_StillOpens_AndIsTheDataOfACalculation()
    {
        using var folder = new ImagineFolder();
        File.Copy(ImagineFolder.Fixture("format-1.db"), folder.Database, overwrite: true);

        Step(folder, NamedLine, "rolling_0.5m").ShouldBe(-24.7 + 77 + (10 * Math.Log10(4 / 26.4)), 0.001);
        folder.Run("show", "--name", "damped").ShouldExit(0)
            .Out.ShouldMatch(@"organisation +Acme[\s\S]+1: wheels.csv, by LU at 2026");
        folder.Run("import", ImagineFolder.Fixture("sets-1.json")).ShouldExit(0).Out.ShouldContain("3 there already");
        folder.Import(Wheel.Replace("damped", "new", StringComparison.Ordinal)).ShouldExit(0);
    }

    [TestCase("PRAGMA user_version = 2", "has format 2")]
    [TestCase("PRAGMA application_id = 7; PRAGMA journal_mode = WAL", "is not a source database")]
    [TestCase("DROP TABLE definitions", "cannot be used")]
    [TestCase("ALTER TABLE spectra DROP COLUMN country; ALTER TABLE spectra ADD COLUMN country TEXT", "cannot be used")]
    [TestCase("UPDATE levels SET band = 1100 WHERE band = 1000", "at 1100 Hz is not possible")]
    [TestCase("UPDATE spectra SET name = 'WOOD' WHERE name = 'biblock-soft'", "two records of one kind")]
    public void AnotherFile_IsRefusedUntouched(string change, string message)
    {
        using var folder = new ImagineFolder();
        using (var connection = new SqliteConnection($"Data Source={folder.Database};Pooling=false"))
        {
            connection.Open();
            connection.Execute(change);
        }

        folder.ShouldRefuse(message, "import", folder.Files.Write("wheel.csv", Wheel));
        folder.ShouldRefuse(message, "search");
    }

    [TestCase(0, "is not a source database")]
    [TestCase(9000, "cannot be used")]
    public void ACutFile_IsRefusedUntouched(int length, string message)
    {
        using var folder = new ImagineFolder();
        File.WriteAllBytes(folder.Database, File.ReadAllBytes(folder.Database)[..length]);

        folder.ShouldRefuse(message, "import", folder.Files.Write("wheel.csv", Wheel));
    }

    // The first file is sound, and all but the first fault come to light only after it has been written.
    [TestCase("b.csv", "kind,name,63\nfan,a,80\nfan,b,loud", "line 3, column 3: must be a number")]
    [TestCase("b.csv", "kind,name,63\nfan,a,80\ntrack-transfer,WOOD,50", "differs from the default")]
    [TestCase("b.csv", "kind,name,63\nvehicle-transfer,Damped,50", "comes twice")]
    [TestCase("b.json", """{"vehicles": {"a": {"length": 20, "transfer": "dampd"}}}""", "the vehicle 'a': transfer: there is no")]
    [TestCase("b.json", """{"combinations": [{"vehicle": "a", "track": "b"}]}""", "there is no vehicle named 'a'")]
    public void Import_IsAllOrNothing(string name, string text, string message)
    {
        using var folder = new ImagineFolder();

        folder.ShouldRefuse(message, "import", folder.Files.Write("a.csv", Wheel), folder.Files.Write(name, text));
    }

    [Test]
    public void Import_ReplacesOnlyWhenTold_AndKeepsTheOriginal()
    {
        using var folder = new ImagineFolder();
        string changed = folder.Files.Write("changed.csv", Wheel.Replace("77", "70", StringComparison.Ordinal));
        folder.Import(Wheel).ShouldExit(0);
        folder.Import(Wheel).ShouldExit(0).Out.ShouldContain("0 records added, 0 replaced, 1 there already");
        folder.ShouldRefuse("use --replace", "import", changed);

        folder.Run("import", changed, "--replace", "--as", "MS").ShouldExit(0);

        folder.Imported.ShouldHaveSingleItem().Levels[30].ShouldBe(70);
        folder.Run("show", "--import", "2").ShouldExit(0).Out.ShouldContain("changed.csv, by MS");
        folder.Run("original", "2", folder.Files["back.csv"]).ShouldExit(0);
        File.ReadAllBytes(folder.Files["back.csv"]).ShouldBe(File.ReadAllBytes(changed));
        folder.ShouldRefuse("has no import 1", "original", "1", folder.Files["back.csv"]);
        folder.ShouldRefuse("is the database itself", "original", "2", folder.Database);
    }

    [Test]
    public void Remove_SparesTheDefaults_AndWhatIsInUse()
    {
        using var folder = new ImagineFolder();
        folder.Import(
            ImagineFolder.Example("imagine-database.md", "csv"),
            folder.Files.Write("sets.json", ImagineFolder.Example("imagine-database.md", "json")))
            .ShouldExit(0);
        folder.Run("export", folder.Files["again.json"]).ShouldExit(0);
        folder.Run("import", folder.Files["again.json"]).ShouldExit(0).Out.ShouldContain("3 there already");
        folder.ShouldRefuse("the vehicle 'quiet coach': transfer", "remove", "--name", "damped");
        folder.ShouldRefuse("defaults cannot be removed", "remove", "--name", "wood");
        folder.ShouldRefuse("needs --name or --import", "remove");

        folder.Run("remove", "--name", "*").ShouldExit(0).Out.ShouldContain("4 records removed");

        new SourceDatabase(folder.Database).Read().Spectra.Count.ShouldBe(60);
    }

    // The averages must give back what was heard in a pass-by, here at 1 kHz and 100 km/h, within the pass-bys' scatter.
    [Test]
    public void Import_OfAPassByAnalysis_PredictsItsOwnSound()
    {
        using var folder = new ImagineFolder();

        folder.Run("import", PassBy, "--name", "km12", "--vehicle", "P4mPulnn", "--location", "Lejre").ShouldExit(0);

        NamedSpectrum transfer = folder.Imported.Single(spectrum => spectrum.Kind == SpectrumKind.TotalTransfer);
        (transfer.Levels[30], transfer.Track![11], transfer.Origin.Location).ShouldBe((88.8725, "M", "Lejre"));
        folder.Run("search", "--vehicle", "P*", "--kind", "pass-by").ShouldExit(0).Out.ShouldContain("km12/3");
        const string Line = """
            {"track": {}, "traffic": [{"vehicle": {"length": 72, "axles": 16}, "speed_kmh": 100, "per_hour": 1,
                                       "total_roughness": "km12", "total_transfer": "km12"}]}
            """;
        Step(folder, Line, "Lp_pass_by").ShouldBe(80.36, 0.5);
    }

    [Test]
    public void Import_OfANewerPassByAnalysis_IsRefused()
    {
        using var folder = new ImagineFolder();
        string newer = File.ReadAllText(PassBy).Replace("\"format\": 1", "\"format\": 2", StringComparison.Ordinal);

        folder.ShouldRefuse("format: is newer", "import", folder.Files.Write("passby.json", newer));
    }

    [TestCase("out.csv")]
    [TestCase("out.xlsx")]
    public void UsersText_StaysText_InSqlSvgAndExports(string export)
    {
        string[] names = ["x'); DROP TABLE spectra;--", "=1+1", "-2;@A1", "<b>\"Rød\" & 波</b>", "'quoted", "1.50"];
        using var folder = new ImagineFolder();
        using var other = new ImagineFolder();
        folder.Import("kind,name,description,63\n"
            + string.Concat(names.Select(name => name.Replace("\"", "\"\"", StringComparison.Ordinal))
            .Select(name => $"fan,\"{name}\",\"{name}\nand more\",-5.25\n"))).ShouldExit(0);

        folder.Run("plot", folder.Files["out.svg"], "--kind", "fan").ShouldExit(0);
        folder.Run("export", folder.Files[export]).ShouldExit(0);
        other.Run("import", folder.Files[export]).ShouldExit(0)
            .Out.ShouldContain("6 records added, 0 replaced, 60 there already");

        other.Imported.Select(spectrum => spectrum.Name).ShouldBe(names);
        other.Imported.Zip(folder.Imported).ShouldAllBe(pair => pair.First.IsSameAs(pair.Second));
        names.ShouldBeSubsetOf(XDocument.Load(folder.Files["out.svg"]).Descendants().Select(element => element.Value));
        if (export == "out.csv")
        {
            File.ReadAllText(folder.Files[export]).ShouldNotMatch("[,;]\"?([=@+]|-[^0-9])");
        }
        else
        {
            using var workbook = new XLWorkbook(folder.Files[export]);
            workbook.Worksheet(1).CellsUsed().ShouldAllBe(cell => !cell.HasFormula);
        }
    }

    private static double Step(ImagineFolder folder, string input, string name)
    {
        JsonElement result = ImagineFolder.Results(folder.Run(folder.Files.Write("line.json", input), "--json")).Single();
        return result.GetProperty("intermediate").GetProperty("traffic_1").GetProperty(name)[16].GetDouble();
    }
}
