using Conformance.Engine.Imagine;
using Conformance.Engine.Imagine.Library;
using Conformance.Exchange.Results;
using Conformance.Harness;
using Conformance.Model.IO;
using Conformance.RailMeasurement.Database;
using Conformance.Reports.Drawings;

namespace Conformance.RailMeasurement.Sheets;

/// <summary>Reads spectra from the cells under one set of headings. Whatever could be misread is refused.</summary>
internal sealed class SpectrumCells
{
    private const int MaxTextLength = 2000;

    private readonly Cell[] headings;
    private readonly SpectrumKind? givenKind;
    private readonly Dictionary<string, int> fields = [];

    // By heading: the band that it is as a frequency, and as a wavelength. A plain 63 can be either.
    private readonly Dictionary<int, (int? Frequency, int? Wavelength)> bands = [];

    public SpectrumCells(Cell[] headings, SpectrumKind? kind)
    {
        (this.headings, givenKind) = (headings, kind);
        foreach ((int at, Cell heading) in headings.Index().Where(each => each.Item.Text.Length > 0))
        {
            if (SheetColumns.Field(heading.Text) is not { } field)
            {
                bands[at] = Bands(heading);
            }
            else if (!fields.TryAdd(field, at))
            {
                throw heading.Error($"is a second heading for the {field}.");
            }
        }
    }

    /// <summary>Files that were joined repeat their headings.</summary>
    public bool IsEmptyOrHeadings(Cell[] record) =>
        record.All(cell => cell.Text.Length == 0)
            || record.Select(cell => cell.Text).SequenceEqual(headings.Select(cell => cell.Text));

    public NamedSpectrum Read(Cell[] record)
    {
        Cell name = record[fields["name"]];
        Cell? Filled(string field) =>
            fields.TryGetValue(field, out int at) && !CellText.IsBlank(record[at].Text) ? record[at] : null;
        string Text(string field) => !fields.TryGetValue(field, out int at) ? ""
            : record[at].Text.Length <= MaxTextLength ? record[at].Text.ReplaceLineEndings(" ")
            : throw record[at].Error($"is longer than the limit of {MaxTextLength} characters.");
        double? Value(string field, (double, double) range) => Filled(field) is { } cell ? Number(cell, range) : null;
        Descriptor? Described(DescriptorScheme scheme) =>
            Filled(scheme.Name) is { } cell ? Descriptor.Parse(scheme, cell.Text, cell.Error) : null;

        SpectrumKind kind = Filled("kind") is { } given
            ? SheetColumns.Kind(given.Text, given.Error)
            : givenKind ?? throw name.Error("the spectrum has no kind. Give it under a heading 'kind', or with --kind.");
        var spectrum = new NamedSpectrum(kind, RecordName.Require(name.Text, name.Error), Levels(record, kind))
        {
            Description = Text("description"),
            Vehicle = Described(DescriptorScheme.Vehicle),
            Track = Described(DescriptorScheme.Track),
            Speed = Value("speed_kmh", SourceFields.Speeds),
            Exponent = Value("exponent", SourceFields.Exponents),
            Radius = Value("radius", SourceFields.Radii),
            IsMonopole = Choice(Filled("directivity"), ["monopole"], ["dipole"]),
            IsDefault = Choice(Filled("default"), ["yes", "true", "1"], ["no", "false", "0"]),
            Origin = new(Text("reference"), Text("organisation"), Text("country"), Text("location"), Text("date")),
        };
        string? lacking = spectrum.Levels.IsSilent ? "a value in some band"
            : kind.NeedsSpeed && spectrum.Speed is null ? "its speed_kmh"
            : kind == SpectrumKind.CurveSqueal && spectrum.Radius is null ? "its radius"
            : null;
        return lacking is null
            ? spectrum
            : throw name.Error($"the {kind.Name} '{UserText.Truncate(spectrum.Name)}' needs {lacking}.");
    }

    private static (int? Frequency, int? Wavelength) Bands(Cell heading)
    {
        string key = CellText.Key(heading.Text);
        bool isCentimetres = key.EndsWith("cm", StringComparison.Ordinal);
        bool isHertz = heading.Text.Contains("hz", StringComparison.OrdinalIgnoreCase) || key.EndsWith('k');
        double[] readings = key.EndsWith('m') && !isCentimetres ? []
            : key.Contains('e', StringComparison.Ordinal) && CellText.Level(heading.Text) is { } scientific ? [scientific]
            : CellText.BandReadings(heading.Text);
        int? In(Domain domain) => readings.Select(domain.Band).FirstOrDefault(band => band is not null);
        (int?, int?) found = (isCentimetres ? null : In(Domain.Frequency), isHertz ? null : In(Domain.Wavelength));
        return found is not (null, null) ? found : throw heading.Error(
            $"'{UserText.Truncate(heading.Text)}' is neither a known heading nor a third octave in Hz or cm."
            + (heading.Text.Any(char.IsDigit)
                ? ""
                : Spelling.DidYouMean(heading.Text, SheetColumns.Fields.Select(field => field.Name))));
    }

    private static double Number(Cell cell, (double Least, double Most) range) =>
        CellText.Level(cell.Text) is { } value && value >= range.Least && value <= range.Most ? value : throw cell.Error(
            $"must be a number from {Words.Number(range.Least)} to {Words.Number(range.Most)}, without a thousands mark, "
            + $"not '{UserText.Truncate(cell.Text)}'.");

    private static bool Choice(Cell? given, string[] yes, string[] no) => given switch
    {
        null => false,
        { } cell when no.Contains(CellText.Key(cell.Text)) => false,
        { } cell when yes.Contains(CellText.Key(cell.Text)) => true,
        { } cell => throw cell.Error($"must be {yes[0]} or {no[0]}, not '{UserText.Truncate(cell.Text)}'."),
    };

    private BandLevels Levels(Cell[] record, SpectrumKind kind)
    {
        var levels = new Dictionary<int, double>();
        foreach ((int at, Cell cell) in record.Index()
            .Where(each => !fields.ContainsValue(each.Index) && !CellText.IsBlank(each.Item.Text)))
        {
            int band = !bands.TryGetValue(at, out (int? Frequency, int? Wavelength) either)
                ? throw cell.Error($"'{UserText.Truncate(cell.Text)}' has no heading. Is a decimal comma also the separator?")
                : (kind.Domain == Domain.Frequency ? either.Frequency : either.Wavelength)
                    ?? throw cell.Error(
                        $"stands under '{headings[at].Text}', but a {kind.Name} needs {kind.Domain.Expectation}.");
            if (!levels.TryAdd(band, Number(cell, kind.Range)))
            {
                throw cell.Error($"is a second value for {kind.Domain.Label(band)}.");
            }
        }

        return BandLevels.Of(levels.Keys, band => levels[band]);
    }
}
