using Conformance.Engine.Nord2000.Propagation;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>
/// One of the 179 source points of a straight road, which the receiver sees one degree apart (RL 18-18 section 2).
/// </summary>
/// <param name="Length">The length of road that it stands for, m.</param>
internal readonly record struct PassByPoint(double Length, Directivity Directivity);

/// <summary>A straight road's terrain and vehicle, and the oblique paths over that terrain. Immutable.</summary>
/// <remarks>An angle is in whole degrees from the perpendicular, and grows as the vehicle drives on.</remarks>
internal sealed class CrossSection
{
    public const int MaxAngle = 89;

    private static readonly double[] Cosines = ByAngle(degrees => double.CosPi(degrees / 180));
    private static readonly double[] Sines = ByAngle(degrees => double.SinPi(degrees / 180));
    private static readonly double[] Spans =
        ByAngle(degrees => double.TanPi((degrees + 0.5) / 180) - double.TanPi((degrees - 0.5) / 180));

    private readonly double[] x;
    private readonly double[] z;
    private readonly GroundSurface[] surfaces;
    private readonly ForestBelt? forest;

    public CrossSection(CrossSectionInput input)
    {
        (x, z, surfaces, forest) = (input.X, input.Z, input.Ground, input.Forest);
        ReceiverHeight = input.ReceiverHeight;
        Vehicle = new(input.Vehicle, new RoadSurface(input.Surface));
        Gradient = input.Gradient;
    }

    public double ReceiverHeight { get; }

    public Vehicle Vehicle { get; }

    /// <summary>The road's rise over run in the direction of travel.</summary>
    public double Gradient { get; }

    public static double Cosine(int angle) => Cosines[Math.Abs(angle)];

    public PassByPoint PointAt(int angle)
    {
        double width = x[^1] - x[0];
        double run = width / Cosine(angle);
        double ahead = -Math.Sign(angle) * Sines[Math.Abs(angle)];
        return new(width * Spans[Math.Abs(angle)], new Directivity(ahead, run, z[^1] + ReceiverHeight - z[0]));
    }

    /// <summary>
    /// Gives the model the profile of an oblique path: the cross-section stretched, with its heights unchanged.
    /// </summary>
    public void SetObliqueProfile(PathModel model, int angle)
    {
        double stretch = 1 / Cosine(angle);
        Span<double> along = stackalloc double[x.Length];
        for (int point = 0; point < x.Length; point++)
        {
            along[point] = (x[point] - x[0]) * stretch;
        }

        model.SetProfile(along, z, surfaces);
        if (forest is not null)
        {
            model.SetForest(forest.Kind, [((forest.Start - x[0]) * stretch, (forest.End - x[0]) * stretch)]);
        }
    }

    private static double[] ByAngle(Func<double, double> value) =>
        [.. Enumerable.Range(0, MaxAngle + 1).Select(angle => value(angle))];
}
