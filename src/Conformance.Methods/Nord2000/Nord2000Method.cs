using Conformance.Harness.Diagnosing;
using Conformance.Harness.Families;
using Conformance.Harness.Shapes;
using Conformance.Harness.Suites;
using Conformance.Model.IO;

namespace Conformance.Methods.Nord2000;

/// <summary>What Nord2000's methods share: their traits.</summary>
internal abstract class Nord2000Method(string name) : Method(name)
{
    // A profile has its screens in it, as faces that rise more steeply than this.
    private const double WallSlope = 3;

    public override bool HasAirAbsorption => true;

    public override IEnumerable<Trait> Traits(TestCase testCase, JsonField input, Scene scene) =>
        [.. VehicleTraits.Of(Flows(input)), .. TerrainTraits(scene), .. Weather.Of(input)?.Traits() ?? []];

    /// <summary>The objects of the input that each describe one kind of vehicle.</summary>
    protected abstract IEnumerable<JsonField> Flows(JsonField input);

    private static IEnumerable<Trait> TerrainTraits(Scene scene)
    {
        IReadOnlyList<Point> profile = scene.InSection(ShapeKind.Profile) is [var line] ? line.Points : [];
        bool hasWall = profile.Skip(1)
            .Where((point, before) => Math.Abs(point.Y - profile[before].Y) > WallSlope * (point.X - profile[before].X))
            .Any();
        bool isUneven = profile.Any(point => point.Y != profile[0].Y);
        return Trait.SubModels(
            (scene.Has(ShapeKind.Forest), "with a forest (scattering zones)"),
            (hasWall, "with a screen in the profile (diffraction)"),
            (hasWall || scene.Has(ShapeKind.Screen) || scene.Has(ShapeKind.Building),
                "with a screen or a building (diffraction)"),
            (scene.Has(ShapeKind.Building), "with a building"),
            (profile.Count > 0 ? isUneven : scene.HasTerrain, "with terrain that is not flat"),
            (isUneven && !hasWall, "with a slope, valley or hill and no screen"),
            (scene.Section.Any(shape => shape.Ground?.Roughness > 0), "with rough ground"));
    }
}
