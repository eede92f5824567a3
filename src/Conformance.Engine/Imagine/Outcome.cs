using System.Text.Json;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.Imagine;

/// <summary>What any of the model's methods calculates.</summary>
internal sealed class Outcome(Domain domain, IReadOnlyList<int> bands)
{
    /// <summary>The step that sums a flow's sources: its sound pressure at 7.5 m during the transit time.</summary>
    public const string PassByLevel = "Lp_pass_by";

    public Domain Domain => domain;

    public IReadOnlyList<int> Bands => bands;

    /// <summary>
    /// Whether bands can be silent. The protocol has no −∞, so every level below 0 dB is then answered as 0 dB.
    /// </summary>
    public bool IsEmission { get; init; }

    public OrderedDictionary<string, BandLevels> Spectra { get; } = [];

    public OrderedDictionary<string, double> Totals { get; } = [];

    /// <summary>Intermediate spectra, in groups.</summary>
    public OrderedDictionary<string, OrderedDictionary<string, BandLevels>> Steps { get; } = [];

    public List<string> Warnings { get; } = [];

    public Answer ToAnswer()
    {
        double floor = IsEmission ? 0 : double.NegativeInfinity;
        var levels = new OrderedDictionary<string, Level>();
        foreach ((string name, BandLevels spectrum) in Spectra)
        {
            levels[name] = Level.Spectrum([.. bands.Select(band => Math.Max(floor, spectrum[band]))]);
        }

        foreach ((string name, double total) in Totals)
        {
            levels[name] = Level.Total(Math.Max(floor, total));
        }

        return Answer.FromLevels(levels, Json.BuildObject(WriteDetails));
    }

    private void WriteDetails(Utf8JsonWriter writer)
    {
        writer.WriteNumbers(domain == Domain.Frequency ? "bands" : "wavelengths_cm", [.. bands.Select(Domain.Nominal)]);
        writer.WriteTexts("warnings", Warnings);
        writer.WriteStartObject("intermediate");
        foreach ((string group, OrderedDictionary<string, BandLevels> steps) in Steps)
        {
            writer.WriteStartObject(group);
            foreach ((string name, BandLevels step) in steps)
            {
                IEnumerable<double?> rounded = bands.Select(band => step.Has(band) ? Math.Round(step[band], 3) : (double?)null);
                Model.Wire.AnswerJson.WriteLevel(writer, name, Level.PartialSpectrum(rounded));
            }

            writer.WriteEndObject();
        }

        writer.WriteEndObject();
    }
}
