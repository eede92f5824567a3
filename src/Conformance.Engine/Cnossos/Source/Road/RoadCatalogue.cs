using Conformance.Engine.Cnossos.Source.Input;

namespace Conformance.Engine.Cnossos.Source.Road;

/// <summary>The road tables, and how they are read from JSON and from the reference program's two files.</summary>
internal sealed class RoadCatalogue : Catalogue<RoadCatalogue>
{
    public const string ReferenceSpeed = "reference_speed";
    public const string SourceHeight = "source_height";
    public const string ReferenceTemperature = "reference_temperature";

    public Table<double> Constants { get; } = new("constant");

    public Table<RoadCategory> Categories { get; } = new("vehicle category");

    /// <summary>By <see cref="JunctionId"/>.</summary>
    public Table<JunctionCoefficients> Junctions { get; } = new("junction");

    public Table<RoadSurface> Surfaces { get; } = new("road surface");

    protected override string Kind => "road";

    protected override CatalogueFile[] Files =>
    [
        new("CNOSSOS_Road_Params.xml", "RoadParameters", ReadParameters, Constants, Categories, Junctions),
        new("CNOSSOS_Road_Surfaces.xml", "RoadSurfaceParameters", root => ReadSurfaces(root["RoadSurfaces"]), Surfaces),
    ];

    protected override string[] JsonFields => [ReferenceSpeed, SourceHeight, ReferenceTemperature, "categories", "surfaces"];

    public static string JunctionId(string type, string category) => $"type {type} for category {category}";

    protected override void ReadJson(InputField catalogue)
    {
        ReadConstants(catalogue);
        ReadSurfaces(catalogue.Optional("surfaces"));
        foreach ((string id, InputField category) in catalogue.Optional("categories")?.Records("Category", "ID") ?? [])
        {
            Categories.Add(id, category, ReadCategory);
            ReadJunctions(id, category.Optional("junctions"));
        }
    }

    private static RoadCategory ReadCategory(InputField category)
    {
        category.Only("description", "rolling", "propulsion", "studs", "gradient", "junctions");
        InputField? rolling = category.Optional("rolling")?.Only("A", "B", "K");
        return new(
            ReadCoefficients(rolling),
            rolling?["K"].Row(BandCount.Octaves),
            ReadCoefficients(category.Optional("propulsion")?.Only("A", "B")),
            ReadCoefficients(category.Optional("studs")?.Only("A", "B")),
            category.Optional("gradient")?.Only("downhill", "uphill") is { } gradient
                ? new(Branch(gradient["downhill"]), Branch(gradient["uphill"]))
                : null);

        static GradientBranch Branch(InputField branch) =>
            ReadBranch(branch.Only("threshold", "a1", "a2", "a3"), branch["threshold"], branch.Optional("a3"));
    }

    // The XML spreads a category over four sections, and switches its terms on and off with flags.
    private static RoadCategory ReadCategory(InputField definition, string id, XmlField root)
    {
        bool rolls = IsSet(definition, "RollingNoise");
        return new(
            ReadCoefficients(rolls ? Emission() : null, "r"),
            rolls ? definition.Optional("Ksurface")?.Row(BandCount.Octaves) : null,
            ReadCoefficients(IsSet(definition, "PropulsionNoise") ? Emission() : null, "p"),
            ReadCoefficients(IsSet(definition, "Studded") ? definition : null, "studded"),
            Section(root, "GradientCalculation", id) is { } gradient && IsSet(gradient, "calc")
                ? new(Branch(gradient, "Low"), Branch(gradient, "High"))
                : null);

        XmlField Emission() => Section(root, "EmissionAB", id) ?? throw definition.Error("has no coefficients under EmissionAB.");

        // The threshold is an attribute, and the coefficients are in an element of the same name.
        static GradientBranch Branch(XmlField gradient, string side) =>
            gradient.All(side).ToArray() is [var threshold, var branch, ..]
                ? ReadBranch(branch, threshold, IsSet(branch, "UseSpeed") ? branch["a3"] : null)
                : throw gradient.Error($"needs both an attribute and an element {side}.");
    }

    private static XmlField? Section(XmlField root, string section, string category) =>
        root.Optional(section)?.All("Category").FirstOrDefault(record => record["Ref"].Text() == category);

    private static bool IsSet(InputField record, string flag) => record.Optional(flag)?.Boolean() ?? false;

    private static Coefficients? ReadCoefficients(InputField? record, string suffix = "") => record is null
        ? null
        : new(record["A" + suffix].Row(BandCount.Octaves), record["B" + suffix].Row(BandCount.Octaves));

    private static GradientBranch ReadBranch(InputField branch, InputField threshold, InputField? a3) => new(
        threshold.Number(),
        branch["a1"].Number(),
        branch["a2"].Number() is not 0 and var a2 ? a2 : throw branch["a2"].Error("is a divisor and must not be 0."),
        a3?.Number());

    private static RoadSurface ReadSurface(InputField surface)
    {
        Dictionary<string, SurfaceCorrection> corrections = [];
        surface.Only("description", "min_speed", "max_speed", "categories");
        InputField categories = surface is XmlField ? surface : surface["categories"];
        foreach ((string id, InputField category) in categories.Records("Category", "Ref"))
        {
            corrections.TryAdd(id, new(category.Only("A", "B")["A"].Row(BandCount.Octaves), category["B"].Number()));
        }

        return new(corrections, Speed("min_speed", "Vmin") ?? 0, Speed("max_speed", "Vmax") ?? double.PositiveInfinity);

        // The reference program never reads the two, so its files may have anything there.
        double? Speed(string json, string xml) =>
            surface is XmlField ? surface.Optional(xml)?.NumberIfValid() : surface.Optional(json)?.NotNegative();
    }

    private void ReadParameters(XmlField root)
    {
        ReadConstants(root);
        Constants.Add(ReferenceSpeed, root, _ => 70);
        Constants.Add(SourceHeight, root, _ => 0.05);
        Constants.Add(ReferenceTemperature, root, _ => 20);
        XmlField definitions = root["VehicleDefinition"];
        if (definitions.All("Category").Count() > SourceLimits.RoadCategories)
        {
            throw definitions.Error($"has more than the limit of {SourceLimits.RoadCategories} categories.");
        }

        foreach ((string id, InputField definition) in definitions.Records("Category", "ID"))
        {
            Categories.Add(id, definition, _ => ReadCategory(definition, id, root));
            ReadJunctions(id, Section(root, "SpeedVariations", id));
        }
    }

    private void ReadConstants(InputField root)
    {
        Add(ReferenceSpeed, "Vref", speed => speed.Positive("km/h"));
        Add(SourceHeight, "Hsrc", height => height.Number());
        Add(ReferenceTemperature, "Tref", temperature => temperature.Number());

        void Add(string json, string xml, Func<InputField, double> read)
        {
            if (root.Optional(json, xml) is { } constant)
            {
                Constants.Add(json, constant, read);
            }
        }
    }

    private void ReadJunctions(string category, InputField? types)
    {
        foreach ((string type, InputField record) in types?.Records("Type", "k") ?? [])
        {
            Junctions.Add(
                JunctionId(type, category), record, _ => new(record.Only("Cr", "Cp")["Cr"].Number(), record["Cp"].Number()));
        }
    }

    private void ReadSurfaces(InputField? surfaces) => Surfaces.AddAll(surfaces, "Surface", ReadSurface);
}
