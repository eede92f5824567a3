using System.Runtime.Intrinsics;
using Conformance.Engine.Cnossos.Propagation.Attenuation;
using Conformance.Engine.Cnossos.Propagation.Input;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Cnossos.Source.Road;
using Conformance.Engine.Geometry;
using Conformance.Engine.Input;

namespace Conformance.Engine.Cnossos.Propagation.Lines;

/// <summary>Turns a road into line sources: its sound power changes with the gradient, and towards a junction.</summary>
internal static class RoadLines
{
    // A junction is heard over 100 m (2.2.17), and there the road is cut into lengths of about 2 m.
    private const double JunctionReach = 100;
    private const double JunctionStep = 2;

    public static Alignment Lay(RoadInput road, Site site, InputProblems problems) =>
        new(road.Alignment, Array.Find(road.Traffic, segment => segment is not null)?.Height, site, problems);

    public static IEnumerable<SourceLine> Of(RoadInput road, Alignment alignment, LocalFrame frame)
    {
        Point2? junction = road.Junction is { } world ? frame.ToLocal(world) : null;
        (RoadSegment?[] segments, bool slopeGiven, bool oneWay) = (road.Traffic, road.HasFixedSlope, road.IsOneWay);
        if (Array.Find(segments, segment => segment is not null) is not { Height: var height })
        {
            return [];
        }

        return alignment.Pieces.SelectMany(piece => NearJunction(piece.Start, piece.End).Select(part =>
        {
            double slope = 100 * (piece.End.Z - piece.Start.Z) / piece.Start.Plan.DistanceTo(piece.End.Plan);
            double distance = junction?.DistanceTo(Point2.Lerp(part.Start.Plan, part.End.Plan, 0.5)) ?? 0;
            Emission?[] emissions = Array.ConvertAll(segments, segment => segment is null
                ? null
                : Emit(segment with { Slope = slopeGiven ? segment.Slope : slope, JunctionDistance = distance }, oneWay));
            return new SourceLine(alignment, part.Start.Raised(height), part.End.Raised(height), height, emissions);
        }));

        IEnumerable<(Point3 Start, Point3 End)> NearJunction(Point3 start, Point3 end)
        {
            var line = new Segment(start.Plan, end.Plan);
            if (junction is not { } at || line.Length <= JunctionStep || line.DistanceTo(at) >= JunctionReach)
            {
                return [(start, end)];
            }

            Point3 middle = Point3.Lerp(start, end, 0.5);
            return NearJunction(start, middle).Concat(NearJunction(middle, end));
        }
    }

    // With traffic both ways, half of it climbs and half descends.
    private static Emission Emit(RoadSegment segment, bool oneWay)
    {
        Vector512<double> power = Power(segment);
        power = oneWay || segment.Slope == 0 ? power : (power + Power(segment with { Slope = -segment.Slope })) / 2;
        return (_, _) => power;

        static Vector512<double> Power(RoadSegment segment) =>
            Octaves.ToEnergy(Vector512.Create(new RoadEmission(segment).Octaves));
    }
}
