using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>The least-squares line through the whole profile, screens included, and how flat the ground is (316)-(327).</summary>
internal readonly struct EquivalentPlane
{
    // A receiver straight over the source, seen from a slope, would leave no ground between their feet.
    private const double MinDistance = 1e-6;

    private readonly Line line;
    private readonly double sourceFoot;
    private readonly double direction;
    private readonly double unevenness;

    [MethodImpl(Compile.Kernel)]
    public EquivalentPlane(PathTerrain terrain)
    {
        double meanRise = 0;
        (line, IsExact) = (terrain.Baseline, true);
        if (!terrain.IsStraight)
        {
            (Point left, Point right) = Fit(terrain);
            line = new Line(left, right);
            (meanRise, IsExact) = Deviation(terrain, left, right);
        }

        sourceFoot = line.Along(terrain.Source);
        double d = line.Along(terrain.Receiver) - sourceFoot;
        direction = d < 0 ? -1 : 1;
        d = Math.Max(d * direction, MinDistance);
        Geometry = new PlaneGeometry(d, line.Height(terrain.Source), line.Height(terrain.Receiver)).WithMinHeights();
        unevenness = IsExact ? 0 : (Geometry with { Hs = Geometry.Hs + (2 * meanRise) }).Reflected - Geometry.Reflected;
    }

    public PlaneGeometry Geometry { get; }

    /// <summary>Whether every point lies within a micrometre of the plane.</summary>
    public bool IsExact { get; }

    /// <summary>
    /// Where each segment ends on the plane, counted from the source's foot (133), so that they cover it with no gap.
    /// </summary>
    /// <remarks>
    /// Under a steep face the points' feet can come out of order. Each is then put midway between the greatest position up to it
    /// and the least position from it on. That gives the same result from both ends of the path.
    /// </remarks>
    [MethodImpl(Compile.Kernel)]
    public void ProjectSegmentEnds(PathTerrain terrain, Span<double> ends)
    {
        double min = Geometry.D;
        ends[terrain.Segments - 1] = min;
        for (int point = terrain.Segments - 1; point > 0; point--)
        {
            min = Math.Clamp(Position(terrain[point]), 0, min);
            ends[point - 1] = min;
        }

        double max = 0;
        for (int point = 1; point < terrain.Segments; point++)
        {
            max = Math.Clamp(Position(terrain[point]), max, Geometry.D);
            ends[point - 1] = (ends[point - 1] + max) / 2;
        }
    }

    /// <summary>
    /// r_flat (317), (318). It falls from 1 to 0 as the unevenness grows from 0.01 to 0.03 wavelengths, and as the concave weight
    /// grows from 1.05 to 1.4.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public T Flatness<T>(int band, double speed, T concaveWeight)
        where T : struct, ILanes<T> => LaneMath.Ramp(concaveWeight, 1.4, 1.05)
            * LaneMath.Ramp(T.Min(ThirdOctaves.Hertz<T>(band), 2000) * (unevenness / speed), 0.03, 0.01);

    private double Position(Point point) => (line.Along(point) - sourceFoot) * direction;

    // (320)-(322): the ends of the least-squares line, from the mean elevation and the first moment about the middle.
    [MethodImpl(Compile.Kernel)]
    private static (Point Left, Point Right) Fit(PathTerrain terrain)
    {
        double start = terrain[0].X;
        double length = terrain[terrain.Segments].X - start;
        double middle = start + (length / 2);
        double area = 0;
        double moment = 0;
        for (int segment = 0; segment < terrain.Segments; segment++)
        {
            (Point a, Point b) = (terrain[segment], terrain[segment + 1]);
            area += (b.X - a.X) * (a.Z + b.Z) / 2;
            moment += (b.X - a.X) * (((a.X - middle) * ((2 * a.Z) + b.Z)) + ((b.X - middle) * (a.Z + (2 * b.Z))));
        }

        double halfRise = moment / (length * length);
        return (new(start, (area / length) - halfRise), new(start + length, (area / length) + halfRise));
    }

    // (323)-(326): the area of the ground above the line, divided by the length.
    [MethodImpl(Compile.Kernel)]
    private static (double MeanRise, bool IsExact) Deviation(PathTerrain terrain, Point left, Point right)
    {
        double area = 0;
        double previous = terrain[0].Above(left, right);
        bool isExact = Math.Abs(previous) <= Point.Tolerance;
        for (int point = 1; point <= terrain.Segments; point++)
        {
            double next = terrain[point].Above(left, right);
            (double low, double high) = next < previous ? (next, previous) : (previous, next);
            area += (terrain[point].X - terrain[point - 1].X)
                * (high <= 0 ? 0 : low >= 0 ? low + high : high * high / (high - low));
            isExact &= Math.Abs(next) <= Point.Tolerance;
            previous = next;
        }

        return (area / (2 * (right.X - left.X)), isExact);
    }
}
