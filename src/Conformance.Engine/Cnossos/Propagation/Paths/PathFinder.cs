using Conformance.Engine.Cnossos.Propagation.Attenuation;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Geometry;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Propagation.Paths;

/// <summary>Finds and attenuates all paths from point sources to one receiver. Each thread needs its own.</summary>
internal sealed class PathFinder
{
    /// <summary>The most reflected routes between one source and one receiver.</summary>
    public const int MaxRoutes = 25_000;

    /// <summary>
    /// The limit on the work for one receiver, in boxes of the spatial indexes looked at. It takes some seconds.
    /// </summary>
    public const long MaxWork = 1_000_000_000;

    // A reflector must be this high, and look this wide from the incoming ray.
    private const double MinReflector = 0.5 - Point2.Tolerance;

    // Less than an endpoint's clearance, so that the endpoint stays off its wall.
    private const double SideStep = 0.3 * Endpoint.Clearance;

    // How far from a reflector its neighbours are looked for, in metres. It changes only the time taken.
    private const double NeighbourRadius = 60;

    private readonly Site site;
    private readonly PathSettings settings;
    private readonly Endpoint receiver;
    private readonly LegCutter cutter;
    private readonly LateralRoutes lateral;
    private readonly Reflectors? reflectors;
    private readonly ImageTree.Routes found;
    private readonly CancellationToken cancellation;
    private long imagesTried;

    /// <param name="sources">Holds every source that will be asked for.</param>
    public PathFinder(Site site, PathSettings settings, Endpoint receiver, Box sources, CancellationToken cancellation)
    {
        (this.site, this.settings, this.receiver, this.cancellation) = (site, settings, receiver, cancellation);
        cutter = new(site);
        lateral = new(site.Obstacles, cutter);
        Attenuation = new(site, cutter);
        try
        {
            int order = settings.ReflectionOrder;
            reflectors = order > 0 ? site.Obstacles.Reflectors : null;
            StraightWall[] own =
                receiver.IsOnFacade ? reflectors?.FacadesOf(receiver.Anchor, Endpoint.MaxFacadeDistance) ?? [] : [];
            Images = new(
                reflectors?.Mirrors ?? new([]),
                receiver.Position.Plan,
                sources,
                order,
                settings.MaxReflectedLength,
                cancellation,
                own.Length > 0 ? mirror => own.Contains(reflectors![mirror].WholeWall) : null);
        }
        catch (InputException cause)
        {
            throw settings.LimitExceeded(cause.Message);
        }

        found = new(Images);
    }

    public RouteAttenuation Attenuation { get; }

    /// <summary>Those of the receiver.</summary>
    public ImageTree Images { get; }

    public long WorkLimit { get; init; } = MaxWork;

    /// <summary>The work so far, in boxes and images looked at.</summary>
    public long Work => cutter.Work + lateral.Work + Images.Work + imagesTried;

    /// <summary>The direct path, the left and the right one, and the reflected ones by order and then by length.</summary>
    /// <param name="sourceGround">Gs.</param>
    public List<SoundPath> From(Endpoint source, double sourceGround)
    {
        List<SoundPath> paths = Unreflected(source.Position, sourceGround);
        int firstReflected = paths.Count;
        foreach (Route route in ReflectedRoutes(source))
        {
            CheckWorkLimit();
            if (Attenuation.InBothConditions(route, sourceGround) is not { } path)
            {
                continue;
            }

            // Walls that meet at a reflection point give the same route twice.
            int duplicate = IndexOfDuplicate(paths, firstReflected, route);
            if (duplicate < 0)
            {
                paths.Add(path);
            }
            else if (path.TotalEnergy > paths[duplicate].TotalEnergy * (1 + 1e-6))
            {
                paths[duplicate] = path;
            }
        }

        CheckWorkLimit();
        return paths;
    }

    /// <summary>The path by one of the <see cref="Images"/>, or the direct one for -1. Null if there is none.</summary>
    public SoundPath? By(int image, Endpoint source, double sourceGround)
    {
        imagesTried++;
        return image < 0 ? Unreflected(source.Position, sourceGround)[0]
            : found.Trace(source.Position.Plan, image) && CurrentRoute(source) is { } route
                ? Attenuation.InBothConditions(route, sourceGround)
                : null;
    }

    /// <param name="besides">Other work for this receiver.</param>
    public void CheckWorkLimit(long besides = 0)
    {
        cancellation.ThrowIfCancellationRequested();
        if (Work + besides > WorkLimit)
        {
            throw settings.LimitExceeded("the paths to one receiver take too long to trace");
        }
    }

    private static int IndexOfDuplicate(List<SoundPath> paths, int first, Route route)
    {
        const double SameDistance = 10 * Point2.Tolerance;
        for (int at = paths.Count - 1; at >= first; at--)
        {
            Route other = paths[at].Route;
            if (other.Points.Length != route.Points.Length || route.PlanLength - other.PlanLength > 1e-3)
            {
                break;
            }

            if (other.Points.Zip(route.Points).All(pair => pair.First.DistanceTo(pair.Second) <= SameDistance))
            {
                return at;
            }
        }

        return -1;
    }

