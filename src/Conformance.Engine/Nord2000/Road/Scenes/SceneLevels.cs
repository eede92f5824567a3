using Conformance.Model;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>What the receiver of a scene gets from all source points.</summary>
/// <param name="Exposure">A day's sound exposure by band, as energy.</param>
/// <param name="Maximum">The A-weighted energy of the loudest single vehicle at any point, with its reflections.</param>
internal sealed record SceneLevels(double[] Exposure, double Maximum)
{
    public static SceneLevels Calculate(Scene scene, CancellationToken cancellation)
    {
        var reflections = new Reflections(scene, cancellation);
        var maxima = new double[scene.SourceGroups.Length];
        return new(ParallelSum.Of(scene.SourceGroups.Length, NewWorker, cancellation), maxima.Max());

        Action<int, Span<double>> NewWorker()
        {
            var sum = new ExposureSum(scene, reflections, cancellation);
            return (sources, exposure) => maxima[sources] = sum.Add(scene.SourceGroups[sources], exposure);
        }
    }

    public Answer ToAnswer(bool withMaximum)
    {
        var levels =
            new OrderedDictionary<string, Level> { ["LAeq24h"] = BandMath.Total(Exposure, 1 / BandMath.SecondsPerDay) };
        if (withMaximum)
        {
            levels["LAmax"] = Level.Total(Decibels.FromEnergy(Maximum));
        }

        levels["Leq24h"] = BandMath.Spectrum(Exposure, 1 / BandMath.SecondsPerDay);
        return Answer.FromLevels(levels);
    }
}
