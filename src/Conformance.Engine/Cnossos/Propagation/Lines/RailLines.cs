using System.Runtime.Intrinsics;
using Conformance.Engine.Cnossos.Propagation.Input;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Cnossos.Source.Rail;

namespace Conformance.Engine.Cnossos.Propagation.Lines;

/// <summary>Turns a railway into line sources at its two heights, each with its directivity.</summary>
internal static class RailLines
{
    public static IEnumerable<SourceLine> Of(RailwayInput railway, Site site)
    {
        // Idling is spread along the whole line.
        Alignment alignment = Alignment.Create(railway.Alignment, site);
        double length = alignment.Pieces.Sum(piece => piece.Start.DistanceTo(piece.End));
        RailSection?[] sections = Array.ConvertAll(railway.Traffic, each => each is null ? null : each with { Length = length });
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