    // A ray exactly through a corner, along a façade or between two touching buildings is moved just to one side. It takes the
    // side with fewer walls, or else the louder one, so that a mirrored scene gives the same level.
    private List<SoundPath> Unreflected(Point3 source, double sourceGround)
    {
        var direct = new Route(PathKind.Direct, [source.Plan, receiver.Position.Plan], source.Z, receiver.Position.Z, []);
        var line = new Segment(direct.Points[0], direct.Points[1]);
        if (line.Length < Point2.Tolerance)
        {
            return [Attenuation.InBothConditions(direct, sourceGround)!];
        }

        SoundPath straight = Attenuation.InBothConditions(direct, sourceGround)!;
        if (!cutter.TouchesCorner)
        {
            return WithLateral(straight, line, sourceGround);
        }

        int steps = cutter.StepCount;
        (int Steps, SoundPath Path) left = Beside(SideStep);
        (int Steps, SoundPath Path) right = Beside(-SideStep);
        if (IsAlike(left) && IsAlike(right))
        {
            return WithLateral(straight, line, sourceGround); // The corner is only a point in line.
        }

        (List<SoundPath> leftPaths, List<SoundPath> rightPaths) =
            (WithLateral(left.Path, line, sourceGround), WithLateral(right.Path, line, sourceGround));
        bool takeLeft = left.Steps != right.Steps ? left.Steps < right.Steps : TotalEnergy(leftPaths) >= TotalEnergy(rightPaths);
        return takeLeft ? leftPaths : rightPaths;

        static double TotalEnergy(List<SoundPath> paths) => paths.Sum(path => path.TotalEnergy);

        bool IsAlike((int Steps, SoundPath Path) side) =>
            side.Steps == steps && Math.Abs((side.Path.TotalEnergy / straight.TotalEnergy) - 1) < 1e-4;

        (int, SoundPath) Beside(double offset)
        {
            Point2 step = line.Direction.Left * offset;
            SoundPath path =
                Attenuation.InBothConditions(direct with { Points = [line.Start + step, line.End + step] }, sourceGround)!;
            return (cutter.StepCount, path);
        }
    }

    private List<SoundPath> WithLateral(SoundPath direct, Segment ends, double sourceGround)
    {
        List<SoundPath> paths = [direct];
        if (settings.LateralDiffraction)
        {
            (RoutePair homogeneous, RoutePair favourable) = lateral.Find(direct.Route, ends);
            Add(homogeneous.Left, favourable.Left);
            Add(homogeneous.Right, favourable.Right);
        }

        return paths;

        void Add(Route? homogeneous, Route? favourable)
        {
            if ((homogeneous ?? favourable) is not null)
            {
                paths.Add(new(Attenuate(homogeneous, Condition.Homogeneous), Attenuate(favourable, Condition.Favourable)));
            }
        }

        AttenuatedRoute? Attenuate(Route? route, Condition condition) =>
            route is null ? null : Attenuation.InCondition(route, sourceGround, condition);
    }

    private List<Route> ReflectedRoutes(Endpoint source)
    {
        imagesTried += Images.Count;
        List<Route> routes = [];
        found.StartFrom(source.Position.Plan);
        while (found.MoveNext())
        {
            CheckWorkLimit();
            if (CurrentRoute(source) is { } route)
            {
                routes.Add(route);
            }

            if (routes.Count > MaxRoutes)
            {
                throw settings.LimitExceeded($"there are more than {MaxRoutes} reflected paths");
            }
        }

        // Lengths are compared to 0.1 mm, and then the walls' names decide. Rotating the scene then does not change the order.
        routes.Sort(static (one, other) => Rank(one).CompareTo(Rank(other)) is not 0 and var order
            ? order
            : string.CompareOrdinal(string.Concat(one.ReflectorNames), string.Concat(other.ReflectorNames)));
        return routes;

        static (int, double) Rank(Route route) => (route.Reflectors.Length, Math.Round(route.PlanLength, 4));
    }

    // The route that was traced last, unless its walls cannot reflect it.
    private Route? CurrentRoute(Endpoint source)
    {
        var walls = new Reflector[found.Mirrors.Length];
        for (int i = 0; i < walls.Length; i++)
        {
            walls[i] = reflectors![found.Mirrors[i]];
        }

        if (source.Owns(walls[0]) || receiver.Owns(walls[^1]) || !AreLargeEnough(walls, found.Points, source.Position.Plan))
        {
            return null;
        }

        Point2[] points = [source.Position.Plan, .. found.Points, receiver.Position.Plan];
        var route = new Route(PathKind.Reflection, points, source.Position.Z, receiver.Position.Z, walls);
        return PassesOverAWall(route) ? null : route;
    }

    // A ray never sags. It therefore misses a wall if something before the wall and something after it are both as high. In a
    // town this test rules out most distant walls without cutting the whole profile.
    private bool PassesOverAWall(Route route)
    {
        for (int i = 0; i < route.Reflectors.Length; i++)
        {
            (Reflector wall, Point2 point) = (route.Reflectors[i], route.Points[i + 1]);
            (Point2 back, Point2 ahead) = (route.Points[i] - point, route.Points[i + 2] - point);
            double top = wall.TopAt(point);
            if (Math.Min(back.Length, ahead.Length) > 2 * NeighbourRadius
                && cutter.RisesTo(new(point + (back.Unit * NeighbourRadius), point), top)
                && cutter.RisesTo(new(point, point + (ahead.Unit * NeighbourRadius)), top))
            {
                return true;
            }
        }

        return false;
    }

    private bool AreLargeEnough(Reflector[] walls, ReadOnlySpan<Point2> points, Point2 source)
    {
        Point2 image = source;
        for (int i = 0; i < walls.Length; i++)
        {
            Segment line = walls[i].WholeWall.Line;
            if (Math.Abs((points[i] - image).Unit.Cross(line.Direction)) * walls[i].WholeWall.Width < MinReflector
                || walls[i].TopAt(points[i]) - site.ElevationAt(points[i]) < MinReflector)
            {
                return false;
            }

            image = line.ImageOf(image);
        }

        return true;
    }
}
