using System.Text.Json;
using Conformance.Model.IO;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>The parts of the inputs that are in the text of RL 18-18 and not in the workbooks.</summary>
internal static class ReportText
{
    public const double Humidity = 70;

    /// <summary>Flow resistivity in kNs/m⁴, impedance class G.</summary>
    public const double HardGround = 20000;

    /// <summary>Flow resistivity in kNs/m⁴, impedance class D.</summary>
    public const double Grass = 200;

    /// <summary>The compass direction that a positive wind comes from (§3).</summary>
    public const double WindFrom = 315;

    // §6: the road counts for 40 times the shortest distance, so 20 each way.
    private const double SourceRange = 20;

    public static void WriteSurface(Utf8JsonWriter writer)
    {
        writer.WriteStartObject("surface");
        writer.WriteString("type", "DAC");
        writer.WriteNumber("chip_size", 12);
        writer.WriteEndObject();
    }

    public static void WriteVehicle(Utf8JsonWriter writer, int category, double speed)
    {
        writer.WriteNumber("category", category);
        writer.WriteNumber("speed", speed);
        writer.WriteIfPresent("axles", category switch { 2 => 2, 3 => 5, _ => (double?)null });
    }

    /// <summary>Table 2.</summary>
    public static void WriteForest(Utf8JsonWriter writer) => WriteObject(
        writer, "forest", ("x_start", 10), ("x_end", 80), ("nQ", 0.075), ("H", 10), ("alpha", 0.1), ("kp", 1.25),
        ("a_trunk", 0.15));

    /// <summary>The weather of the curved road (§3), which the city street has without wind (§4).</summary>
    public static void WriteWeather(Utf8JsonWriter writer, double wind) => WriteObject(
        writer, "weather", ("t0", 15), ("humidity", Humidity), ("z0", 0.05), ("zu", 10), ("u", wind), ("wind_from", WindFrom),
        ("su", 0.5), ("dtdz", 0), ("sdtdz", 0), ("Cv2", 0.12), ("Ct2", 0.008));

    /// <summary>A road of two lanes, each with the same traffic in the same direction.</summary>
    public static void WriteRoad(
        Utf8JsonWriter writer, IEnumerable<Point> centreLine, double laneWidth, double axleWidth, double sourceSpacing,
        IReadOnlyList<(int Category, double Speed, double Vehicles)> traffic)
    {
        void WriteLane(double offset)
        {
            writer.WriteNumber("offset", offset);
            writer.WriteString("direction", "forward");
            writer.WriteObjects("traffic", traffic, flow =>
            {
                WriteVehicle(writer, flow.Category, flow.Speed);
                writer.WriteNumber("vehicles", flow.Vehicles);
            });
        }

        writer.WriteObjects("roads", [centreLine], line =>
        {
            writer.WriteList("centre_line", line, point => point.Write(writer));
            writer.WriteBoolean("infinite", true);
            writer.WriteNumber("width", 2 * laneWidth);
            writer.WriteNumber("flow_resistivity", HardGround);
            WriteSurface(writer);
            writer.WriteNumber("source_spacing", sourceSpacing);
            writer.WriteNumber("source_offset", axleWidth / 2);
            writer.WriteNumber("source_range", SourceRange);
            writer.WriteObjects("lanes", [-laneWidth / 2, laneWidth / 2], WriteLane);
        });
    }

    /// <summary><paramref name="ground"/> is the point on the ground below it.</summary>
    public static void WriteReceiver(Utf8JsonWriter writer, Point ground, double height) =>
        WriteObject(writer, "receiver", ("x", ground.X), ("y", ground.Y), ("height", height), ("z_ground", ground.Z));

    private static void WriteObject(Utf8JsonWriter writer, string name, params ReadOnlySpan<(string Name, double Value)> fields)
    {
        writer.WriteStartObject(name);
        foreach ((string field, double value) in fields)
        {
            writer.WriteNumber(field, value);
        }

        writer.WriteEndObject();
    }
}
