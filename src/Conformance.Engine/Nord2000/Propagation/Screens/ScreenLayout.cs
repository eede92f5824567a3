using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>The three ways in which the method diffracts, by the number of their sub-model.</summary>
internal enum ScreenKind
{
    OneEdge = 4,
    TwoEdges = 5,
    TwoScreens = 6,
}

/// <summary>The ray over one or two edges, with its angles at each. First and last count from the source.</summary>
/// <remarks>With one edge, first and last are the same. On a screen with two edges, each is the other's inner foot.</remarks>
internal readonly record struct ScreenLayout(
    ScreenKind Kind,
    ScreenShape FirstShape,
    ScreenShape LastShape,
    WedgeAngles First,
    WedgeAngles Last,
    Leg Before,
    Leg Between,
    Leg After,
    double EdgeHeight,
    bool FirstIsPrimary)
{
    /// <summary>(161), (162).</summary>
    [MethodImpl(Compile.Scalar)]
    public static ScreenLayout OneEdge(PathTerrain terrain, in Weather weather, ScreenShape shape)
    {
        (double height, Leg before, Leg after) = OuterLegs(terrain, weather, terrain[shape.Edge], terrain[shape.Edge]);
        WedgeAngles angles = Angles(terrain, shape, terrain.Source, before, terrain.Receiver, after);
        return new(ScreenKind.OneEdge, shape, shape, angles, angles, before, default, after, height, FirstIsPrimary: true);
    }

    /// <summary>(193)-(195).</summary>
    [MethodImpl(Compile.Scalar)]
    public static ScreenLayout TwoEdges(PathTerrain terrain, in Weather weather, ScreenShape primary, int secondEdge)
    {
        (int near, int far) = (Math.Min(primary.Edge, secondEdge), Math.Max(primary.Edge, secondEdge));
        var firstShape = new ScreenShape(primary.FootBefore, near, far);
        var lastShape = new ScreenShape(near, far, primary.FootAfter);
        (double height, Leg before, Leg after) = OuterLegs(terrain, weather, terrain[near], terrain[far]);
        Leg between = Trace(terrain, weather, terrain[near], terrain[far], height, height);
        WedgeAngles first = Angles(terrain, firstShape, terrain.Source, before, terrain.Receiver, default);
        WedgeAngles last = Angles(terrain, lastShape, terrain.Source, default, terrain.Receiver, after);

        // Between the edges the ray stays on or above the screen's top, even if it aims lower or sags upwind.
        first = first with { Receiver = Math.Max(Math.Max(first.Receiver, 0) + between.Bend, 0) };
        last = last with { Source = Math.Min(Math.Min(last.Source, last.Beta) - between.Bend, last.Beta) };
        return new(ScreenKind.TwoEdges, firstShape, lastShape, first, last, before, between, after, height, near == primary.Edge);
    }

    /// <summary>(226)-(228).</summary>
    [MethodImpl(Compile.Scalar)]
    public static ScreenLayout TwoScreens(PathTerrain terrain, in Weather weather, ScreenShape primary, ScreenShape secondary)
    {
        bool firstIsPrimary = primary.Edge < secondary.Edge;
        (ScreenShape firstShape, ScreenShape lastShape) = firstIsPrimary ? (primary, secondary) : (secondary, primary);
        (Point source, Point near, Point far, Point receiver) =
            (terrain.Source, terrain[firstShape.Edge], terrain[lastShape.Edge], terrain.Receiver);
        (double height, Leg before, Leg after) = OuterLegs(terrain, weather, near, far);
        Leg between = Trace(terrain, weather, near, far, height, height);
        (double hs, double hr) = (terrain.SourceHeight, terrain.ReceiverHeight);

        // An inner angle aims at the other top if that is in the way, and otherwise at the end of the path.
        WedgeAngles first = far.Above(near, receiver) > Point.Tolerance
            ? Angles(terrain, firstShape, source, before, far, between)
            : Angles(terrain, firstShape, source, before, receiver, Trace(terrain, weather, near, receiver, height, hr));
        WedgeAngles last = near.Above(source, far) > Point.Tolerance
            ? Angles(terrain, lastShape, near, between, receiver, after)
            : Angles(terrain, lastShape, source, Trace(terrain, weather, source, far, hs, height), receiver, after);
        return new(ScreenKind.TwoScreens, firstShape, lastShape, first, last, before, between, after, height, firstIsPrimary);
    }

    // Two edges share one h''_SCR (22).
    [MethodImpl(Compile.Scalar)]
    private static (double Height, Leg Before, Leg After) OuterLegs(
        PathTerrain terrain, in Weather weather, Point first, Point last)
    {
        double height =
            Leg.EdgeHeight(terrain.Distance + Math.Min(terrain.Source.DistanceTo(first), last.DistanceTo(terrain.Receiver)));
        return (
            height,
            Trace(terrain, weather, terrain.Source, first, terrain.SourceHeight, height),
            Trace(terrain, weather, last, terrain.Receiver, height, terrain.ReceiverHeight));
    }

    [MethodImpl(Compile.Scalar)]
    private static Leg Trace(PathTerrain terrain, in Weather weather, Point from, Point to, double h1, double h2)
    {
        Line baseline = terrain.Baseline;
        var plane =
            new PlaneGeometry(Math.Abs(baseline.Along(to) - baseline.Along(from)), baseline.Height(from), baseline.Height(to));
        return Leg.Trace(weather, plane, h1, h2);
    }

    private static WedgeAngles Angles(
        PathTerrain terrain, ScreenShape shape, Point from, in Leg arriving, Point to, in Leg leaving) =>
        WedgeAngles.At(
            terrain[shape.Edge], terrain[shape.FootBefore], terrain[shape.FootAfter], from, arriving.Bend, to, leaving.Bend);
}
