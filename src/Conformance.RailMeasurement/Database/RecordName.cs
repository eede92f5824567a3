using Conformance.Engine.Imagine.Library;
using Conformance.Model.IO;

namespace Conformance.RailMeasurement.Database;

/// <summary>What a record may be called.</summary>
internal static class RecordName
{
    private const int MaxLength = 200;

    public static string Require(string name, Func<string, InputException> error) => name.Trim() switch
    {
        "" => throw error("needs a name."),
        { Length: > MaxLength } => throw error($"a name may have {MaxLength} characters at most."),
        var text when text.Any(char.IsControl) => throw error("a name must be one line of text."),
        var text when SourceData.Key(text) == SourceData.Key(SourceData.None) =>
            throw error($"the name '{text}' stands for silence."),
        var text => text,
    };
}
