using System.Text.Json;
using Conformance.Engine.Imagine.Input;
using Conformance.Engine.Imagine.Library;
using Conformance.Model.IO;

namespace Conformance.RailMeasurement.Database;

/// <summary>The JSON file of predefined vehicles, tracks and their combinations (§5.2).</summary>
internal static class DefinitionFile
{
    public static Definition[] Read(JsonField file)
    {
        file.OnlyInput("vehicles", "tracks", "combinations");
        IEnumerable<Definition> Named(string list, string kind) => (file.Optional(list)?.Properties() ?? []).Select(entry =>
            Make(kind, RecordName.Require(entry.Name, entry.Value.Error), entry.Value));
        return
        [
            .. Named("vehicles", Definition.Vehicle),
            .. Named("tracks", Definition.Track),
            .. file.List("combinations", entry =>
                Make(Definition.Combination, Definition.CombinationName(entry["vehicle"].Text(), entry["track"].Text()), entry)),
        ];
    }

    public static string Write(IReadOnlyCollection<Definition> definitions) => ReadableJson.Format(Json.BuildObject(writer =>
    {
        writer.WriteNumber("format", 1);
        foreach (string kind in new[] { Definition.Vehicle, Definition.Track })
        {
            writer.WriteStartObject(kind + "s");
            foreach (Definition definition in definitions.Where(each => each.Kind == kind))
            {
                writer.WritePropertyName(definition.Name);
                Parse(definition).Element.WriteTo(writer);
            }

            writer.WriteEndObject();
        }

        writer.WriteList(
            "combinations", definitions.Where(each => each.Kind == Definition.Combination), each =>
                Parse(each).Element.WriteTo(writer));
    })) + "\n";

    /// <summary>Reads every definition as a calculation would.</summary>
    public static void Check(SourceData data)
    {
        foreach (Definition definition in data.Definitions)
        {
            JsonField field = Parse(definition);
            if (definition.Kind == Definition.Combination)
            {
                field.Only("description", "vehicle", "track", "total_roughness", "total_transfer")
                    .Optional("description")?.Text();
                data.Resolve(field["vehicle"], Definition.Vehicle);
                data.Resolve(field["track"], Definition.Track);
                data.Optional(field, "total_roughness", SpectrumKind.TotalRoughness);
                data.Optional(field, "total_transfer", SpectrumKind.TotalTransfer);
            }
            else if (definition.Kind == Definition.Vehicle)
            {
                VehicleReader.Read(field, data);
            }
            else
            {
                TrackReader.Read(field, data);
            }
        }
    }

    public static JsonField Parse(Definition definition) =>
        Json.Parse(definition.Json, $"the {definition.Kind} '{UserText.Truncate(definition.Name)}'");

    public static string Description(Definition definition) => Parse(definition).Optional("description")?.Text() ?? "";

    public static Descriptor? Descriptor(Definition definition) => Parse(definition).Optional("descriptor")
        ?.Descriptor(definition.Kind == Definition.Vehicle ? DescriptorScheme.Vehicle : DescriptorScheme.Track);

    private static Definition Make(string kind, string name, JsonField value) => value.Kind == JsonValueKind.Object
        ? new(kind, name, Json.ToText(value.Element))
        : throw value.Error("must be an object.");
}
