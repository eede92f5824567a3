using System.Runtime.Intrinsics;
using System.Text.Json.Nodes;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Cnossos.Source;
using Conformance.Engine.Cnossos.Source.Rail;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Propagation.Lines;

/// <summary>Turns a railway into line sources at its two heights, each with its directivity.</summary>
internal static class RailLines
{
    public static IEnumerable<SourceLine> Read(
        JsonField railway, Site site, Period[] periods, Edition edition, List<string> warnings)
    {
        railway.Only("line", "Gs", "track", "vehicles", "catalogue");
        railway["track"].Only("curve_radius", "track_transfer", "structure_transfer", "rail_roughness", "impact", "bridge");
        Alignment alignment = Alignment.Read(railway, site, railway["Gs"].Number(0, 1));
        RailSection?[] sections = Array.ConvertAll(periods, period => PeriodInput.Read(
            railway, "vehicles", period, input => Adapt(input, period), (input, found) => RailReader.Read(input, edition, found),
            warnings));
        if (Array.Find(sections, cutter => cutter is not null) is not { Heights: var heights })
        {
            return [];
        }

        return Enum.GetValues<RailSource>().SelectMany(source =>
        {
            Emission?[] emissions = Array.ConvertAll(sections, cutter => cutter is null ? null : Emit(cutter, source));
            return alignment.Pieces.Select(
                piece => new SourceLine(alignment, piece.Start, piece.End, heights[source], emissions));
        });

        // Idling is spread over the period and along the whole line.
        void Adapt(JsonObject input, Period period)
        {
            input["reference_time"] = period.Hours;
            input["track"]!["section_length"] = alignment.Pieces.Sum(piece => piece.Start.DistanceTo(piece.End));
        }
    }

    private static Emission Emit(RailSection cutter, RailSource source)
    {
        var moving = new RailEmission(cutter, source, idling: false);
        var idling = new RailEmission(cutter, source, idling: true);
        return (psi, phi) => Towards(moving, psi, phi) + Towards(idling, psi, phi);

        static Vector512<double> Towards(RailEmission emission, double psi, double phi) =>
            emission.Vehicles.Length == 0 ? default : Vector512.Create(emission.OctaveEnergies(psi, phi));
    }
}
