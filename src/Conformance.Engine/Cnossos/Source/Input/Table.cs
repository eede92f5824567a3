using Conformance.Engine.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Source.Input;

/// <summary>
/// Records of one kind by id. Each is parsed when first used, so a flaw in one that no input names does no harm.
/// </summary>
/// <param name="subject">What messages call a record, such as "road surface".</param>
internal abstract class Table(string subject)
{
    private readonly OrderedDictionary<string, Entry> entries = [];

    public IEnumerable<string> Ids => entries.Keys;

    public bool Has(string id) => entries.ContainsKey(id);

    /// <summary>Adds the other table's records, in the place of any with the same id.</summary>
    public void AddFrom(Table other)
    {
        foreach ((string id, Entry entry) in other.entries)
        {
            entries[id] = entry;
        }
    }

    /// <summary>
    /// Replaces the user's records with the law's. It remembers those that the user may have edited, to warn when one is used.
    /// </summary>
    public void OverrideWith(Table law, Table reference)
    {
        foreach ((string id, Entry entry) in law.entries)
        {
            Entry? own = entries.GetValueOrDefault(id);
            Entry? original = reference.entries.GetValueOrDefault(id);
            entries[id] = entry with { Displaced = own == original ? null : own, Original = original };
        }
    }

    /// <summary>Parses every record, and refuses any that the law's table would replace.</summary>
    public void Check(Table? law, InputProblems problems)
    {
        foreach ((string id, Entry entry) in entries)
        {
            problems.Try(() => law is null || !law.Has(id)
                ? entry.Record.Value
                : throw entry.Place.Error($"the law's own tables fix {Describe(id)}. Give your record another id."));
        }
    }

    /// <summary>The id that the field names: the same text, or else the only one that differs in letter case alone.</summary>
    public string IdInAnyCase(InputField id) => id.Text() is var text && Has(text) ? text
        : Ids.Where(known => known.Equals(text, StringComparison.OrdinalIgnoreCase)).ToArray() is [var only] ? only
        : throw id.Error(Unknown(text));

    /// <summary>A sentence that says that the id is unknown, and which there are.</summary>
    public string Unknown(string id) =>
        $"the catalogue has no {Describe(id)}. It has: {UserText.Truncate(string.Join(", ", Ids.DefaultIfEmpty("none")), 300)}.";

    // Of two records with one id the first counts, as in the reference program.
    protected void AddRecord(string id, InputField place, Func<object?> read) => entries.TryAdd(id, new(new(read), place));

    protected object? GetRecord(string id, InputProblems problems)
    {
        Entry entry = entries[id];
        if (entry.Displaced is { } own
            && !Equals(own.Record.Value, entry.Original?.Record.Value)
            && !Equals(own.Record.Value, entry.Record.Value))
        {
            problems.Warn(
                own.Place.Message(
                    $"your values play no part, as the law's own tables fix {Describe(id)}. Give them another id."));
        }

        return entry.Record.Value;
    }

    private string Describe(string id) => $"{subject} '{UserText.Truncate(id)}'";

    private sealed record Entry(Lazy<object?> Record, InputField Place, Entry? Displaced = null, Entry? Original = null);
}

internal sealed class Table<T>(string subject) : Table(subject)
{
    public void Add(string id, InputField record, Func<InputField, T> read) => AddRecord(id, record, () => read(record));

    /// <summary>Adds every record of a JSON object, or every XML element of this name by its ID.</summary>
    public void AddAll(InputField? section, string xml, Func<InputField, T> read)
    {
        foreach ((string id, InputField record) in section?.Records(xml, "ID") ?? [])
        {
            Add(id, record, read);
        }
    }

    public T Get(string id, InputProblems problems) => (T)GetRecord(id, problems)!;

    /// <summary>The record that the field names.</summary>
    public T Find(InputField id, InputProblems problems) =>
        id.Text() is var text && Has(text) ? Get(text, problems) : throw id.Error(Unknown(text));
}
