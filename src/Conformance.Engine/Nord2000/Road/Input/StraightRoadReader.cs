using Conformance.Engine.Nord2000.Propagation;
using Conformance.Model.IO;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>Reads the form of schemas/methods/nord2000-straight.schema.json.</summary>
internal static class StraightRoadReader
{
    private const int MaxPoints = 1000;
    private const double MaxDistance = 1e5;
    private const double MinStep = 1e-6;
    private const double MinWidth = 0.1;
    private const double MaxHours = 366 * 24;

    /// <summary>The fields that <see cref="ReadCrossSection"/> reads.</summary>
    public static string[] CrossSectionFields { get; } =
        ["x", "z", "flow_resistivity", "roughness", "hr", "forest", "gradient", "surface", "region", .. VehicleReader.Fields];

    public static StraightRoadInput Read(JsonField input)
    {
        input.Only([.. CrossSectionFields, .. WeatherReader.Fields, "phi", "vehicles", "hours", "max_exceeded_by"]);
        var defaults = new StraightRoadInput(ReadCrossSection(input), WeatherReader.Read(input));
        return defaults with
        {
            WindAngle = input.NumberOr("phi", defaults.WindAngle, -360, 360),
            Vehicles = input.Optional("vehicles")?.PositiveUpTo(RoadFields.MaxVehicles) ?? defaults.Vehicles,
            Hours = input.NumberOr("hours", defaults.Hours, 0.001, MaxHours),
            MaxExceededBy = input.Optional("max_exceeded_by") is { } share ? ReadShare(share) : null,
        };
    }

    public static CrossSectionInput ReadCrossSection(JsonField input)
    {
        double[] x = ReadDistances(input["x"]);
        double[] z = Array.ConvertAll(input["z"].Items(x.Length, "point of x"), RoadFields.Elevation);
        JsonField[] resistivities = input["flow_resistivity"].Items(x.Length - 1, "segment");
        JsonField[]? roughnesses = input.Optional("roughness")?.Items(x.Length - 1, "segment");
        GroundSurface[] ground =
            [.. resistivities.Select((each, at) => GroundSurface.Of(each.FlowResistivity(), (roughnesses?[at]).Roughness()))];
        double receiverHeight = input["hr"].ReceiverHeight();
        ForestBelt? forest = input.Optional("forest") is { } belt ? ReadBelt(belt) : null;
        SurfaceInput surface = VehicleReader.ReadSurface(input.Optional("surface"), input.Optional("region"));
        return new(x, z, ground, receiverHeight, VehicleReader.Read(input), surface)
        {
            Forest = forest,
            Gradient = input.NumberOr("gradient", 0, -50, 50) / 100,
        };
    }

    private static double[] ReadDistances(JsonField list)
    {
        JsonField[] points = list.Items(2, MaxPoints);
        double[] x = Array.ConvertAll(points, Distance);
        for (int point = 1; point < x.Length; point++)
        {
            if (x[point] - x[point - 1] < MinStep)
            {
                throw points[point].Error(
                    "must be greater than the value before it. Give a vertical face a width, such as 0.01 m.");
            }
        }

        return x[^1] - x[0] >= MinWidth ? x : throw list.Error("must span at least 0.1 m from the source to the receiver.");
    }

    private static ForestBelt ReadBelt(JsonField field)
    {
        field.Only(["x_start", "x_end", .. RoadFields.ForestFields]);
        var belt = new ForestBelt(RoadFields.ReadForest(field), Distance(field["x_start"]), Distance(field["x_end"]));
        return belt.End > belt.Start ? belt : throw field["x_end"].Error("must be greater than x_start.");
    }

    private static double Distance(JsonField field) => field.Number(-MaxDistance, MaxDistance);

    private static double ReadShare(JsonField field) =>
        field.Positive() < 1 ? field.Number() : throw field.Error("must be a fraction below 1, such as 0.05.");
}
