using Conformance.Engine.Cnossos.Source.Input;
using Conformance.Engine.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Source.Rail;

/// <summary>Reads a rail input, and refuses what is impossible. <see cref="RailWarnings"/> looks for what is odd.</summary>
internal static class RailReader
{
    private static readonly string[] Sources = ["A", "B"];
    private static readonly string[] EntryFields = ["vehicle", "description", "condition", "Q", "v", "idling_time", "tram"];

    private static readonly string[] TrackFields =
    [
        "section_length", "vertical_angle", "horizontal_angle", "curve_radius", "curve_length", "turnout",
        "track_transfer", "structure_transfer", "rail_roughness", "impact", "bridge",
    ];

    /// <summary>In the order of <see cref="RunningCondition"/>.</summary>
    public static string[] Conditions { get; } = ["constant", "accelerating", "decelerating", "idling"];

    /// <summary>One period of a line, in the form of <c>cnossos/rail</c>.</summary>
    /// <exception cref="InputException">Lists the errors, one a line.</exception>
    public static RailSection Read(JsonField input, Edition edition, List<string> warnings, EngineOptions? options = null) =>
        InputProblems.Collect(warnings, problems => Read(input, edition, problems, options ?? EngineOptions.Default));

    /// <summary>An input of <c>cnossos/rail</c>.</summary>
    public static RailSection Read(JsonField input, Edition edition, InputProblems problems, EngineOptions options) =>
        Read(new JsonInputField(input), edition, RailCatalogue.Of(input, edition, problems), problems)
            with
        { Readings = RailReadings.Of(options, edition) };

    public static RailSection Read(InputField field, Edition edition, RailCatalogue catalogue, InputProblems problems)
    {
        var input = new PartReader(
            field, problems, "edition", "source", "idling", "reference_time", "track", "vehicles", "catalogue");
        PartReader? track = input.Open(input.Required("track", "Track", part => part), TrackFields);
        PartReader? list = input.IsXml ? input.Open(input.Required("vehicles", "Vehicles", part => part), []) : input;
        PartReader[] entries = list?.Items("vehicles", "Vehicle", EntryFields) ?? [];
        RunningCondition?[] conditions = Array.ConvertAll(entries, ReadCondition);
        RailVehicle?[] vehicles = [.. entries.Select((entry, at) => ReadVehicle(entry, conditions[at], catalogue))];
        bool anyMoves = Array.Exists(conditions, condition => condition is not (null or RunningCondition.Idling));
        bool anyIdles = Array.Exists(conditions, condition => condition == RunningCondition.Idling);
        var source = (RailSource)input.RequiredInXml("source", "Source", part => part.Choice(Sources), 0);
        bool idling = input.RequiredInXml("idling", "Idling", part => part.Boolean(), false);
        double referenceTime = ForIdling(input, "reference_time", "Tref");
        if (track is null)
        {
            problems.ThrowIfErrors();
        }

        var section = new RailSection
        {
            Edition = edition,
            Source = source,
            Idling = idling,
            ReferenceTime = referenceTime,
            Length = ForIdling(track!, "section_length", "SectionLength"),
            VerticalAngle = track!.NumberOrZeroInXml("vertical_angle", "VerticalAngle", part => part.Number(), neutral: 0),
            HorizontalAngle = track.NumberOrZeroInXml("horizontal_angle", "HorizontalAngle", part => part.Number(), neutral: 90),
            CurveRadius = anyMoves
                ? track.RequiredInXml("curve_radius", "CurveRadius", part => part.NotNegative(), double.PositiveInfinity)
                : track.Optional("curve_radius", "CurveRadius", part => part.NotNegative(), double.PositiveInfinity),
            CurveLength = track.Optional("curve_length", "CurveLength", part => part.NotNegative(), double.PositiveInfinity),
            IsTurnout = track.Optional("turnout", "Turnout", part => part.Boolean(), false),
            Track = anyMoves ? ReadTrack(track, edition, catalogue) : MarkTrackAsRead(track.Owner),
            Vehicles = vehicles!,
            Heights = new(catalogue.Heights.Get("A", problems), catalogue.Heights.Get("B", problems)),
        };
        problems.ThrowIfErrors();
        new RailWarnings(section, catalogue, problems).Check(track.Owner, Array.ConvertAll(entries, entry => entry.Owner));
        return section;

        double ForIdling(PartReader parent, string json, string xml) => anyIdles
            ? parent.Required(json, xml, part => part.Positive("for an idling vehicle"))
            : parent.Optional(json, xml, part => part.NotNegative(), 0);
    }

    /// <summary>
    /// Refuses an input whose chosen vehicles make no sound, since silence has no level. Where the reference program writes zeros
    /// instead, it only warns.
    /// </summary>
    public static void RequireEmission(RailSection section, InputField input, InputProblems problems)
    {
        RailVehicle[] asked = Array.FindAll(section.Vehicles, vehicle => vehicle.IsIdling == section.Idling);
        if (Array.Exists(asked, vehicle => vehicle.Flow > 0 || vehicle.IdlingTime > 0))
        {
            RailWarnings.CheckChoice(section, input, problems);
            return;
        }

        string why = section.Vehicles.Length == 0 ? "there are no vehicles."
            : (asked.Length, section.Idling) switch
            {
                (0, true) => "idling is true, but no vehicle is idling.",
                (0, false) => "idling is false, but every vehicle is idling.",
                (_, true) => "no idling vehicle has an idling time above 0.",
                _ => "no moving vehicle has a flow Q above 0.",
            };
        InputField place = input["vehicles", "Vehicles"];
        problems.Warn(asked.Length == 0 && section.Edition == Edition.Reference
            ? place.Message($"the source is silent: {why} The reference edition's zeros mean no source, not 0 dB.")
            : throw place.Error($"the source is silent and has no level: {why}"));
    }

