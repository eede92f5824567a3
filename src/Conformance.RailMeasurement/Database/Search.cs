using System.IO.Enumeration;
using Conformance.Engine.Imagine.Library;
using Conformance.Model.IO;

namespace Conformance.RailMeasurement.Database;

/// <summary>The viewer's filter (§8.3.4). A record must meet everything that is set.</summary>
internal sealed record Search
{
    /// <summary>A kind or a pattern of kinds. In patterns <c>*</c> is any text and <c>?</c> any letter, in either case.</summary>
    public string? Kind { get; init; }

    public string? Name { get; init; }

    /// <summary>A part of the name, the description, the origin or the imported file's name.</summary>
    public string? Text { get; init; }

    public Descriptor? Vehicle { get; init; }

    public Descriptor? Track { get; init; }

    public long? Import { get; init; }

    public static IEnumerable<string> Kinds =>
        SpectrumKind.All.Select(kind => kind.Name).Concat([Definition.Vehicle, Definition.Track, Definition.Combination]);

    public Contents In(Contents all) => Kind is not null && !Kinds.Any(kind => MatchesPattern(Kind, kind))
        ? throw new InputException($"'{UserText.Truncate(Kind)}' is no kind of record.{Spelling.DidYouMean(Kind, Kinds)}")
        : new([.. all.Spectra.Where(Matches)], [.. all.Definitions.Where(Matches)]);

    private static bool MatchesPattern(string? pattern, string text) =>
        pattern is null || FileSystemName.MatchesSimpleExpression(pattern.Replace(@"\", @"\\", StringComparison.Ordinal), text);

    private static bool Matches(Descriptor? own, Descriptor? sought) => sought is null || own?.Matches(sought) == true;

    private bool Matches(Stored<NamedSpectrum> stored)
    {
        (NamedSpectrum spectrum, Origin origin) = (stored.Value, stored.Value.Origin);
        return Matches(spectrum.Vehicle, Vehicle) && Matches(spectrum.Track, Track) && Matches(
            spectrum.Kind.Name, spectrum.Name, stored.Import,
            spectrum.Description, origin.Reference, origin.Organisation, origin.Country, origin.Location, origin.Date);
    }

    private bool Matches(Stored<Definition> stored)
    {
        Definition definition = stored.Value;
        Descriptor? own = DefinitionFile.Descriptor(definition);
        return Matches(definition.Kind == Definition.Vehicle ? own : null, Vehicle)
            && Matches(definition.Kind == Definition.Track ? own : null, Track)
            && Matches(definition.Kind, definition.Name, stored.Import, DefinitionFile.Description(definition));
    }

    private bool Matches(string kind, string name, ImportRecord? import, params string[] texts) =>
        MatchesPattern(Kind, kind) && MatchesPattern(Name, name) && (Import is null || Import == import?.Id)
        && (Text is null
            || texts.Concat([name, import?.File ?? ""]).Any(text => text.Contains(Text, StringComparison.OrdinalIgnoreCase)));
}
