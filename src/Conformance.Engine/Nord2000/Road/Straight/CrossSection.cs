using Conformance.Engine.Nord2000.Propagation;
using Conformance.Model.IO;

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

    private const int MaxPoints = 1000;
    private const double MaxDistance = 1e5;
    private const double MinStep = 1e-6;
    private const double MinWidth = 0.1;

    private static readonly double[] Cosines = ByAngle(degrees => double.CosPi(degrees / 180));
    private static readonly double[] Sines = ByAngle(degrees => double.SinPi(degrees / 180));
    private static readonly double[] Spans =
        ByAngle(degrees => double.TanPi((degrees + 0.5) / 180) - double.TanPi((degrees - 0.5) / 180));

    private readonly double[] x;
    private readonly double[] z;
    private readonly GroundSurface[] surfaces;
    private readonly Forest? forest;
    private readonly double forestStart;
    private readonly double forestEnd;

    public CrossSection(JsonField input)
    {
        x = ReadDistances(input["x"]);
        z = Array.ConvertAll(input["z"].Items(x.Length, "point of x"), RoadFields.Elevation);
        JsonField[] resistivities = input["flow_resistivity"].Items(x.Length - 1, "segment");
        JsonField[]? roughnesses = input.Optional("roughness")?.Items(x.Length - 1, "segment");
        surfaces = [.. resistivities.Select(
            (each, at) => GroundSurface.Of(each.FlowResistivity(), RoadFields.Roughness(roughnesses?[at])))];
        ReceiverHeight = input["hr"].ReceiverHeight();
        if (input.Optional("forest")?.Only(["x_start", "x_end", .. RoadFields.ForestFields]) is { } belt)
        {
            forest = RoadFields.ReadForest(belt);
            forestStart = belt["x_start"].Number(-MaxDistance, MaxDistance);
            forestEnd = belt["x_end"].Number(-MaxDistance, MaxDistance);
            if (forestEnd <= forestStart)
            {
                throw belt["x_end"].Error("must be greater than x_start.");
            }
        }

        Vehicle = new(input, new RoadSurface(input.Optional("surface"), input.Optional("region")));
        Gradient = input.NumberOr("gradient", 0, -50, 50) / 100;
    }

    public static string[] Fields { get; } =
        ["x", "z", "flow_resistivity", "roughness", "hr", "forest", "gradient", "surface", "region", .. Vehicle.Fields];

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
            model.SetForest(forest, [((forestStart - x[0]) * stretch, (forestEnd - x[0]) * stretch)]);
        }
    }

    private static double[] ReadDistances(JsonField list)
    {
        JsonField[] points = list.Items(2, MaxPoints);
        double[] x = Array.ConvertAll(points, point => point.Number(-MaxDistance, MaxDistance));
        for (int point = 1; point < x.Length; point++)
        {
            if (x[point] - x[point - 1] < MinStep)
            {
                throw points[point].Error(
                    "must be greater than the value before it. Give a vertical face a width, such as 0.01 m.");
            }
        }

        return x[^1] - x[0] >= MinWidth ? x : throw list.Error("must span at least 0.1 m from the source to the receiver.");
    }

    private static double[] ByAngle(Func<double, double> value) =>
        [.. Enumerable.Range(0, MaxAngle + 1).Select(angle => value(angle))];
}
