using System.Text.Json;
using Conformance.Engine.Nord2000.Road;
using Conformance.Model.IO;

namespace Conformance.Engine.Tests.Nord2000.Road;

internal sealed class AllocationTests
{
    private readonly double[] exposure = new double[BandMath.Count];

    [Test]
    public void Hear_ReflectedPathsOfAnyScene_AllocateNothing([Range(1, 6)] int seed) =>
        ShouldHearWithoutAllocating(new RandomScene(seed, onGrid: false).Draw().With("reflection_order", 2).Element());

    [Test]
    public void Hear_ReflectedPathsOfTheCityStreet_AllocateNothing() =>
        ShouldHearWithoutAllocating(RoadInputs.City(4, 4).Element());

    [Test]
    public void YearlyAverage_EachStateOfTheWeather_AllocatesNothing()
    {
        var year = new YearlyAverage(
            YearlyReader.Read(new JsonField(RoadInputs.Example("yearly").Element(), null)), reverseBearings: false);
        Action<int, Span<double>> add = year.NewWorker(default);

        ShouldNotAllocateAgain(CrossSection.MaxAngle + 1, angle => add(angle, exposure));
    }

    private void ShouldHearWithoutAllocating(JsonElement input)
    {
        var scene = new Scene(
            SceneReader.Read(new JsonField(input, null)), new(IsCity: true, HasShoulders: true, EndWallsReflect: true), default);
        var sum = new ExposureSum(scene, new Reflections(scene, default), default);

        ShouldNotAllocateAgain(scene.SourceGroups.Length, step => sum.Add(scene.SourceGroups[step], exposure));
    }

    // The first round lets the workspaces grow.
    private void ShouldNotAllocateAgain(int count, Action<int> work)
    {
        long Round()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int at = 0; at < count; at++)
            {
                work(at);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Round();
        Array.Clear(exposure);

        Round().ShouldBe(0);
        exposure.ShouldAllBe(energy => energy > 0);
    }
}
