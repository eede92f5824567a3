using Conformance.Model.IO;

namespace Conformance.Engine.Input;

/// <summary>Where a value stands in the user's input, such as <c>input.roads[2]</c> or a feature of a file.</summary>
/// <remarks>A typed input keeps its place, so that a calculation can name it without knowing how the input was read.</remarks>
internal sealed class InputPlace
{
    // One of the two is set. A town has many thousands of places, so the text is put together only for a message.
    private readonly Func<string>? describe;
    private readonly JsonField? json;

    public InputPlace(Func<string> describe) => this.describe = describe;

    private InputPlace(JsonField json) => this.json = json;

    /// <summary>The place of one of this object's fields.</summary>
    public InputPlace this[string field] => new(() => $"{this}.{field}");

    public static InputPlace Of(JsonField field) => new(field);

    /// <summary>An exception to throw, whose message is this place and the cause.</summary>
    public InputException Error(string cause) => new(ToString() is { Length: > 0 } place ? $"{place}: {cause}" : cause);

    public override string ToString() => json?.Error("").Message ?? describe!();
}
