using System.Runtime.Intrinsics;
using Conformance.Engine.Cnossos.Propagation.Input;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Cnossos.Source;
using Conformance.Engine.Cnossos.Source.Rail;
using Conformance.Engine.Input;

namespace Conformance.Engine.Cnossos.Propagation.Lines;

/// <summary>Turns a railway into line sources at its two heights, each with its directivity.</summary>
internal static class RailLines
{
    public static Alignment Lay(RailwayInput railway, Site site, InputProblems problems) => new(
        railway.Alignment,
        Array.Find(railway.Traffic, section => section is not null)?.Heights is { } heights
            ? Math.Min(heights[RailSource.A], heights[RailSource.B])
            : null,
        site,
        problems);

    public static IEnumerable<SourceLine> Of(RailwayInput railway, Alignment alignment)
    {
        // Idling is spread along the whole line.
        RailSection?[] sections =
            Array.ConvertAll(railway.Traffic, each => each is null ? null : each with { Length = alignment.Length });
        if (Array.Find(sections, section => section is not null) is not { Heights: var heights, Edition: var edition })
        {
            return [];
        }

        return Enum.GetValues<RailSource>().SelectMany(source =>
        {
            Emission?[] emissions = Array.ConvertAll(sections, section => section is null ? null : Emit(section, source));
            double height = heights[source];
            return alignment.Pieces.Select(piece =>
                new SourceLine(alignment, piece.Start.Raised(height), piece.End.Raised(height), height, emissions)
                {
                    HasReflectingBody = railway.HasReflectingBodies && edition == Edition.Law2021,
                });
        });
    }

    private static Emission Emit(RailSection section, RailSource source)
    {
        var moving = new RailEmission(section, source, idling: false);
        var idling = new RailEmission(section, source, idling: true);
        return (psi, phi) => Towards(moving, psi, phi) + Towards(idling, psi, phi);

        static Vector512<double> Towards(RailEmission emission, double psi, double phi) =>
            emission.Vehicles.Length == 0 ? default : Vector512.Create(emission.OctaveEnergies(psi, phi));
    }
}
