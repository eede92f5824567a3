using Conformance.Engine.Input;

namespace Conformance.Engine.Cnossos.Propagation.Input;

/// <summary>All of a scene but its sources and receivers, in the user's own coordinates.</summary>
/// <remarks>A reader checks the range of each value. <see cref="Scenes.Site"/> checks how the parts fit together.</remarks>
/// <param name="Place">That of the whole scene.</param>
internal sealed record SiteInput(AirInput Air, InputPlace Place)
{
    /// <summary>Null for level ground at z = 0.</summary>
    public TerrainInput? Terrain { get; init; }

    /// <summary>Whether there is a terrain, but it could not be read.</summary>
    public bool HasFaultyTerrain { get; init; }

    /// <summary>Where areas overlap, the first one counts.</summary>
    public GroundAreaInput[] Areas { get; init; } = [];

    /// <summary>G outside the areas. Without it, the areas must cover every path.</summary>
    public double? DefaultG { get; init; }

    public BuildingInput[] Buildings { get; init; } = [];

    public BarrierInput[] Barriers { get; init; } = [];

    public IEnumerable<ObstacleInput> Obstacles => Buildings.Concat<ObstacleInput>(Barriers);
}

/// <param name="Humidity">Relative, %.</param>
internal sealed record AirInput(double Celsius, double Humidity, double Kilopascals);

internal sealed record GroundAreaInput(PolygonInput Outline, double G);

/// <param name="Absorption">By octave; null for an obstacle that only screens.</param>
internal abstract record ObstacleInput(double[]? Absorption, InputPlace Place)
{
    /// <summary>Whether the absorption was given as null, rather than left out.</summary>
    public bool IsAbsorptionNull { get; init; }
}

internal sealed record BuildingInput(PolygonInput Footprint, double RoofZ, double[]? Absorption, InputPlace Place)
    : ObstacleInput(Absorption, Place)
{
    public PolygonInput[] Courtyards { get; init; } = [];
}

internal sealed record BarrierInput(LineInput Top, double[]? Absorption, InputPlace Place) : ObstacleInput(Absorption, Place);

/// <param name="Triangles">Three corners each. There may be none.</param>
/// <param name="Survey">Needed only if there are no triangles or they overlap, so a flaw in it does no harm otherwise.</param>
internal sealed record TerrainInput(PointInput[][] Triangles, Lazy<TerrainSurvey> Survey, InputPlace Place);

/// <summary>What a terrain's triangles are made from.</summary>
internal sealed record TerrainSurvey(LineInput[] BreakLines, PointInput[] SpotHeights);
