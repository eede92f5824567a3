using Conformance.Model.IO;

namespace Conformance.Engine.Imagine.Library;

/// <summary>What an input can refer to by name: the defaults, or the contents of a source database.</summary>
internal sealed class SourceData(IReadOnlyList<NamedSpectrum> spectra, IReadOnlyList<Definition> definitions)
{
    /// <summary>The name of the spectrum that is silent in every band.</summary>
    public const string None = "none";

    private readonly Dictionary<(string, string), NamedSpectrum> spectraByKey =
        spectra.ToDictionary(spectrum => (spectrum.Kind.Name, Key(spectrum.Name)));

    private readonly Dictionary<(string, string), Definition> definitionsByKey =
        definitions.ToDictionary(definition => (definition.Kind, Key(definition.Name)));

    public IReadOnlyList<NamedSpectrum> Spectra => spectra;

    public IReadOnlyList<Definition> Definitions => definitions;

    /// <summary>Names are the same if their keys are.</summary>
    public static string Key(string name) => name.ToUpperInvariant();

    public NamedSpectrum? Find(SpectrumKind kind, string name) => spectraByKey.GetValueOrDefault((kind.Name, Key(name)));

    public JsonField? FindDefinition(string kind, string name) =>
        definitionsByKey.TryGetValue((kind, Key(name)), out Definition? found)
            ? Json.Parse(found.Json, $"the database's {kind} '{UserText.Truncate(found.Name)}'")
            : null;

    /// <summary>A spectrum that is written out, or named; the first of the kinds that has the name gives it.</summary>
    public NamedSpectrum Read(JsonField field, params SpectrumKind[] kinds)
    {
        if (!field.IsName())
        {
            return new(kinds[0], "", field.Levels(kinds[0].Domain, kinds[0].Range));
        }

        return field.IsNone()
            ? new(kinds[0], None, BandLevels.Silence)
            : kinds.Select(kind => Find(kind, field.Text())).FirstOrDefault(found => found is not null)
                ?? throw Unknown(field, $"{kinds[0].Name} spectrum", Names(kinds));
    }

    public NamedSpectrum? Optional(JsonField owner, string field, SpectrumKind kind) =>
        owner.Optional(field) is { } given ? Read(given, kind) : null;

    /// <summary>A vehicle or a track that is written out, or named.</summary>
    public JsonField Resolve(JsonField field, string kind) => !field.IsName() ? field
        : FindDefinition(kind, field.Text())
            ?? throw Unknown(field, kind, [.. definitions.Where(known => known.Kind == kind).Select(known => known.Name)]);

    public string[] Names(params SpectrumKind[] kinds) =>
        [.. spectra.Where(spectrum => kinds.Contains(spectrum.Kind)).Select(spectrum => spectrum.Name).Distinct()];

    private static InputException Unknown(JsonField field, string what, string[] names) => field.Error(
        $"there is no {what} named '{UserText.Truncate(field.Text())}'." + names.Length switch
        {
            0 => " Write it out, or use a source database that has it.",
            <= 10 => $" There are: {string.Join(", ", names.Select(name => UserText.Truncate(name)))}.",
            _ => Spelling.DidYouMean(field.Text(), names),
        });
}
