using Conformance.Model.IO;

namespace Conformance.Engine.Input;

/// <summary>Reads the fields of one JSON object, and goes on after an error so that every field is checked.</summary>
/// <remarks>
/// A field with an error comes back as its default, which may be null. <see cref="InputProblems"/> drops whatever is built
/// from it, so a reader needs to look only where one field's check depends on another.
/// </remarks>
internal sealed class FieldReader
{
    private List<string>? misspelt;

    /// <summary>Adds an error for each field that is not known.</summary>
    /// <exception cref="InputException">The value is not an object.</exception>
    public FieldReader(JsonField owner, InputProblems problems, params ReadOnlySpan<string> known)
    {
        (Owner, Problems) = (owner, problems);
        if (owner.FirstUnknown(known) is null)
        {
            return;
        }

        string[] names = known.ToArray();
        foreach (JsonEntry entry in owner.Properties().Where(entry => !names.Contains(entry.Name)))
        {
            problems.Add(owner.UnknownFieldError(entry.Name, names));
            if (Spelling.DidYouMeanIfClose(entry.Name, names) is not null)
            {
                (misspelt ??= []).Add(Spelling.Nearest(entry.Name, names)!);
            }
        }
    }

    public JsonField Owner { get; }

    public InputProblems Problems { get; }

    public InputPlace Place => InputPlace.Of(Owner);

    public bool Has(string name) => Owner.Optional(name) is not null;

    /// <summary>A field that must be there. One that is misspelt is not reported again as missing.</summary>
    public T Required<T>(string name, Func<JsonField, T> read)
    {
        if (Owner.Optional(name) is { } field)
        {
            return Problems.Try(read, field, out T? value) ? value : default!;
        }

        return misspelt?.Contains(name) == true ? default! : Problems.Try(() => read(Owner[name]))!;
    }

    public T Optional<T>(string name, Func<JsonField, T> read, T fallback) =>
        Owner.Optional(name) is { } field && Problems.Try(read, field, out T? value) ? value : fallback;

    /// <summary>A required number within a range; NaN if it has an error.</summary>
    public double Number(string name, double min, double max) =>
        Required<double?>(name, field => field.Number(min, max)) ?? double.NaN;

    public double? OptionalNumber(string name, double min, double max) =>
        Optional<double?>(name, field => field.Number(min, max), null);

    public bool? OptionalFlag(string name) => Optional<bool?>(name, field => field.Boolean(), null);

    /// <summary>The items of an optional list, without those that have an error.</summary>
    public T[] List<T>(string name, Func<JsonField, T> read) =>
        Problems.Each(Optional(name, static list => list.Items(), []), read);
}
