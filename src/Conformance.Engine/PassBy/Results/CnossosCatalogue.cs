using System.Globalization;
using System.Xml.Linq;
using Conformance.Engine.PassBy.Filters;

namespace Conformance.Engine.PassBy.Results;

/// <summary>
/// The measured train on the measured track, as CNOSSOS-EU's two rail catalogues and an input that uses them.
/// A pass-by cannot tell wheel from rail, so the track's records carry the totals and the vehicle's are silent.
/// </summary>
internal static class CnossosCatalogue
{
    public const string TrackFile = "CNOSSOS_Rail_Track.xml";
    public const string VehiclesFile = "CNOSSOS_Rail_Vehicles.xml";
    public const string InputFile = "rail-input.xml";

    // Not used by the reference catalogue, so that the records can be pasted into it.
    private const int Id = 900;
    private const double Silent = -100;

    // Towards short wavelengths roughness falls about in proportion to them.
    private const double ShortWaveFallPerBand = 2;

    private static readonly ThirdOctave[] Bands = ThirdOctave.Range(ThirdOctave.Nearest(50), ThirdOctave.Nearest(10000));
    private static readonly ThirdOctave[] Wavelengths = ThirdOctave.Range(ThirdOctave.Nearest(0.08), ThirdOctave.Nearest(100));

    /// <summary>The files by name; none without both a transfer function and a roughness.</summary>
    public static Dictionary<string, string> Files(PassByResult result, DateOnly date)
    {
        if (!result.Transfer.HasValues || !result.Roughness.HasValues)
        {
            return [];
        }

        SinglePassBy[] trains =
        [
            .. result.PassBys.Where((_, at) => result.Used[at])
                .DistinctBy(pass => (pass.Passage.Wheels.Length, pass.Recording.Train.Length)),
        ];
        var dated = new XElement("Date", date.ToString("O", CultureInfo.InvariantCulture));
        return new()
        {
            [TrackFile] = Document("TrackParameters", dated, Track(result)),
            [VehiclesFile] = Document("RailParameters", dated, Vehicles(trains)),
            [InputFile] = Document("CNOSSOS_Rail_Input", Input(trains[0])),
        };
    }

    private static XElement[] Track(PassByResult result) =>
    [
        new("TrackTransfer", Record(
            "Track",
            $"Track and vehicle together, CEN/TR 16891 formula (14), {result.Grade} grade. "
                + Measured(result.Bands, result.PowerTransfer, "Hz"),
            Values(Filled(result.Bands, result.PowerTransfer, Bands, fallBelow: 0)))),
        new("StructureTransfer", Record("Structure", "Silent: part of the track transfer function", Flat(Bands, Silent))),
        new("RailRoughness", Record(
            "Rail",
            $"Wheel and rail together, contact filter included, {result.Grade} grade. "
                + Measured(result.Wavelengths, result.Roughness.Mean, "cm"),
            Values(Filled(result.Wavelengths, result.Roughness.Mean, Wavelengths, ShortWaveFallPerBand).Reverse()))),
        new("ImpactNoise", Record("Impact", "No joints", new XAttribute("JointDensity", 0), Flat(Wavelengths, Silent))),
        new("BridgeConstant", new XElement("Bridge", Attributes(("ID", 0), ("Description", "No bridge"), ("Value", 0)))),
    ];

    private static XElement[] Vehicles(SinglePassBy[] trains) =>
    [
        new("r0", 1), new("h1", 0.5), new("h2", 4),
        new("VehicleDefinition", trains.Select((pass, at) => new XElement("Vehicle", Attributes(
            ("ID", Id + at), ("Description", "A whole measured train"), ("Length", pass.Recording.Train.Length),
            ("Axles", pass.Passage.Wheels.Length),
            ("RefTransfer", Id), ("RefContact", Id), ("RefRoughness", Id), ("RefTraction", Id), ("RefAerodynamic", Id))))),
        new("VehicleTransfer", Record("Transfer", "Silent: part of the track transfer function", Flat(Bands, Silent))),
        new("ContactFilter", Record("Contact", "None: part of the rail roughness", Flat(Wavelengths, 0))),
        new("WheelRoughness", Record("Roughness", "Silent: part of the rail roughness", Flat(Wavelengths, Silent))),
        new("TractionNoise", Record("Traction", "Silent: not measured", Sources(
            ("Constant", Flat(Bands, Silent).Value), ("Accelerating", Flat(Bands, Silent).Value),
            ("Decelerating", Flat(Bands, Silent).Value), ("Idling", Flat(Bands, Silent).Value)))),
        new("AerodynamicNoise", Record("Aerodynamic", "Silent: not measured", Sources(
            ("V0", 300), ("Alpha", 0), ("Values", Flat(Bands, Silent).Value)))),
    ];

    private static XElement[] Input(SinglePassBy pass) =>
    [
        new("Test", false), new("Tref", 1), new("Source", "A"), new("Idling", false),
        new("Track", Attributes(
            ("SectionLength", 100), ("VerticalAngle", 0), ("HorizontalAngle", 90), ("TrackTransferID", Id),
            ("StructureTransferID", Id),
            ("RailRoughnessID", Id), ("ImpactNoiseID", Id), ("CurveRadius", 10000), ("BridgeConstantID", 0))),
        new("Vehicles", new XElement("Vehicle", Attributes(
            ("Ref", Id), ("Description", "One measured train an hour"), ("RunningCondition", "constant"),
            ("Q", 1), ("v", Math.Round(pass.Recording.Speed * 3.6, 3)), ("IdlingTime", 0)))),
    ];

    // The catalogue needs every band. Gaps are interpolated. Above the last measured band its level is held, and below the first
    // the level falls by `fallBelow` a band.
    private static IEnumerable<double> Filled(ThirdOctave[] axis, double[] levels, ThirdOctave[] wanted, double fallBelow)
    {
        (int Number, double Level)[] known =
            [.. axis.Select((band, at) => (band.Number, levels[at])).Where(point => double.IsFinite(point.Item2))];
        return wanted.Select(band => Array.FindIndex(known, point => point.Number >= band.Number) switch
        {
            < 0 => known[^1].Level,
            0 => known[0].Level - (fallBelow * (known[0].Number - band.Number)),
            var next => double.Lerp(
                known[next - 1].Level, known[next].Level,
                (double)(band.Number - known[next - 1].Number) / (known[next].Number - known[next - 1].Number)),
        });
    }

    private static string Measured(ThirdOctave[] axis, double[] levels, string unit) =>
        $"Measured at {Warning.FormatBands(axis, band => double.IsFinite(levels[band]))} {unit}; the rest is extrapolated.";

    private static XElement Record(string name, string description, params object[] content) =>
        new(name, Attributes(("ID", Id), ("Reference", "Local User"), ("Description", description)), content);

    private static XElement[] Sources(params (string, object)[] values) =>
        [.. "AB".Select(type => new XElement("Source", Attributes([("Type", type), .. values])))];

    private static XAttribute[] Attributes(params (string Name, object Value)[] pairs) =>
        [.. pairs.Select(pair => new XAttribute(pair.Name, pair.Value))];

    private static XAttribute Flat(ThirdOctave[] axis, double level) => Values(axis.Select(_ => level));

    private static XAttribute Values(IEnumerable<double> levels) =>
        new("Values", string.Join(' ', levels.Select(level => level.ToString("0.##", CultureInfo.InvariantCulture))));

    private static string Document(string root, params object[] content) =>
        $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{new XElement(root, new XAttribute("version", "V1.0"), content)}\n";
}
