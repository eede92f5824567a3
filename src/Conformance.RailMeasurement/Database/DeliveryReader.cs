using Conformance.Engine.Imagine.Library;
using Conformance.Exchange.Results;
using Conformance.Model.IO;
using Conformance.RailMeasurement.Sheets;

namespace Conformance.RailMeasurement.Database;

/// <summary>Reads a file to import, whatever its form. The properties fill in what the file does not say.</summary>
internal sealed class DeliveryReader(Action<string> warn)
{
    public string? Name { get; init; }

    public SpectrumKind? Kind { get; init; }

    public Descriptor? Vehicle { get; init; }

    public Descriptor? Track { get; init; }

    public Origin Origin { get; init; } = new();

    public Delivery Read(string given)
    {
        string path = Directory.Exists(given) ? Path.Combine(given, "passby.json") : given;
        byte[] bytes = InputFile.ReadBytes(path);
        bool isJson = !SheetRows.IsWorkbook(bytes)
            && (path.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
                || InputFile.Decode(bytes).AsSpan().TrimStart() is ['{', ..]);
        JsonField? json = isJson ? Json.Parse(InputFile.ToUtf8(bytes).Span, path) : null;
        bool isPassBy = json is not null && PassByResults.IsOne(json);
        if (Name is not null && !isPassBy)
        {
            throw new InputException($"{path}: names its own records; --name is for a pass-by analysis.");
        }

        Delivery delivery = json is null ? new(path, bytes, [.. SheetReader.Read(path, bytes, Kind, warn).Select(Complete)], [])
            : isPassBy ? new(path, bytes, [.. PassByResults.Read(json, Name, Track).Select(Complete).Select(Credit)], [])
            : new(path, bytes, [], DefinitionFile.Read(json));
        return delivery.Spectra.Count + delivery.Definitions.Count > 0
            ? delivery
            : throw new InputException($"{path}: holds no record.");
    }

    private NamedSpectrum Complete(NamedSpectrum spectrum) => spectrum with
    {
        Vehicle = spectrum.Vehicle ?? Vehicle,
        Track = spectrum.Track ?? Track,
        Origin = spectrum.Origin.Or(Origin),
    };

    // The user's reference says more than the name of the method.
    private NamedSpectrum Credit(NamedSpectrum spectrum) => spectrum with { Origin = Origin.Or(spectrum.Origin) };
}
