using Conformance.Engine.Cnossos.Source.Input;

namespace Conformance.Engine.Cnossos.Source.Rail;

/// <summary>The rail tables, and how they are read from JSON and from the reference program's two files.</summary>
internal sealed class RailCatalogue : Catalogue<RailCatalogue>
{
    public Table<TableRow> TrackTransfers { get; } = new("track transfer function");

    public Table<TableRow> StructureTransfers { get; } = new("structure transfer function");

    public Table<TableRow> RailRoughness { get; } = new("rail roughness");

    public Table<TableRow> ImpactRoughness { get; } = new("impact noise record");

    /// <summary>Joints per 100 m, by the id of the impact record; null if the file has no number. The law prints none.</summary>
    public Table<double?> JointDensities { get; } = new("joint density");

    public Table<Bridge> Bridges { get; } = new("bridge");

    /// <summary>By the name of the <see cref="RailSource"/>.</summary>
    public Table<double> Heights { get; } = new("source height");

    public Table<VehicleDefinition> Vehicles { get; } = new("vehicle");

    public Table<TableRow> VehicleTransfers { get; } = new("vehicle transfer function");

    public Table<TableRow> WheelRoughness { get; } = new("wheel roughness");

    public Table<TableRow> ContactFilters { get; } = new("contact filter");

    public Table<BySource<Traction>> Tractions { get; } = new("traction record");

    public Table<BySource<Aerodynamic>> Aerodynamics { get; } = new("aerodynamic record");

    protected override string Kind => "rail";

    protected override CatalogueFile[] Files =>
    [
        new("CNOSSOS_Rail_Track.xml", "TrackParameters", root => ReadTrack(Versioned(root)),
            TrackTransfers, StructureTransfers, RailRoughness, ImpactRoughness, JointDensities, Bridges),
        new("CNOSSOS_Rail_Vehicles.xml", "RailParameters", ReadVehicleFile,
            Heights, Vehicles, VehicleTransfers, WheelRoughness, ContactFilters, Tractions, Aerodynamics),
    ];

    protected override string[] JsonFields =>
    [
        "source_heights", "track_transfer", "structure_transfer", "rail_roughness", "impact", "bridge",
        "vehicles", "vehicle_transfer", "wheel_roughness", "contact_filter", "traction", "aerodynamic",
    ];

    protected override void ReadJson(InputField catalogue)
    {
        Heights.AddAll(catalogue.Optional("source_heights")?.Only("A", "B"), "", height => height.Number());
        ReadTrack(catalogue);
        ReadVehicles(catalogue);
    }

    private static XmlField Versioned(XmlField root) =>
        root["version"].Text() == "V1.0" ? root : throw root["version"].Error("must be V1.0.");

    private static TableRow ByFrequency(InputField record) =>
        record.Only("description", "values")["values", "Values"].Row(BandCount.ThirdOctaves);

    private static TableRow ByWavelength(InputField record) => Wavelengths.Read(record.Only("description", "values"));

    private static Bridge ReadBridge(InputField record)
    {
        record.Only("description", "constant", "transfer");
        TableRow? transfer = record.Optional("transfer", "Values")?.Row(BandCount.ThirdOctaves);
        InputField? constant =
            transfer is null ? record.RequiredInXml("constant", "Value") : record.Optional("constant", "Value");
        return new(constant?.Number(-1000, 1000) ?? 0, transfer);
    }

    // The delivered catalogue has no number for one vehicle's axles and for one joint density.
    private static double? Count(InputField field) => field.NumberIfAny() is null ? null : field.NotNegative();

    private static VehicleDefinition ReadVehicle(InputField record)
    {
        record.Only("description", "axles", "vehicle_transfer", "wheel_roughness", "contact_filter", "traction", "aerodynamic");
        return new(
            Count(record["axles", "Axles"]) ?? 0,
            record["vehicle_transfer", "RefTransfer"],
            record["wheel_roughness", "RefRoughness"],
            record["contact_filter", "RefContact"],
            record["traction", "RefTraction"],
            record["aerodynamic", "RefAerodynamic"]);
    }

    private static BySource<T> ReadSources<T>(InputField record, Func<InputField, T> read)
    {
        record.Only("description", "A", "B");
        return new(Source("A"), Source("B"));

        T Source(string name) => read(record.Records("Source", "Type").FirstOrDefault(part => part.Id == name).Record
            ?? throw record.Error($"has nothing for source {name}."));
    }

    private static Traction ReadTraction(InputField source)
    {
        TableRow constant = source.Only(RailReader.Conditions)["constant", "Constant"].Row(BandCount.ThirdOctaves);
        return new(constant, In("accelerating", "Accelerating"), In("decelerating", "Decelerating"), In("idling", "Idling"));

        TableRow In(string json, string xml) => source.RequiredInXml(json, xml)?.Row(BandCount.ThirdOctaves) ?? constant;
    }

    private static Aerodynamic ReadAerodynamic(InputField source) => new(
        source.Only("v0", "alpha", "values")["v0", "V0"].NotNegative(),
        source["alpha", "Alpha"].Number(),
        source["values", "Values"].Row(BandCount.ThirdOctaves));

    private void ReadTrack(InputField root)
    {
        TrackTransfers.AddAll(root.Optional("track_transfer", "TrackTransfer"), "Track", ByFrequency);
        StructureTransfers.AddAll(root.Optional("structure_transfer", "StructureTransfer"), "Structure", ByFrequency);
        RailRoughness.AddAll(root.Optional("rail_roughness", "RailRoughness"), "Rail", ByWavelength);
        Bridges.AddAll(root.Optional("bridge", "BridgeConstant"), "Bridge", ReadBridge);
        foreach ((string id, InputField impact) in root.Optional("impact", "ImpactNoise")?.Records("Impact", "ID") ?? [])
        {
            ImpactRoughness.Add(id, impact, _ => Wavelengths.Read(impact.Only("description", "joint_density", "values")));
            if (impact.Optional("joint_density", "JointDensity") is { } density)
            {
                JointDensities.Add(id, density, Count);
            }
        }
    }

    private void ReadVehicleFile(XmlField root)
    {
        Heights.Add("A", Versioned(root), _ => root["h1"].Number());
        Heights.Add("B", root, _ => root["h2"].Number());
        ReadVehicles(root);
    }

    private void ReadVehicles(InputField root)
    {
        Vehicles.AddAll(root.Optional("vehicles", "VehicleDefinition"), "Vehicle", ReadVehicle);
        VehicleTransfers.AddAll(root.Optional("vehicle_transfer", "VehicleTransfer"), "Transfer", ByFrequency);
        WheelRoughness.AddAll(root.Optional("wheel_roughness", "WheelRoughness"), "Roughness", ByWavelength);
        ContactFilters.AddAll(root.Optional("contact_filter", "ContactFilter"), "Contact", ByWavelength);
        Tractions.AddAll(root.Optional("traction", "TractionNoise"), "Traction", record => ReadSources(record, ReadTraction));
        Aerodynamics.AddAll(
            root.Optional("aerodynamic", "AerodynamicNoise"), "Aerodynamic", record => ReadSources(record, ReadAerodynamic));
    }
}
