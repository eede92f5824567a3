using Conformance.Engine.Input;

namespace Conformance.Engine.Cnossos.Source.Input;

/// <summary>A <see cref="FieldReader"/> for both formats: it reads the parts of one field, and goes on after an error.</summary>
/// <remarks>A part with an error comes back as its default or fallback.</remarks>
internal sealed class PartReader
{
    private readonly FieldReader? jsonFields;

    /// <summary>Adds an error for each JSON field that is not known.</summary>
    public PartReader(InputField owner, InputProblems problems, params ReadOnlySpan<string> known)
    {
        (Owner, Problems) = (owner, problems);
        jsonFields = owner is JsonInputField json ? new(json.Value, problems, known) : null;
    }

    public InputField Owner { get; }

    public InputProblems Problems { get; }

    public bool IsXml => jsonFields is null;

    public T Required<T>(string json, string xml, Func<InputField, T> read) =>
        Owner.Optional(json, xml) is not null ? Optional(json, xml, read, default!)
        : jsonFields is null ? Problems.Try(() => read(Owner[json, xml]))!
        : jsonFields.Required(json, static _ => default(T)!);

    public T Optional<T>(string json, string xml, Func<InputField, T> read, T fallback) =>
        Owner.Optional(json, xml) is { } part && Problems.Try(read, part, out T? value) ? value : fallback;

    /// <summary>A part that JSON may leave out and XML may not.</summary>
    public T RequiredInXml<T>(string json, string xml, Func<InputField, T> read, T fallback) =>
        IsXml ? Required(json, xml, read) : Optional(json, xml, read, fallback);

    /// <summary>
    /// A number that JSON must give, unless it has a neutral value. XML that leaves it out gets 0 and a warning.
    /// </summary>
    public double NumberOrZeroInXml(string json, string xml, Func<InputField, double> read, double? neutral = null)
    {
        if (!IsXml || Owner.Optional(json, xml) is not null)
        {
            return neutral is { } value ? Optional(json, xml, read, value) : Required(json, xml, read);
        }

        Problems.Warn(Owner.Message($"{xml} is missing and counts as 0, as in the reference program."
            + (neutral is null or 0 ? "" : FormattableString.Invariant($" The neutral value is {neutral}."))));
        return 0;
    }

    /// <summary>A reader of a part that has parts itself; null if it is left out or is no object.</summary>
    public PartReader? Open(InputField? part, string[] known)
    {
        // An unknown field is an error, but does not keep the others from being read.
        PartReader? reader = null;
        Problems.Try(() => reader = part is null ? null : new(part, Problems, known));
        return reader;
    }

    /// <summary>The items of a required JSON list, or the XML elements of one name.</summary>
    public PartReader[] Items(string json, string xml, string[] known)
    {
        InputField[] items = Owner is XmlField element
            ? [.. element.All(xml)]
            : Array.ConvertAll(jsonFields!.Required(json, static list => list.Items()) ?? [], item => new JsonInputField(item));
        return items.Length <= SourceLimits.Entries
            ? [.. items.Select(item => Open(item, known)).OfType<PartReader>()]
            : throw (IsXml ? Owner : Owner[json]).Error($"has more than the limit of {SourceLimits.Entries} entries.");
    }
}
