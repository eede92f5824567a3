using System.Text.Json;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Source.Input;

/// <summary>A part of a JSON input or table.</summary>
internal sealed class JsonInputField(JsonField value) : InputField
{
    public JsonField Value => value;

    public override InputField this[string json, string xml] => new JsonInputField(Value[json]);

    public override InputField? Optional(string json, string xml) =>
        Value.Optional(json) is { } part ? new JsonInputField(part) : null;

    public override InputField? RequiredInXml(string json, string xml) => Optional(json, xml);

    public override IEnumerable<(string Id, InputField Record)> Records(string xml, string key) =>
        Value.Properties().Select(property => (property.Name, (InputField)new JsonInputField(property.Value)));

    public override InputField Only(params ReadOnlySpan<string> json)
    {
        Value.Only(json);
        return this;
    }

    public override string Text() => Value.Text();

    public override bool Boolean() => Value.Boolean();

    public override double Number() => Value.Number();

    public override double? NumberIfValid() =>
        Value.Kind == JsonValueKind.Number && Value.Element.TryGetDouble(out double number) ? number : null;

    public override int Choice(string[] choices) => Array.IndexOf(choices, Value.OneOf(choices));

    public override string Message(string remark) => Value.Error(remark).Message;

    protected override double[] Numbers() => Value.Numbers();
}
