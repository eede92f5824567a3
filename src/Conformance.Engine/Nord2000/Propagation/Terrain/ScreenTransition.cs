using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>How far each edge acts as a screen in each band, from 0 to 1 (301)-(314).</summary>
internal static class ScreenTransition
{
    /// <summary>r_scr1 (305).</summary>
    [MethodImpl(Compile.Kernel)]
    public static void Primary<T>(
        PathTerrain terrain, ScreenFinder screens, in ScreenLayout layout, double speed, ref PerBand<T> share)
        where T : struct, ILanes<T>
    {
        double difference =
            PathDifference(layout.Before, layout.After, layout.First.Source - layout.First.Receiver, screens.PrimaryDifference);
        OfEdge(terrain, terrain[screens.Primary.Edge], difference, double.PositiveInfinity, speed, ref share);
    }

    /// <summary>r_scr2 (309).</summary>
    [MethodImpl(Compile.Kernel)]
    public static void Secondary<T>(
        PathTerrain terrain, ScreenFinder screens, in ScreenLayout layout, double speed, ref PerBand<T> share)
        where T : struct, ILanes<T>
    {
        // Here the inner angle aims at the other top even where that is under the line of sight.
        (Point first, Point last) = (terrain[layout.FirstShape.Edge], terrain[layout.LastShape.Edge]);
        (Leg before, Leg after, double angle) = layout.FirstIsPrimary
            ? (layout.Between, layout.After, layout.Last.Arriving(last, first, layout.Between.Bend) - layout.Last.Receiver)
            : (layout.Before, layout.Between, layout.First.Source - layout.First.Leaving(first, last, layout.Between.Bend));
        double difference = PathDifference(before, after, angle, screens.SecondaryDifference);
        OfEdge(terrain, layout.FirstIsPrimary ? last : first, difference, first.DistanceTo(last), speed, ref share);
    }

    /// <summary>r_scr12 (311)-(314).</summary>
    [MethodImpl(Compile.Kernel)]
    public static void SecondEdge<T>(
        PathTerrain terrain, ScreenFinder screens, in ScreenLayout layout, double speed, ref PerBand<T> share)
        where T : struct, ILanes<T>
    {
        bool isAfter = layout.FirstIsPrimary;
        Point primary = terrain[screens.Primary.Edge];
        Point edge = terrain[isAfter ? layout.LastShape.Edge : layout.FirstShape.Edge];
        double difference = isAfter
            ? PathDifference(
                layout.Between, layout.After, layout.Last.Source - layout.Last.Receiver, screens.SecondEdgeDifference)
            : PathDifference(
                layout.Before, layout.Between, layout.First.Source - layout.First.Receiver, screens.SecondEdgeDifference);
        OfEdge(terrain, edge, difference, primary.DistanceTo(edge), speed, ref share);

        // How pronounced the corner is: its height over the line from the primary edge to a point far down its outer face.
        Point foot = terrain[isAfter ? screens.Primary.FootAfter : screens.Primary.FootBefore];
        Point far = new Line(edge, foot).At(edge.DistanceTo(isAfter ? terrain.Receiver : terrain.Source));
        Line chord = isAfter ? new(primary, far) : new(far, primary);
        for (int band = 0; band < ThirdOctaves.Count; band += T.Count)
        {
            share[band] *= OfHeight<T>(band, chord, edge, speed);
        }
    }

    // (301), (307): R_a + R_b - √(R_a² + R_b² - 2 R_a R_b cos γ), written as a quotient that keeps its digits near γ = π.
    // It is at most the straight rays' difference: downward refraction can switch a screen off, but upward refraction never
    // switches one on.
    private static double PathDifference(in Leg before, in Leg after, double angle, double straight)
    {
        double half = Math.Cos(angle / 2);
        double saved = 4 * before.Length * after.Length * half * half;
        double length = before.Length + after.Length;
        double difference = saved / (length + Math.Sqrt(Math.Max((length * length) - saved, 0)));
        return Math.Min(Math.CopySign(difference, angle - Math.PI), straight);
    }

    // r_Δℓ r_w r_λ r_Fz (302)-(304), (308). The height is over the baseline of the whole profile, and the spacing is the distance
    // to the primary edge.
    [MethodImpl(Compile.Kernel)]
    private static void OfEdge<T>(
        PathTerrain terrain, Point edge, double difference, double spacing, double speed, ref PerBand<T> share)
        where T : struct, ILanes<T>
    {
        for (int band = 0; band < ThirdOctaves.Count; band += T.Count)
        {
            T waves = ThirdOctaves.Hertz<T>(band) * (1 / speed);
            T clearance = T.Max(waves * -difference, 0);
            T inSight = T.IfLess(clearance, 0.133, 1 - T.Sqrt(clearance * 7.5), 0);
            share[band] = inSight * LaneMath.Ramp(waves * spacing, 0.3, 1) * OfHeight<T>(band, terrain.Baseline, edge, speed);
        }
    }

    // r_λ r_Fz (303), (304): the height of an edge over a line, against the wavelength and the Fresnel zone.
    [MethodImpl(Compile.Kernel)]
    private static T OfHeight<T>(int band, in Line line, Point edge, double speed)
        where T : struct, ILanes<T>
    {
        double height = line.Height(edge);
        double along = line.Along(edge);
        T radius =
            FresnelZone<T>.Radius(
                Math.Abs(along), Math.Abs(line.Length - along), ThirdOctaves.InverseHertz<T>(band) * (speed / 2));
        return LaneMath.Ramp(ThirdOctaves.Hertz<T>(band) * (height / speed), 0.1, 0.3)
            * LaneMath.Ramp(height / radius, 0.026, 0.082);
    }
}
