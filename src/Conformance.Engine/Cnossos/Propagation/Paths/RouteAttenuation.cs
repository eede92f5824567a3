using System.Runtime.Intrinsics;
using Conformance.Engine.Cnossos.Propagation.Attenuation;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Geometry;
using OctaveVector = System.Runtime.Intrinsics.Vector512<double>;

namespace Conformance.Engine.Cnossos.Propagation.Paths;

/// <summary>Attenuates sound along a route through a site. Each thread needs its own.</summary>
internal sealed class RouteAttenuation(Site site, LegCutter cutter)
{
    private readonly ProfileBuilder profiles = new(site, cutter);
    private readonly VerticalPlane plane = new(site.Air);

    /// <summary>A route in both conditions; null if it exists in neither.</summary>
    /// <param name="sourceGround">Gs.</param>
    public SoundPath? InBothConditions(Route route, double sourceGround)
    {
        ReadOnlySpan<ProfilePoint> profile = Load(route, sourceGround);
        AttenuatedRoute? homogeneous = Attenuate(route, profile, sourceGround, Condition.Homogeneous, null);
        AttenuatedRoute? favourable = Attenuate(route, profile, sourceGround, Condition.Favourable, null);
        return (homogeneous ?? favourable) is null ? null : new(homogeneous, favourable);
    }

    /// <summary>A route in one condition; null if the ray misses a reflector.</summary>
    public AttenuatedRoute? InCondition(Route route, double sourceGround, Condition condition, Intermediates? record = null)
    {
        ReadOnlySpan<ProfilePoint> profile = Load(route, sourceGround);
        record?.Add("route", Array.ConvertAll(route.Points, site.Frame.ToWorld));
        record?.Add("profile", Array.ConvertAll(profile.ToArray(), point => point.Position));
        return Attenuate(route, profile, sourceGround, condition, record);
    }

    private ReadOnlySpan<ProfilePoint> Load(Route route, double sourceGround)
    {
        ReadOnlySpan<ProfilePoint> profile = profiles.Under(route.Points);
        plane.Load(profile, route.SourceZ, route.ReceiverZ, sourceGround);
        return profile;
    }

    private AttenuatedRoute? Attenuate(
        Route route, ReadOnlySpan<ProfilePoint> profile, double sourceGround, Condition condition, Intermediates? record)
    {
        if (route.IsLateral)
        {
            var climb = new Point2(profiles.Turns[1], route.OnLateralPlane(route.Points[1]).Z - route.SourceZ);
            return new(route, LateralLoss(route, profile, sourceGround, condition, record), climb);
        }

        OctaveVector loss = plane.Loss(profile, condition, record);
        return (route.Kind == PathKind.Direct ? OctaveVector.Zero : ReflectionLoss(route, condition, record)) is { } atWalls
            ? new(route, loss + atWalls, plane.Chain[1] - plane.Chain[0]) { IsReceiverMirrored = plane.IsReceiverMirrored }
            : null;
    }

    // (2.5.33), (2.5.34): straight rays in both conditions, the ground of the whole route, and no limit of 25 dB.
    private OctaveVector LateralLoss(
        Route route, ReadOnlySpan<ProfilePoint> profile, double sourceGround, Condition condition, Intermediates? record)
    {
        Point3[] points = Array.ConvertAll(route.Points, route.OnLateralPlane);
        double e = 0;
        for (int i = 2; i < points.Length - 1; i++)
        {
            e += points[i - 1].DistanceTo(points[i]);
        }

        double distance = points[0].DistanceTo(points[^1]);
        double travelled = points[0].DistanceTo(points[1]) + e + points[^2].DistanceTo(points[^1]);
        OctaveVector inAir = site.Air.Loss(distance, travelled, record);
        MeanPlane meanPlane = MeanPlane.Fit(profile, new(0, route.SourceZ), new(profile[^1].U, route.ReceiverZ));
        OctaveVector ground = GroundEffect.OfPath(meanPlane, sourceGround, condition, record);
        OctaveVector diffraction = Diffraction.Loss(Diffraction.DifferenceFactor(e), travelled - distance);
        record?.Add("delta", travelled - distance);
        record?.Add("e", e);
        record?.Add("Ddif_SR", Octaves.ToDecibels(diffraction));
        return inAir + Octaves.ToDecibels(diffraction / ground);
    }

    // (2.5.35) to (2.5.37). The ray that meets a wall runs between the edges on either side of it.
    private OctaveVector? ReflectionLoss(Route route, Condition condition, Intermediates? record)
    {
        Rays rays = Rays.In(condition, plane.Distance);
        ReadOnlySpan<Point2> chain = plane.Chain;
        (OctaveVector reflected, OctaveVector retro) = (OctaveVector.Zero, OctaveVector.Zero);
        for (int i = 0; i < route.Reflectors.Length; i++)
        {
            double u = profiles.Turns[i + 1];
            while (chain.Length > 2 && chain[1].X < u - Point2.Tolerance)
            {
                chain = chain[1..];
            }

            // On a slope the foot of the wall may be an edge itself. The sound is then diffracted there, and reflected.
            (int next, double foot) = (1, double.NegativeInfinity);
            for (; next < chain.Length - 1 && chain[next].X <= u + Point2.Tolerance; next++)
            {
                foot = Math.Max(foot, chain[next].Y);
            }

            var ray = new Segment(chain[0], chain[next]);
            if (FaceMet(route.Reflectors[i], route.Points[i + 1], u, foot, rays, ray) is not { Owner.Reflection: not null } face)
            {
                return null;
            }

            var top = new Point2(u, face.TopNear(route.Points[i + 1]));
            double delta = rays.Length(ray.Start, ray.End) - rays.Length(ray.Start, top) - rays.Length(top, ray.End);
            retro += Octaves.ToDecibels(Diffraction.Loss(Diffraction.DifferenceFactor(0), delta));
            reflected += face.Owner.Reflection!.Value;
        }

        record?.Add("Dabs", reflected);
        record?.Add("Dretro", retro);
        return retro - reflected;
    }

    // The foremost face that rises above the ray. Of faces in one plane, it is the one that reflects most, and then the highest.
    private static Wall? FaceMet(Reflector reflector, Point2 point, double u, double foot, Rays rays, Segment ray)
    {
        Wall? met = null;
        foreach (int number in reflector.FacesAt(point))
        {
            Wall face = reflector.Faces[number];
            var top = new Point2(u, face.TopNear(point));
            if (top.Y > foot + Point2.Tolerance && rays.IsAbove(top, ray.Start, ray.End)
                && (met is not { } other || Hides(face, other)))
            {
                met = face;
            }
        }

        return met;

        bool Hides(Wall face, Wall other) =>
            other.Line.Offset(point) - face.Line.Offset(point) is var ahead && Math.Abs(ahead) > Point2.Tolerance
                ? ahead > 0
                : (Reflectance(face), face.TopNear(point)).CompareTo((Reflectance(other), other.TopNear(point))) > 0;

        static double Reflectance(Wall face) => face.Owner.Reflection is { } gain ? Vector512.Sum(Octaves.ToEnergy(gain)) : 0;
    }
}
