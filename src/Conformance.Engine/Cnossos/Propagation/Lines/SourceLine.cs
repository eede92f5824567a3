using System.Runtime.Intrinsics;
using Conformance.Engine.Cnossos.Propagation.Attenuation;
using Conformance.Engine.Geometry;
using Conformance.Model;
using OctaveVector = System.Runtime.Intrinsics.Vector512<double>;

namespace Conformance.Engine.Cnossos.Propagation.Lines;

/// <summary>Sound power in pW/m by octave, towards psi above the horizontal and phi from the line, both in degrees.</summary>
internal delegate OctaveVector Emission(double psi, double phi);

/// <summary>A straight line source whose sound power is the same all along.</summary>
/// <param name="Start">At the height of the source, as <paramref name="End"/> is.</param>
/// <param name="Height">Above its alignment.</param>
/// <param name="Emissions">By period; null where there is no traffic.</param>
internal sealed record SourceLine(Alignment Alignment, Point3 Start, Point3 End, double Height, Emission?[] Emissions)
{
    // Adiv at 1 m, less the 3 dB of hard ground.
    private static readonly double GainAtOneMetre = Decibels.ToEnergy(-8);

    /// <summary>Whether sound is reflected to and fro between its vehicles and a barrier.</summary>
    public bool HasReflectingBody { get; init; }

    /// <summary>Whether another line can continue it as one. It runs in the same line, either way.</summary>
    public bool IsLike(SourceLine other)
    {
        return (Height, Alignment.Ground, HasReflectingBody) == (other.Height, other.Alignment.Ground, other.HasReflectingBody)
            && Emissions.Zip(other.Emissions).All(pair => pair.First == pair.Second || AreSame(pair.First, pair.Second));

        // Every part of a railway's directivity shows in an oblique direction.
        static bool AreSame(Emission? one, Emission? other) => one?.Invoke(-20, 50) is { } first
            && other?.Invoke(-20, 50) is { } second
            && Vector512.LessThanOrEqualAll(Vector512.Abs(first - second), (first + second) * 1e-7);
    }

    public LineSource ToLineSource() => new(Start, End, Array.ConvertAll(
        Emissions, emission => emission is null ? 0 : Vector512.Sum(emission(0, 90) * Octaves.AFactors) * GainAtOneMetre));

    /// <summary>
    /// Halves the line until each piece is at most <paramref name="ratio"/> times as long as it is far from the receiver, and
    /// adds a point source for each.
    /// </summary>
    public void Halve(Point3 receiver, double ratio, List<(Point3 Position, double Length)> points)
    {
        Cut(Start, End);

        void Cut(Point3 start, Point3 end)
        {
            Point3 middle = Point3.Lerp(start, end, 0.5);
            if (start.DistanceTo(end) > ratio * middle.DistanceTo(receiver) && start.Plan.DistanceTo(end.Plan) > Point2.Tolerance)
            {
                Cut(start, middle);
                Cut(middle, end);
            }
            else
            {
                points.Add((middle, start.DistanceTo(end)));
            }
        }
    }
}
