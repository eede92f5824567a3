using Conformance.Engine.Acoustics;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>The method <c>nord2000/path</c>: the propagation along one profile.</summary>
internal static class PathMethods
{
    public static EngineMethod[] All { get; } =
        [new("nord2000/path", (input, _, cancellation) => Calculate(PathReader.Read(input), cancellation))];

    public static Answer Calculate(PathInput input, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        PathModel model = PathModel.ForThisThread;
        model.SetProfile(input.X, input.Z, input.Surfaces);
        if (input.Forest is { } forest)
        {
            model.SetForest(forest.Kind, [(forest.Start, forest.End)]);
        }

        Span<double> bands = stackalloc double[ThirdOctaves.Count];
        try
        {
            model.Excess(input.SourceHeight, input.ReceiverHeight, input.Weather, bands);
        }
        catch (InputException tooDense)
        {
            throw input.Place["x"].Error(tooDense.Message);
        }

        AddWalls(model, input, bands);
        Dictionary<string, Level> levels = new() { ["excess"] = Level.Spectrum(bands) };
        if (input.Air is { } air)
        {
            bands.Clear();
            model.AddAirAbsorption(new BandAbsorption(air), model.Distance, bands);
            levels["air"] = Level.Spectrum(bands);
            levels["spreading"] = Level.Total(-Decibels.FromEnergy(4 * Math.PI * model.Distance * model.Distance)); // (330)
        }

        return Answer.FromLevels(levels);
    }

    private static void AddWalls(PathModel model, PathInput input, Span<double> excess)
    {
        if (input.Walls.Length == 0)
        {
            return;
        }

        Span<double> efficiency = stackalloc double[ThirdOctaves.Count];
        efficiency.Fill(1);
        double source = input.Z[0] + Math.Max(input.SourceHeight, PlaneGeometry.MinHeight);
        double receiver = input.Z[^1] + Math.Max(input.ReceiverHeight, PlaneGeometry.MinHeight);
        foreach (WallInput wall in input.Walls)
        {
            model.ApplyWall(OnProfile(wall, input.X, input.Z), input.Weather, source, receiver, efficiency);
        }

        // A wall may reflect nothing at all in a band, but a level must be finite.
        for (int band = 0; band < excess.Length; band++)
        {
            excess[band] += Decibels.FromEnergy(Math.Max(efficiency[band], LaneMath.MinEnergy));
        }
    }

    private static WallReflection OnProfile(WallInput wall, double[] x, double[] z)
    {
        int next = Array.FindIndex(x, each => each > wall.X);
        double ground = double.Lerp(z[next - 1], z[next], (wall.X - x[next - 1]) / (x[next] - x[next - 1]));
        (double before, double after, double cosine) = (wall.X - x[0], x[^1] - wall.X, double.CosPi(wall.Angle / 180));
        return new(before, after, cosine, wall.Forward, wall.Backward, ground, ground + wall.Height, wall.Reflectance)
        {
            Gap = wall.Gap,
        };
    }
}
