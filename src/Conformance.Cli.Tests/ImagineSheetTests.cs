using System.Text;
using Conformance.Engine.Imagine.Library;
using Conformance.Model.IO;
using Conformance.RailMeasurement.Sheets;

namespace Conformance.Cli.Tests;

/// <summary>Spreadsheets as people save them.</summary>
internal sealed class ImagineSheetTests
{
    private const string Clean = "kind,name,31.5,1000,1.25\nvehicle-transfer,Rød,64.5,79,\nwheel-roughness,Rød,-2.5,,-12\n";

    [TestCase(Clean, "utf-8")]
    [TestCase(Clean, "utf-16")]
    [TestCase(Clean, "iso-8859-1")]
    [TestCase("kind,name,3.15E+01,1.00E+03\nvehicle-transfer,Rød,6.45E+01,7.90E+01", "utf-8", 1)]
    [TestCase(
        "sep=;\r\nWheels, May\r\n\r\nKIND;Name;31,5;1.000;1,25\r\nVehicle transfer;Rød;64,5;79;\r\n;;\r\n"
            + "wheel_roughness;Rød;−2,5;-;-12",
        "utf-8")]
    [TestCase(
        "name\tkind\t32 Hz\t1 kHz\t31.5 cm\t1.2 cm\nRød\tvehicle-transfer\t64.5 dB\t79\n"
            + "Rød\twheel-roughness\t\t\t-2.5\t-12",
        "utf-16")]
    [TestCase("kind,name,31.5,1000\nvehicle-transfer,Rød,\"64,5\",79\nkind,name,31.5,1000\n", "utf-8", 1)]
    [TestCase("Wheels\nkind;vehicle-transfer;wheel-roughness\nname;Rød;Rød\n31,5;64,5;-2,5\n1000;79\n1,25;;-12", "utf-8")]
    public void Read_GivesTheSameSpectra(string text, string encoding, int count = 2)
    {
        Encoding saved = Encoding.GetEncoding(encoding);

        ShouldBeTheClean(SheetReader.Read("a.csv", [.. saved.GetPreamble(), .. saved.GetBytes(text)], null, Assert.Fail), count);
    }

    [Test]
    public void Read_OfAnOldWorkbook_SaysWhichSheetItPassedOver()
    {
        var warnings = new List<string>();

        ShouldBeTheClean(
            SheetReader.Read("a.xls", File.ReadAllBytes(ImagineFolder.Fixture("by-column.xls")), null, warnings.Add), 2);

        warnings.ShouldHaveSingleItem().ShouldContain("sheet 'Notes'");
    }

    [Test]
    public void Read_OfAPlainTable_TakesTheKindThatIsGiven() =>
        ShouldBeTheClean(SheetReader.Read(
            "a.csv", "Frequency [Hz];Rød\n31,5;64,5\n1000;79"u8.ToArray(), SpectrumKind.VehicleTransfer, Assert.Fail), 1);

    [TestCase("", "holds no spectrum")]
    [TestCase("kind,name,63", "holds no spectrum")]
    [TestCase("name,63\na,80", "line 2, column 1: the spectrum has no kind")]
    [TestCase("kind,name,63\nfann,a,80", "Did you mean 'fan'?")]
    [TestCase("kind,name,63\nfan,,80", "line 2, column 2: needs a name")]
    [TestCase("kind,name,63\nfan,None,80", "stands for silence")]
    [TestCase("kind,name,63\nfan,a,", "needs a value in some band")]
    [TestCase("kind,name,63\nfan,a,80,5", "'5' has no heading")]
    [TestCase("kind;name;63\n\nfan;a;805", "line 3, column 3: must be a number from -200 to 200")]
    [TestCase("kind,name,63\nfan,a,#NUM!", "must be a number")]
    [TestCase("kind,name,63\ndecay-rate,a,-3", "must be a number from 0.001")]
    [TestCase("kind,name,1100\nfan,a,80", "line 1, column 3: '1100' is neither")]
    [TestCase("kind,name,0.1 m\nwheel-roughness,a,8", "'0.1 m' is neither")]
    [TestCase("kind,name,63 Hz\nwheel-roughness,a,8", "needs a third octave from 0.02 cm")]
    [TestCase("kind,name,31.5,32\nfan,a,80,81", "second value for 31.5 Hz")]
    [TestCase("kind,name,exponant,63\nfan,a,50,80", "Did you mean 'exponent'?")]
    [TestCase("kind,name,63\nbraking,a,80", "needs its speed_kmh")]
    [TestCase("kind;name;speed;radius;63\ncurve-squeal;a;40;1.000;80", "without a thousands mark")]
    [TestCase("kind,name,vehicle,63\nfan,a,P4,80", "line 2, column 3: 'P4' is not a vehicle descriptor")]
    public void Read_RefusesWhatCouldBeMisread(string text, string message) =>
        Should.Throw<InputException>(() => SheetReader.Read("a.csv", Encoding.UTF8.GetBytes(text), null, Assert.Fail))
            .Message.ShouldContain(message);

    private static void ShouldBeTheClean(List<NamedSpectrum> spectra, int count)
    {
        (string, string, int, double)[] expected =
        [
            ("vehicle-transfer", "Rød", 15, 64.5), ("vehicle-transfer", "Rød", 30, 79),
            ("wheel-roughness", "Rød", 1, -12), ("wheel-roughness", "Rød", 15, -2.5),
        ];
        spectra.SelectMany(each => each.Levels.Bands.Select(band => (each.Kind.Name, each.Name, band, each.Levels[band])))
            .ShouldBe(expected[..(2 * count)]);
    }
}