    private static RunningCondition? ReadCondition(PartReader entry) =>
        entry.Required<RunningCondition?>("condition", "RunningCondition", part => (RunningCondition)part.Choice(Conditions));

    /// <param name="condition">Null if it has an error. What else the entry needs is then not known.</param>
    private static RailVehicle? ReadVehicle(PartReader entry, RunningCondition? condition, RailCatalogue catalogue)
    {
        InputProblems problems = entry.Problems;
        bool idles = condition == RunningCondition.Idling;
        bool moves = condition is not null && !idles;
        VehicleDefinition? definition = entry.Required("vehicle", "Ref", id => catalogue.Vehicles.Find(id, problems));
        string description = entry.Optional("description", "Description", part => part.Text(), "");
        bool isTram = entry.Optional("tram", "Tram", part => part.Boolean(), false);
        double flow = NumberIf(moves, "Q", "Q", part => part.Number(0, SourceLimits.Flow));
        double speed = NumberIf(moves, "v", "v", ReadSpeed);
        double idlingTime = NumberIf(idles, "idling_time", "IdlingTime", part => part.Number(0, SourceLimits.Flow));
        return definition is null || condition is null ? null : new()
        {
            Id = entry.Owner["vehicle", "Ref"].Text(),
            Description = description,
            Condition = condition.Value,
            IsTram = isTram,
            Flow = flow,
            Speed = speed,
            IdlingTime = idlingTime,
            Traction = Find(catalogue.Tractions, definition.Traction),
            Gear = idles ? null : new(
                definition.Axles,
                Find(catalogue.VehicleTransfers, definition.Transfer),
                Find(catalogue.WheelRoughness, definition.WheelRoughness),
                Find(catalogue.ContactFilters, definition.ContactFilter),
                Find(catalogue.Aerodynamics, definition.Aerodynamic)),
        };

        T Find<T>(Table<T> table, InputField id) => problems.Try(() => table.Find(id, problems))!;

        // What the running condition does not use may be there, and may be blank.
        double NumberIf(bool needed, string json, string xml, Func<InputField, double> read) =>
            needed ? entry.Required(json, xml, read) : entry.Optional(json, xml, _ => 0.0, 0);
    }

    private static double ReadSpeed(InputField speed)
    {
        speed.Number(0, SourceLimits.Speed);
        return speed.Positive("for a moving vehicle");
    }

    private static RailTrack ReadTrack(PartReader track, Edition edition, RailCatalogue catalogue)
    {
        InputProblems problems = track.Problems;
        TableRow transfer = Find(catalogue.TrackTransfers, "track_transfer", "TrackTransferID");
        TableRow structure = Find(catalogue.StructureTransfers, "structure_transfer", "StructureTransferID");
        TableRow roughness = Find(catalogue.RailRoughness, "rail_roughness", "RailRoughnessID");
        TableRow? impact = Find(catalogue.ImpactRoughness, "impact", "ImpactNoiseID");
        double joints = impact is null ? 0 : track.Required("impact", "ImpactNoiseID", ReadJoints);
        return new(transfer, structure, roughness, impact!, joints, track.Required("bridge", "BridgeConstantID", ReadBridge));

        T Find<T>(Table<T> table, string json, string xml) => track.Required(json, xml, id => table.Find(id, problems));

        double ReadJoints(InputField id)
        {
            double? density = catalogue.JointDensities.Find(id, problems);
            if (density is null)
            {
                problems.Warn(
                    id.Message($"record '{UserText.Truncate(id.Text())}' has no JointDensity, so there is no impact noise."));
            }

            return density ?? 0;
        }

        Bridge ReadBridge(InputField id) => (edition, catalogue.Bridges.Find(id, problems)) switch
        {
            (Edition.Law2021, { Constant: not 0, Transfer: null }) => throw id.Error(
                $"bridge '{UserText.Truncate(id.Text())}' is a constant, which edition 2021 does not have. "
                + "It has 3 (+10 dB(A)) and 4 (+15 dB(A)), and 0 for no bridge."),
            (not Edition.Law2021, { Constant: 0, Transfer: not null }) => throw id.Error(
                $"bridge '{UserText.Truncate(id.Text())}' is a transfer function, which only edition 2021 has."),
            (_, var bridge) => bridge,
        };
    }

    // With nothing moving the track's records play no part, and the reference program does not look them up.
    private static RailTrack? MarkTrackAsRead(InputField track)
    {
        string[] names = ["TrackTransferID", "StructureTransferID", "RailRoughnessID", "ImpactNoiseID", "BridgeConstantID"];
        foreach (string name in names)
        {
            _ = track.Optional(name);
        }

        return null;
    }
}
