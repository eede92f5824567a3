using System.Text.Json;
using Conformance.Engine.Cnossos.Source.Input;
using Conformance.Engine.Cnossos.Source.Rail;
using Conformance.Engine.Cnossos.Source.Road;
using Conformance.Engine.Input;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Source;

/// <summary>The CNOSSOS-EU sources as methods of the protocol. Their schemas describe the answers.</summary>
internal static class SourceMethods
{
    public static EngineMethod[] All { get; } = [new("cnossos/road", CalculateRoad), new("cnossos/rail", CalculateRail)];

    public static EngineOption[] Options { get; } = [Editions.Option, .. RailReadings.Options];

    private static Answer CalculateRoad(JsonField input, EngineOptions options, CancellationToken cancellation)
    {
        List<string> warnings = [];
        RoadSegment road = InputProblems.Collect(
            warnings, problems => RoadReader.Read(input, Editions.Read(input, options, problems), problems));
        var emission = new RoadEmission(road);
        return ToAnswer(emission.Octaves, road.Edition, road.Height, warnings, writer =>
        {
            foreach (IGrouping<string, EntryEmission> entries in emission.Entries.GroupBy(entry => entry.Traffic.Id))
            {
                (RoadTraffic traffic, CategoryEmission[] terms) = entries.First();
                if (entries.Count() > 1)
                {
                    WriteTerm(writer, $"category_{traffic.Id}_line", RoadEmission.Sum([.. entries]));
                    continue;
                }

                if (traffic.Category.Rolling is not null)
                {
                    Write("rolling_correction", term => term.RollingCorrection);
                    Write("rolling", term => term.Rolling);
                }

                if (traffic.Category.Propulsion is not null)
                {
                    Write("propulsion_correction", term => term.PropulsionCorrection);
                    Write("propulsion", term => term.Propulsion);
                }

                Write("line", term => term.Line);

                void Write(string name, Converter<CategoryEmission, double> pick) =>
                    WriteTerm(writer, $"category_{traffic.Id}_{name}", Array.ConvertAll(terms, pick));
            }
        });
    }

    private static Answer CalculateRail(JsonField input, EngineOptions options, CancellationToken cancellation)
    {
        List<string> warnings = [];
        RailSection section = InputProblems.Collect(warnings, problems =>
        {
            RailSection read = RailReader.Read(input, Editions.Read(input, options, problems), problems, options);
            RailReader.RequireEmission(read, new JsonInputField(input), problems);
            return read;
        });
        var emission = new RailEmission(section, section.Source, section.Idling);
        (double[] octaves, double[] thirdOctaves) = emission.Result();
        return ToAnswer(octaves, section.Edition, emission.Height, warnings, writer =>
        {
            WriteTerm(writer, "third_octaves", thirdOctaves);
            RailDirectivity directivity = section.Directivity(section.Source);
            int number = 0;
            foreach (VehicleEmission terms in emission.Vehicles)
            {
                cancellation.ThrowIfCancellationRequested();
                number = Array.FindIndex(section.Vehicles, number, entry => ReferenceEquals(entry, terms.Vehicle)) + 1;
                bool isFast = terms.Vehicle.Speed > VehicleEmission.AerodynamicOnset;
                WriteTerm(writer, $"vehicle_{number}_roughness", terms.Rolling?.TotalRoughness);
                WriteTerm(writer, $"vehicle_{number}_rolling", terms.Rolling?.Power);
                WriteTerm(writer, $"vehicle_{number}_traction", terms.Traction);
                WriteTerm(writer, $"vehicle_{number}_aerodynamic", isFast ? terms.Aerodynamic : null);
                WriteTerm(writer, $"vehicle_{number}_line", terms.Towards(directivity).Plus(terms.Flow));
            }
        });
    }

    private static Answer ToAnswer(
        double[] octaves, Edition edition, double height, List<string> warnings, Action<Utf8JsonWriter> writeTerms) =>
        Answer.FromLevels(new Dictionary<string, Level> { ["Lw"] = Finite(octaves) }, Json.BuildObject(writer =>
        {
            writer.WriteString("edition", edition.Name());
            writer.WriteNumber("height", height);
            if (warnings.Count > 0)
            {
                writer.WriteTexts("warnings", warnings);
            }

            writer.WriteStartObject("intermediate");
            writeTerms(writer);
            writer.WriteEndObject();
        }));

    // Values that are each within their range can still add up to more energy than a double holds.
    private static Level Finite(double[] octaves) => Array.TrueForAll(octaves, double.IsFinite)
        ? Level.Spectrum(octaves)
        : throw new InputException("input: the result is not finite. A value of the input or its catalogue is far out of range.");

    // Four decimals are all that a diagnosis needs, and a decimal is written several times as fast as a double.
    private static void WriteTerm(Utf8JsonWriter writer, string name, double[]? levels)
    {
        if (levels is null || !Array.TrueForAll(levels, level => Math.Abs(level) < 1e5))
        {
            return;
        }

        writer.WriteStartArray(name);
        foreach (double level in levels)
        {
            int scaled = (int)Math.Round(level * 1e4);
            writer.WriteNumberValue(new decimal(Math.Abs(scaled), 0, 0, scaled < 0, scale: 4));
        }

        writer.WriteEndArray();
    }
}
