using Conformance.Engine.Imagine;
using Conformance.Engine.Imagine.Library;
using Conformance.Exchange.Results;
using Conformance.Model.IO;

namespace Conformance.RailMeasurement.Sheets;

/// <summary>The headings of a spreadsheet of spectra, beside its bands.</summary>
internal static class SheetColumns
{
    // Keys of other spellings. Above a column of bands, the bands' own heading marks the row of names.
    private static readonly Dictionary<string, string> Synonyms = new()
    {
        ["speed"] = "speed_kmh",
        ["radiusm"] = "radius",
        ["organization"] = "organisation",
        ["band"] = "name",
        ["hz"] = "name",
        ["freq"] = "name",
        ["freqhz"] = "name",
        ["frequency"] = "name",
        ["frequencyhz"] = "name",
        ["cm"] = "name",
        ["wavelength"] = "name",
        ["wavelengthcm"] = "name",
    };

    public static IReadOnlyList<(string Name, Func<NamedSpectrum, object?> Value)> Fields { get; } =
    [
        ("kind", each => each.Kind.Name),
        ("name", each => each.Name),
        ("description", each => each.Description),
        ("vehicle", each => each.Vehicle?.ToString()),
        ("track", each => each.Track?.ToString()),
        ("speed_kmh", each => each.Speed),
        ("exponent", each => each.Exponent),
        ("radius", each => each.Radius),
        ("directivity", each => each.IsMonopole ? "monopole" : null),
        ("default", each => each.IsDefault ? "yes" : "no"),
        ("reference", each => each.Origin.Reference),
        ("organisation", each => each.Origin.Organisation),
        ("country", each => each.Origin.Country),
        ("location", each => each.Origin.Location),
        ("date", each => each.Origin.Date),
    ];

    /// <summary>In the order of <see cref="Origin"/>.</summary>
    public static string[] OriginFields { get; } = [.. Fields.TakeLast(5).Select(field => field.Name)];

    private static Dictionary<string, string> ByKey { get; } =
        new(Fields.Select(field => KeyValuePair.Create(CellText.Key(field.Name), field.Name)).Concat(Synonyms));

    /// <summary>The field that a heading names, however it is spelt; null if none.</summary>
    public static string? Field(string heading) => heading.Length <= 40 ? ByKey.GetValueOrDefault(CellText.Key(heading)) : null;

    public static SpectrumKind Kind(string text, Func<string, InputException> error)
    {
        string key = CellText.Key(text);
        return SpectrumKind.All.FirstOrDefault(kind => CellText.Key(kind.Name) == key) ?? throw error(
            $"'{UserText.Truncate(text)}' is no kind of spectrum."
            + Spelling.DidYouMean(text, SpectrumKind.All.Select(kind => kind.Name)));
    }

    /// <summary>The headings, and a row for each spectrum. A cell is text, a number or null.</summary>
    public static object?[][] Rows(IReadOnlyCollection<NamedSpectrum> spectra)
    {
        (Domain Domain, int Band)[] bands =
        [
            .. spectra.SelectMany(each => each.Levels.Bands.Select(band => (each.Kind.Domain, band))).Distinct()
                .OrderBy(each => each.Domain == Domain.Frequency ? each.band : 1000 - each.band),
        ];
        return
        [
            [.. Fields.Select(field => field.Name), .. bands.Select(each => each.Domain.Label(each.Band))],
            .. spectra.Select<NamedSpectrum, object?[]>(spectrum =>
            [
                .. Fields.Select(field => field.Value(spectrum)),
                .. bands.Select(each =>
                    each.Domain == spectrum.Kind.Domain && spectrum.Levels.Has(each.Band)
                        ? spectrum.Levels[each.Band]
                        : (double?)null),
            ]),
        ];
    }
}
