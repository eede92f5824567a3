using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Source.Input;

/// <summary>A part of a JSON input or table.</summary>
internal sealed class JsonInputField(JsonField field) : InputField
{
    public override InputField this[string json, string xml] => new JsonInputField(field[json]);

    public override InputField? Optional(string json, string xml) =>
        field.Optional(json) is { } part ? new JsonInputField(part) : null;

    public override InputField? RequiredInXml(string json, string xml) => Optional(json, xml);

    public override IEnumerable<InputField> Items(string json, string xml) =>
        field[json].Items().Select(item => new JsonInputField(item));

    public override IEnumerable<(string Id, InputField Record)> Records(string xml, string key) =>
        field.Properties().Select(property => (property.Name, (InputField)new JsonInputField(property.Value)));

    public override InputField Only(params ReadOnlySpan<string> json)
    {
        field.Only(json);
        return this;
    }

    public override string Text() => field.Text();

    public override bool Boolean() => field.Boolean();

    public override double Number() => field.Number();

    public override int Choice(string[] choices) => Array.IndexOf(choices, field.OneOf(choices));

    public override string Message(string remark) => field.Error(remark).Message;

    public override void WarnOrThrow(string fault, string consequence, List<string> warnings) => throw Error(fault);

    public override double DefaultFor(string xml, double neutral, List<string> warnings) => neutral;

    protected override double[] Numbers() => field.Numbers();
}
