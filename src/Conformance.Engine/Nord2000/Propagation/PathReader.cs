using System.Text.Json;
using Conformance.Engine.Acoustics;
using Conformance.Engine.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>Reads the form of schemas/methods/nord2000-path.schema.json.</summary>
internal static class PathReader
{
    public const int MaxPoints = 5000;

    private const int MaxWalls = 100;
    private const double MaxCoordinate = 1e8;
    private const double MaxPathLength = 200_000;
    private const double MaxHeight = 10_000;

    public static PathInput Read(JsonField input)
    {
        input.Only(
            "x", "z", "flow_resistivity", "roughness", "hs", "hr", "t0", "z0", "A", "B", "sA", "sB", "Cv2", "Ct2",
            "humidity", "pressure", "forest", "walls");
        double[] x = ReadDistances(input["x"]);
        double[] z = Array.ConvertAll(Items(input["z"], x.Length, "as many as x"), item => item.Number(-MaxHeight, MaxHeight));
        GroundSurface[] surfaces = ReadSurfaces(input, x.Length - 1);
        (double hs, double hr) = (input["hs"].Number(0, MaxHeight), input["hr"].Number(0, MaxHeight));
        double celsius = input["t0"].Number(-90, 60);
        var weather = new Weather(celsius, input["z0"].Number(0, 10))
        {
            A = input["A"].Number(-20, 20),
            B = input["B"].Number(-2, 2),
            SA = input.Optional("sA")?.Number(0, 10) ?? 0,
            SB = input.Optional("sB")?.Number(0, 1) ?? 0,
            Cv2 = input.Optional("Cv2")?.Number(0, 100) ?? 0,
            Ct2 = input.Optional("Ct2")?.Number(0, 100) ?? 0,
        };
        return new(x, z, surfaces, hs, hr, weather, InputPlace.Of(input))
        {
            Air = (input.Optional("humidity") ?? input.Optional("pressure")) is null ? null : ReadAir(input, celsius),
            Forest = input.Optional("forest") is { } forest ? ReadForest(forest) : null,
            Walls = input.Optional("walls") is { Kind: JsonValueKind.Array } walls && walls.Element.GetArrayLength() > MaxWalls
                ? throw walls.Error($"must have at most {MaxWalls} walls.")
                : input.List("walls", wall => ReadWall(wall, x)),
        };
    }

    private static AirAbsorption ReadAir(JsonField input, double celsius)
    {
        double pressure = input.Optional("pressure")?.Number(30, 120) ?? AirAbsorption.StandardPressureKilopascals;
        return new(celsius, input["humidity"].Number(0, 100), pressure);
    }

    private static double[] ReadDistances(JsonField field)
    {
        if (field.Kind == JsonValueKind.Array && field.Element.GetArrayLength() is < 2 or > MaxPoints)
        {
            throw field.Error($"must have from 2 to {MaxPoints} points, not {field.Element.GetArrayLength()}.");
        }

        JsonField[] items = field.Items();
        double[] x = Array.ConvertAll(items, item => item.Number(-MaxCoordinate, MaxCoordinate));
        for (int point = 1; point < x.Length; point++)
        {
            if (x[point] - x[point - 1] < 1e-9)
            {
                throw items[point].Error("must be greater than the x before it. Give a vertical face a width, such as 0.01 m.");
            }
        }

        return x[^1] - x[0] <= MaxPathLength ? x : throw field.Error("must span at most 200 km.");
    }

    private static JsonField[] Items(JsonField list, int count, string rule) =>
        list.Kind == JsonValueKind.Array && list.Element.GetArrayLength() != count
            ? throw list.Error($"must have {count} value{(count == 1 ? "" : "s")}, {rule}, not {list.Element.GetArrayLength()}.")
            : list.Items();

    private static GroundSurface[] ReadSurfaces(JsonField input, int segments)
    {
        JsonField[] resistivities = Items(input["flow_resistivity"], segments, "one for each segment");
        JsonField[]? roughnesses = input.Optional("roughness") is { } list ? Items(list, segments, "one for each segment") : null;
        var surfaces = new GroundSurface[segments];
        for (int segment = 0; segment < segments; segment++)
        {
            surfaces[segment] = GroundSurface.Of(
                NumberOrClass(resistivities[segment], 0.1, 1e12, GroundSurface.ImpedanceClasses),
                roughnesses is null ? 0 : NumberOrClass(roughnesses[segment], 0, 10, GroundSurface.RoughnessClasses));
        }

        return surfaces;
    }

    private static double NumberOrClass(
        JsonField field, double min, double max, IReadOnlyList<(string Name, double Value)> classes)
    {
        if (field.Kind != JsonValueKind.String)
        {
            return field.Number(min, max);
        }

        string name = field.Text();
        string known = string.Join(", ", classes.Select(each => each.Name));
        return classes.FirstOrDefault(each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is (not null, var value)
            ? value
            : throw field.Error($"must be a number or one of the classes {known}, not '{UserText.Truncate(name)}'.");
    }

    private static ForestBelt ReadForest(JsonField field)
    {
        field.Only("x_start", "x_end", "nQ", "H", "alpha", "kp", "a_trunk");
        (double start, double end) =
            (field["x_start"].Number(-MaxCoordinate, MaxCoordinate), field["x_end"].Number(-MaxCoordinate, MaxCoordinate));
        var forest = new Forest(
            field["nQ"].Number(0, 10),
            field["H"].Number(0, 200),
            field["a_trunk"].Number(0, 10),
            field["alpha"].Number(0, 1),
            field.Optional("kp")?.Number(0, 10) ?? Forest.DefaultProportionality);
        return end > start ? new(forest, start, end) : throw field["x_end"].Error("must be greater than x_start.");
    }

    private static WallInput ReadWall(JsonField field, double[] profile)
    {
        field.Only("x", "angle", "forward", "backward", "height", "gap", "rho");
        double x = field["x"].Number();
        if (x <= profile[0] || x >= profile[^1])
        {
            throw field["x"].Error("must lie between the first and the last x of the profile.");
        }

        // The method has no reflection whose point lies more than 2 m beyond an end of the wall.
        (double forward, double backward) =
            (field["forward"].Number(-2, MaxCoordinate), field["backward"].Number(-2, MaxCoordinate));
        if (forward + backward <= 0)
        {
            throw field["backward"].Error("leaves the wall no length: forward + backward must be above 0.");
        }

        field["angle"].Positive();
        field["height"].Positive();
        (double angle, double height) = (field["angle"].Number(0, 90), field["height"].Number(0, MaxHeight));
        double reflectance = field["rho"].Number(0, 1);
        return new(x, angle, forward, backward, height, reflectance, field.Optional("gap")?.Number(0, height) ?? 0);
    }
}
