using System.Collections.ObjectModel;
using System.Text.Json;
using Conformance.Harness.Rules;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Harness.Suites;

/// <summary>One case: what to ask, what to expect, the limits, and where its figures come from.</summary>
internal sealed record TestCase
{
    /// <summary>Starts with its suite's id and a slash.</summary>
    public required string Id { get; init; }

    public required string Title { get; init; }

    /// <summary>What reports group it under, such as its terrain.</summary>
    public required string Group { get; init; }

    public required string Method { get; init; }

    public required Provenance Provenance { get; init; }

    /// <summary>The document, table or sheet that its figures come from.</summary>
    public required string Source { get; init; }

    /// <summary>The case's own request, then any further ones.</summary>
    public required IReadOnlyList<CaseRequest> Requests { get; init; }

    /// <summary>The user's file that it was read from; null for a bundled case.</summary>
    public ReferenceFile? Origin { get; init; }

    /// <summary>Cautions that every report of the case carries.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The bands of those spectra that do not have the standard ones, by quantity.</summary>
    public IReadOnlyDictionary<string, Axis> Axes { get; init; } = ReadOnlyDictionary<string, Axis>.Empty;

    /// <summary>
    /// The vehicles' sound power by band, up to a constant, for finding dips where there is no complete <c>dL</c>.
    /// </summary>
    public IReadOnlyList<double>? SoundPower { get; init; }

    /// <summary>What other editions of the method give for the same input, so that a wrong edition can be named.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, Level>> OtherEditions { get; init; } =
        ReadOnlyDictionary<string, IReadOnlyDictionary<string, Level>>.Empty;

    /// <summary>What its own request expects under other readings of the method; null if none bears on it.</summary>
    public CaseReadings? Readings { get; init; }

    /// <summary>Null unless the rounding of its input uses part of its limit.</summary>
    public RoundedInput? RoundedInput { get; init; }

    /// <summary>Files that belong to the input, such as recordings.</summary>
    public IReadOnlyList<ReferenceFile> Files { get; init; } = [];

    public string SuiteId => CaseId.SuiteOf(Id);

    public CaseRequest Main => Requests[0];

    /// <summary>The case with the expected levels of one combination of its open readings.</summary>
    public TestCase By(int combination) => Readings?.Table[combination] is > 0 and var alternative
        ? this with { Requests = [Readings.Apply(Main, alternative), .. Requests.Skip(1)] }
        : this;

    public string RequestId(CaseRequest request) => request.Name is null ? Id : $"{Id}#{request.Name}";

    /// <summary>What an adapter is asked.</summary>
    /// <param name="request">One of <see cref="Requests"/>.</param>
    /// <param name="folder">Where the case's files are, which the input then says; null to leave the input as it is.</param>
    public Request ToRequest(CaseRequest request, string? folder = null) =>
        new(RequestId(request), Method, folder is null || Files.Count == 0 ? request.Input : InFolder(request.Input, folder));

    public Axis? AxisOf(string quantity, Level level) =>
        level.IsSpectrum ? Axes.GetValueOrDefault(quantity) ?? Axis.Standard(level) : null;

    private static JsonElement InFolder(JsonElement input, string folder) => Json.BuildObject(writer =>
    {
        foreach (JsonProperty field in input.EnumerateObject().Where(field => field.Name != "folder"))
        {
            field.WriteTo(writer);
        }

        writer.WriteString("folder", folder);
    });
}

/// <summary>One request of a case, with its expected answer and its limits.</summary>
/// <param name="Name">What follows <c>#</c> in a further request's id; null for the case's own.</param>
/// <param name="Input">All that the adapter sees.</param>
/// <param name="Expected">Levels, and any paths and intermediate values as details.</param>
/// <param name="Rule">The limits.</param>
internal sealed record CaseRequest(string? Name, JsonElement Input, Answer Expected, Rule Rule);
