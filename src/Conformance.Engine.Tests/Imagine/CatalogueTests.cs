using System.Globalization;
using System.Xml.Linq;
using Conformance.Engine.Imagine;
using Conformance.Engine.Imagine.Library;
using Conformance.Model.IO;

namespace Conformance.Engine.Tests.Imagine;

/// <summary>The CNOSSOS-EU rail catalogue was made from IMAGINE's defaults by other people, and so checks ours.</summary>
internal sealed class CatalogueTests
{
    private static readonly JsonField Catalogue =
        Model.IO.Json.ReadFile(Repository.File("src/Conformance.Engine/Data/cnossos/rail-reference.json"));

    // The catalogue's transfer functions give sound power, by the 0.5 m column of table 4.2.
    [TestCase("vehicle_transfer", 3, "920mm")]
    [TestCase("vehicle_transfer", 4, "840mm")]
    [TestCase("vehicle_transfer", 5, "680mm")]
    [TestCase("vehicle_transfer", 6, "1200mm")]
    [TestCase("track_transfer", 3, "monoblock-soft")]
    [TestCase("track_transfer", 4, "monoblock-medium")]
    [TestCase("track_transfer", 5, "monoblock-stiff")]
    [TestCase("track_transfer", 6, "biblock-soft")]
    [TestCase("track_transfer", 7, "biblock-medium")]
    [TestCase("track_transfer", 8, "biblock-stiff")]
    [TestCase("track_transfer", 9, "wood")]
    public void Transfer_IsTheCatalogues(string table, int id, string name)
    {
        double[] expected = Record(table, id)["values"].Numbers();
        expected[5] += name == "wood" ? 0.2 : 0; // Their one difference, at 160 Hz.
        SpectrumKind kind = table == "track_transfer" ? SpectrumKind.TrackTransfer : SpectrumKind.VehicleTransfer;
        BandLevels ours = Defaults.Data.Find(kind, name)!.Levels;

        From50Hz(ours.Plus(band => -Defaults.LinePropagation[1][band])).ShouldBe(expected, 1e-6);
    }

    // The catalogue gives the power of one vehicle, or of one coach of a unit: that of a line with one a metre.
    [TestCase(3, "diesel-830kW", 14)]
    [TestCase(4, "diesel-2250kW", 20)]
    [TestCase(5, "diesel-1155kW", 19.5)]
    [TestCase(6, "diesel-1180kW", 14.4)]
    [TestCase(7, "diesel-2200kW", 20.1)]
    [TestCase(8, "dmu", 52.3 / 2)]
    [TestCase(9, "electric-4560kW", 17.6)]
    [TestCase(10, "emu", 52.1 / 2)]
    public void Traction_IsTheCatalogues(int id, string name, double length)
    {
        JsonField traction = Record("traction", id);
        foreach ((string theirs, string ours) in new[]
        {
            ("constant", "'speed_kmh': 40"), ("accelerating", "'speed_kmh': 40, 'condition': 'accelerating'"),
            ("decelerating", "'speed_kmh': 40, 'condition': 'braking'"), ("idling", "'condition': 'stationary'"),
        })
        {
            string vehicle = FormattableString.Invariant($"'length': {length}, 'traction': '{name}'");
            Outcome line = Ask.For(Ask.Line(vehicle, ours, "", "'sources': ['traction'],"));

            // Ten vehicles an hour at 40 km/h are one in 4000 m. The catalogue has 3 dB for a half, and rounds to 0.1 dB.
            From50Hz(line.Spectra["Lw_0.5m"].Plus(10 * Math.Log10(4000))).ShouldBe(traction["A"][theirs].Numbers(), 0.06, theirs);
            From50Hz(line.Spectra["Lw_4m"].Plus(10 * Math.Log10(4000))).ShouldBe(traction["B"][theirs].Numbers(), 0.06, theirs);
        }
    }

    [Test]
    public void Pantograph_IsTheCataloguesForAVehicleOf20Metres()
    {
        double[] expected = Record("aerodynamic", 3)["B"]["values"].Numbers();

        Outcome line =
            Ask.For(Ask.Line("'length': 20, 'aerodynamic': 'unshielded'", "'speed_kmh': 300", "", "'sources': ['aerodynamic'],"));

        From50Hz(line.Spectra["Lw_4m"].Plus(10 * Math.Log10(30_000)))[15..19].ShouldBe(expected[15..19], 0.06);
    }

    // The catalogue runs from 100 cm to 0.08 cm and holds the ends. It has the 25 kN and the 50 kN filter the other way round.
    [TestCase("rail_roughness", 3, "direct-rail-roughness", "tsi")]
    [TestCase("rail_roughness", 4, "direct-rail-roughness", "network")]
    [TestCase("impact", 3, "impact-roughness", "joint")]
    [TestCase("contact_filter", 3, "contact-filter", "360mm-50kN")]
    [TestCase("contact_filter", 4, "contact-filter", "680mm-50kN")]
    [TestCase("contact_filter", 5, "contact-filter", "920mm-25kN")]
    [TestCase("contact_filter", 6, "contact-filter", "920mm-50kN")]
    [TestCase("contact_filter", 7, "contact-filter", "920mm-100kN")]
    public void ByWavelength_IsTheCatalogues(string table, int id, string kind, string name)
    {
        BandLevels ours = Defaults.Data.Find(SpectrumKind.Find(kind)!, name)!.Levels;

        Enumerable.Range(0, 32).Select(at => ours.Extended(20 - at)).ShouldBe(Record(table, id)["values"].Numbers(), 1e-9);
    }

    // The tests above read the engine's copy of the catalogue's figures. This one checks that copy against the original.
    [TestCase("Track", "Track", "track_transfer")]
    [TestCase("Track", "Rail", "rail_roughness")]
    [TestCase("Track", "Impact", "impact")]
    [TestCase("Vehicles", "Transfer", "vehicle_transfer")]
    [TestCase("Vehicles", "Contact", "contact_filter")]
    [TestCase("Vehicles", "Traction", "traction")]
    [TestCase("Vehicles", "Aerodynamic", "aerodynamic")]
    public void BundledCatalogue_HasTheOriginalsFigures(string file, string element, string table)
    {
        XElement[] originals =
            [.. XDocument.Load(Repository.Shared($"cnossos-source/catalogues/CNOSSOS_Rail_{file}.xml")).Descendants(element)];
        var spectra = originals.SelectMany(original => original.DescendantsAndSelf().Attributes()
            .Where(each => each.Name.LocalName is "Values" or "Constant" or "Accelerating" or "Decelerating" or "Idling")
            .Select(attribute => (Id: (int)original.Attribute("ID")!, Attribute: attribute))).ToArray();

        spectra.ShouldNotBeEmpty();
        foreach ((int id, XAttribute attribute) in spectra)
        {
            XElement owner = attribute.Parent!;
            JsonField copy = owner.Name == "Source" ? Record(table, id)[owner.Attribute("Type")!.Value] : Record(table, id);
            copy[attribute.Name.LocalName.ToLowerInvariant()].Numbers().ShouldBe(Numbers(attribute), $"{table} {id}");
        }
    }

    private static JsonField Record(string table, int id) => Catalogue[table][id.ToString(CultureInfo.InvariantCulture)];

    private static double[] Numbers(XAttribute attribute) =>
    [
        .. attribute.Value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .Select(text => double.Parse(text, CultureInfo.InvariantCulture)),
    ];

    private static double[] From50Hz(BandLevels levels) => [.. Domain.ModelBands.Skip(3).Select(band => levels[band])];
}
