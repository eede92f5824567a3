using Conformance.Engine.Cnossos.Source.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Source.Rail;

/// <summary>Reads a rail input, refuses what is impossible and warns of what is odd.</summary>
internal static class RailReader
{
    private const double MaxLikelySpeed = 400;

    private static readonly string[] Sources = ["A", "B"];

    /// <summary>In the order of <see cref="RunningCondition"/>.</summary>
    public static string[] Conditions { get; } = ["constant", "accelerating", "decelerating", "idling"];

    /// <summary>An input of <c>cnossos/rail</c>. See <see cref="Editions.Of"/> for its edition.</summary>
    public static RailSection Read(JsonField input, Edition edition, List<string> warnings, EngineOptions? options = null)
    {
        input.Only("edition", "source", "idling", "reference_time", "track", "vehicles", "catalogue");
        RailSection section = Read(new JsonInputField(input), edition, RailCatalogue.Of(input, edition), warnings);
        return options is null ? section : section with { Readings = RailReadings.Of(options, edition) };
    }

    public static RailSection Read(InputField input, Edition edition, RailCatalogue catalogue, List<string> warnings)
    {
        InputField track = input["track", "Track"].Only(
            "section_length", "vertical_angle", "horizontal_angle", "curve_radius",
            "track_transfer", "structure_transfer", "rail_roughness", "impact", "bridge");
        InputField[] entries = [.. (input is XmlField ? input["Vehicles"] : input).Items("vehicles", "Vehicle")];
        if (entries.Length > SourceLimits.RailVehicles)
        {
            throw input["vehicles", "Vehicles"].Error($"has more than the limit of {SourceLimits.RailVehicles} entries.");
        }

        RailVehicle[] vehicles = Array.ConvertAll(entries, entry => ReadVehicle(entry, catalogue, warnings));
        bool anyMoves = Array.Exists(vehicles, vehicle => !vehicle.IsIdling);
        bool anyIdles = Array.Exists(vehicles, vehicle => vehicle.IsIdling);
        return new()
        {
            Edition = edition,
            Heights = new(catalogue.Heights.Get("A", warnings), catalogue.Heights.Get("B", warnings)),
            Source = (RailSource)(input.RequiredInXml("source", "Source")?.Choice(Sources) ?? 0),
            Idling = input.RequiredInXml("idling", "Idling")?.Boolean() ?? false,
            ReferenceTime = ForIdling(input, "reference_time", "Tref"),
            Length = ForIdling(track, "section_length", "SectionLength"),
            VerticalAngle = ReadVerticalAngle(track, warnings),
            HorizontalAngle = track.Optional("horizontal_angle", "HorizontalAngle")?.Number()
                ?? track.DefaultFor("HorizontalAngle", neutral: 90, warnings),
            CurveRadius = ReadRadius(track, anyMoves, warnings),
            Track = anyMoves ? ReadTrack(track, edition, catalogue, warnings) : MarkTrackAsRead(track),
            Vehicles = vehicles,
        };

        double ForIdling(InputField parent, string json, string xml) => anyIdles
            ? parent[json, xml].Positive("for an idling vehicle")
            : parent.Optional(json, xml)?.NotNegative() ?? 0;
    }

