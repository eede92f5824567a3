using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Conformance.Engine.Geometry;
using CsCheck;

namespace Conformance.Engine.Tests.Cnossos.Propagation;

/// <summary>Changes to a scene that must not change its levels.</summary>
internal sealed class InvarianceTests
{
    private static readonly Gen<(double Angle, bool Mirror, Point2 Shift)> Moves = Gen.Select(
        Gen.Double[0, Math.Tau], Gen.Bool, Gen.Double[0, 3e7], Gen.Double[0, 8e6],
        (angle, mirror, x, y) => (angle, mirror, new Point2(x, y)));

    [TestCaseSource(typeof(Scene), nameof(Scene.CaseNames))]
    public void ReferenceCase_TurnedMirroredAndMoved_HasTheSamePaths(string name) =>
        Moves.Each(4, move => ShouldNotChange(Scene.Of(name).FromBreakLines().Order(2), move));

    [Test]
    public void UnseenScene_TurnedMirroredAndMoved_HasTheSamePaths() => Gen.Select(Gen.Int[0, 1_000_000], Moves)
        .Each(60, (seed, move) => ShouldNotChange(Towns.Hilly(seed), move));

    // Whole metres on a small board make every coincidence common: shared walls, corners on rays, ends on walls.
    [Test]
    public void SceneFullOfCoincidences_TurnedMirroredAndMoved_HasTheSameLevels() =>
        Gen.Select(Gen.Int[0, 1_000_000], Moves).Each(
        150,
        (seed, move) =>
        {
            Scene scene = Towns.OnABoard(seed);
            if (scene.Calculate().ErrorMessage is { } refusal)
            {
                refusal.ShouldContain("inside a building");
                return;
            }

            scene.Moved(move.Angle, move.Mirror, move.Shift).LA().ShouldBe(scene.LA(), 0.002, scene.ToString());
        });

    [Test]
    public void BarrierOfNoHeight_ChangesNothing() =>
        Gen.Select(Gen.OneOf("TC02", "TC04", "TC08", "TC10", "TC15", "TC25"), Gen.Double[-50, 250].Array[4]).Each(
            40,
            (name, at) => Scene.Of(name).Order(1).Barrier([at[0], at[1] - 150, 0, at[2], at[3] + 160, 0], 0).LA()
                .ShouldBe(Scene.Of(name).Order(1).LA(), 1e-4));

    [Test]
    public void BarrierOfNoHeight_OnARamp_ChangesNothing() =>
        Scene.Of("TC06").Order(1).Barrier([152.5, 0, 5, 152.5, 70, 5], 0).LA().ShouldBe(Scene.Of("TC06").LA(), 1e-9);

    [Test]
    public void BreakLines_TurnedAndRoundedToMillimetres_StillMeet() => Moves.Each(20, move =>
    {
        Scene moved = Scene.Of("TC05").FromBreakLines().Moved(move.Angle, move.Mirror, move.Shift);
        string rounded = Regex.Replace(moved.ToString(), @"(\.\d{3})\d+\b", "$1");

        new Scene(JsonNode.Parse(rounded)!).LA().ShouldBe(Scene.Of("TC05").LA(), 0.002);
    });

    [Test]
    public void Walls_CutIntoPieces_ChangeNothing()
    {
        Scene open = Scene.Open(new(0, 0, 1), new(40, 0, 2)).Order(1);

        open.Barrier([10, -9, 4, 10, 0, 4, 10, 9, 4]).Barrier([0, 12, 6, 20, 12, 6, 50, 12, 6], 0.1).LA()
            .ShouldBe(open.Barrier([10, -9, 4, 10, 9, 4]).Barrier([0, 12, 6, 50, 12, 6], 0.1).LA(), 0.001);
    }

    private static void ShouldNotChange(Scene scene, (double Angle, bool Mirror, Point2 Shift) move)
    {
        JsonObject before = scene.Paths();
        JsonObject after = scene.Moved(move.Angle, move.Mirror, move.Shift).Paths();

        after.Count.ShouldBe(before.Count);
        foreach ((string name, JsonNode? path) in before)
        {
            JsonNode twin =
                after[(name, move.Mirror) switch { ("left", true) => "right", ("right", true) => "left", _ => name }]
                .ShouldNotBeNull();
            foreach (string state in (string[])["LH", "LF"])
            {
                Scene.Numbers(twin[state] ?? new JsonArray())
                    .ShouldBe(Scene.Numbers(path![state] ?? new JsonArray()), 1e-4, $"{name} {state}");
            }
        }
    }
}
