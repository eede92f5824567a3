using CsCheck;

namespace Conformance.Engine.Tests.Cnossos.Propagation;

/// <summary>One place gives one level, however it is drawn.</summary>
internal sealed class RedrawingTests
{
    [Test]
    public void PointSource_InARedrawnPlace_HasTheSameLevels() => Gen.Int[0, 1_000_000].Each(60, seed =>
    {
        Scene scene = Towns.Terraced(seed);
        var redrawing = new Redrawing(new(seed));

        redrawing.Moved(redrawing.Of(scene)).LA().ShouldBe(scene.LA(), 0.002, scene.ToString());
    });

    // Whole metres on a small board make every coincidence common: shared walls, corners on rays, ends on walls.
    [Test]
    public void PointSource_InARedrawnPlaceFullOfCoincidences_HasTheSameLevels() => Gen.Int[0, 1_000_000].Each(150, seed =>
    {
        Scene scene = Towns.OnABoard(seed);
        var redrawing = new Redrawing(new(seed), step: 0.25);

        redrawing.Moved(redrawing.Of(scene)).LA().ShouldBe(scene.LA(), 0.002, scene.ToString());
    });

    [Test]
    public void Lines_InARedrawnPlace_HaveTheSameLevels() => Gen.Int[0, 1_000_000].Each(12, seed =>
    {
        Scene scene = Towns.WithLines(seed);
        var redrawing = new Redrawing(new(seed));

        Lden(redrawing.Moved(redrawing.Of(scene))).ShouldBe(Lden(scene), 0.005, scene.ToString());
    });

    private static double[] Lden(Scene scene) => Scene.Levels(scene.Calculate(LineScenes.Method), "Lden");
}
