using System.Text.Json;
using Conformance.Engine.Cnossos.Propagation.Attenuation;
using Conformance.Engine.Cnossos.Propagation.Paths;
using Conformance.Engine.Geometry;
using Conformance.Model.IO;
using OctaveVector = System.Runtime.Intrinsics.Vector512<double>;

namespace Conformance.Engine.Cnossos.Propagation;

/// <summary>Writes an answer's <c>paths</c>, in the form that the test cases give theirs.</summary>
internal sealed class PathWriter(
    Utf8JsonWriter writer, LocalFrame frame, RouteAttenuation attenuation, OctaveVector power, double sourceGround)
{
    // Past this size the remaining paths get their levels only, so that the answer fits a line of the protocol.
    private const int DetailedBytes = 4 * Limits.Mebibyte;

    public void Write(IEnumerable<SoundPath> paths)
    {
        writer.WriteStartObject("paths");
        int reflections = 0;
        foreach (SoundPath path in paths)
        {
            reflections += path.Route.Kind == PathKind.Reflection ? 1 : 0;
            writer.WriteStartObject(path.Route.Kind switch
            {
                PathKind.Direct => "direct",
                PathKind.Left => "left",
                PathKind.Right => "right",
                _ => reflections == 1 ? "reflection" : $"reflection_{reflections}",
            });
            WriteLevels("LH", path.Homogeneous);
            WriteLevels("LF", path.Favourable);
            if (writer.BytesCommitted + writer.BytesPending < DetailedBytes)
            {
                WriteDetails(path);
            }

            writer.WriteEndObject();
        }

        writer.WriteEndObject();
    }

    private void WriteLevels(string name, AttenuatedRoute? attenuated)
    {
        if (attenuated is null)
        {
            writer.WriteNull(name);
            return;
        }

        writer.WriteList(name, (power - attenuated.Loss).ToArray(), level =>
        {
            if (double.IsNegativeInfinity(level))
            {
                writer.WriteNullValue();
            }
            else
            {
                writer.WriteNumberValue(level);
            }
        });
    }

    private void WriteDetails(SoundPath path)
    {
        writer.WritePropertyName("route");
        Intermediates.ToJson(Array.ConvertAll(path.Route.Points, frame.ToWorld)).WriteTo(writer);
        if (path.Route.Kind == PathKind.Reflection)
        {
            writer.WriteTexts("reflectors", path.Route.ReflectorNames);
        }

        WriteSteps("homogeneous", path, Condition.Homogeneous);
        WriteSteps("favourable", path, Condition.Favourable);
    }

    private void WriteSteps(string name, SoundPath path, Condition condition)
    {
        writer.WritePropertyName(name);
        if (path[condition] is not { } attenuated)
        {
            writer.WriteNullValue();
            return;
        }

        var record = new Intermediates();
        attenuation.InCondition(attenuated.Route, sourceGround, condition, record);
        record.WriteTo(writer);
    }
}
