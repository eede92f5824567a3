using System.Text.Json;
using Conformance.Model.IO;

namespace Conformance.Model.Wire;

/// <summary>A request as the protocol, a kit and <c>calc</c>'s input all have it.</summary>
internal static class RequestJson
{
    public static JsonElement ToJson(this Request request) => Json.BuildObject(writer => WriteProperties(writer, request));

    public static void WriteProperties(Utf8JsonWriter writer, Request request)
    {
        writer.WriteString("id", request.Id);
        writer.WriteString("method", request.Method);
        writer.WritePropertyName("input");
        request.Input.WriteTo(writer);
    }
}