    /// <summary>
    /// Refuses an input whose chosen vehicles make no sound, since silence has no level. Where the reference program writes zeros
    /// instead, it only warns.
    /// </summary>
    public static void RequireEmission(RailSection section, InputField input, List<string> warnings)
    {
        RailVehicle[] asked = Array.FindAll(section.Vehicles, vehicle => vehicle.IsIdling == section.Idling);
        if (Array.Exists(asked, vehicle => vehicle.Flow > 0 || vehicle.IdlingTime > 0))
        {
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
        warnings.Add(asked.Length == 0 && section.Edition == Edition.Reference
            ? place.Message($"the source is silent: {why} The reference edition's zeros mean no source, not 0 dB.")
            : throw place.Error($"the source is silent and has no level: {why}"));
    }

    private static RailVehicle ReadVehicle(InputField entry, RailCatalogue catalogue, List<string> warnings)
    {
        InputField id = entry.Only("vehicle", "description", "condition", "Q", "v", "idling_time", "tram")["vehicle", "Ref"];
        VehicleDefinition definition = catalogue.Vehicles.Find(id, warnings);
        var condition = (RunningCondition)entry["condition", "RunningCondition"].Choice(Conditions);
        bool idles = condition == RunningCondition.Idling;
        var vehicle = new RailVehicle
        {
            Id = id.Text(),
            Description = entry.Optional("description", "Description")?.Text() ?? "",
            Condition = condition,
            IsTram = entry.Optional("tram", "Tram")?.Boolean() ?? false,
            Flow = NumberIf(!idles, "Q", "Q", SourceLimits.Flow),
            Speed = NumberIf(!idles, "v", "v", SourceLimits.Speed),
            IdlingTime = NumberIf(idles, "idling_time", "IdlingTime", SourceLimits.Flow),
            Traction = catalogue.Tractions.Find(definition.Traction, warnings),
            Gear = idles ? null : new(
                definition.Axles,
                catalogue.VehicleTransfers.Find(definition.Transfer, warnings),
                catalogue.WheelRoughness.Find(definition.WheelRoughness, warnings),
                catalogue.ContactFilters.Find(definition.ContactFilter, warnings),
                catalogue.Aerodynamics.Find(definition.Aerodynamic, warnings)),
        };
        if (!idles && entry["v"].Positive("for a moving vehicle") > MaxLikelySpeed)
        {
            warnings.Add(entry["v"].Message("is an unlikely speed in km/h. It is used as it is."));
        }

        if (vehicle.Gear is { Axles: 0 })
        {
            warnings.Add(id.Message(
                $"vehicle '{UserText.Truncate(vehicle.Id)}' has no axle count in the catalogue, so it makes no "
                + "rolling noise and is far too quiet. Fill in its Axles in a catalogue of your own."));
        }

        return vehicle;

        // What the running condition does not use may be there, and may be blank.
        double NumberIf(bool needed, string json, string xml, double max)
        {
            _ = entry.Optional(json, xml);
            return needed ? entry[json, xml].Number(0, max) : 0;
        }
    }

    private static RailTrack ReadTrack(InputField track, Edition edition, RailCatalogue catalogue, List<string> warnings)
    {
        InputField impact = track["impact", "ImpactNoiseID"];
        InputField bridge = track["bridge", "BridgeConstantID"];
        var records = new RailTrack(
            catalogue.TrackTransfers.Find(track["track_transfer", "TrackTransferID"], warnings),
            catalogue.StructureTransfers.Find(track["structure_transfer", "StructureTransferID"], warnings),
            catalogue.RailRoughness.Find(track["rail_roughness", "RailRoughnessID"], warnings),
            catalogue.ImpactRoughness.Find(impact, warnings),
            catalogue.JointDensities.Find(impact, warnings) ?? NoJoints(),
            catalogue.Bridges.Find(bridge, warnings));
        return (edition, records.Bridge) switch
        {
            (Edition.Law2021, { Constant: not 0, Transfer: null }) => throw bridge.Error(
                $"bridge '{UserText.Truncate(bridge.Text())}' is a constant, which edition 2021 does not have. "
                + "It has 3 (+10 dB(A)) and 4 (+15 dB(A)), and 0 for no bridge."),
            (not Edition.Law2021, { Constant: 0, Transfer: not null }) => throw bridge.Error(
                $"bridge '{UserText.Truncate(bridge.Text())}' is a transfer function, which only edition 2021 has."),
            _ => records,
        };

        double NoJoints()
        {
            warnings.Add(
                impact.Message($"record '{UserText.Truncate(impact.Text())}' has no JointDensity, so there is no impact noise."));
            return 0;
        }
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

    private static double ReadVerticalAngle(InputField track, List<string> warnings)
    {
        InputField? field = track.Optional("vertical_angle", "VerticalAngle");
        double angle = field?.Number() ?? track.DefaultFor("VerticalAngle", neutral: 0, warnings);
        if (Math.Abs(angle) > 90)
        {
            warnings.Add(field!.Message("is outside -90 to 90 degrees. It is used as it is."));
        }

        return angle;
    }

    private static double ReadRadius(InputField track, bool anyMoves, List<string> warnings)
    {
        InputField? field = anyMoves
            ? track.RequiredInXml("curve_radius", "CurveRadius")
            : track.Optional("curve_radius", "CurveRadius");
        double radius = field?.NotNegative() ?? double.PositiveInfinity;
        if (radius == 0 && anyMoves)
        {
            warnings.Add(
                field!.Message("0 is not straight track but the tightest curve, which adds squeal. Over 500 m is straight."));
        }

        return radius;
    }
}
