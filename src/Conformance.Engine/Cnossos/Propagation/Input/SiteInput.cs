using Conformance.Engine.Input;

namespace Conformance.Engine.Cnossos.Propagation.Input;

/// <summary>All of a scene but its sources and receivers, in the user's own coordinates.</summary>
/// <remarks>A reader checks the range of each value. <see cref="Scenes.Site"/> checks how the parts fit together.</remarks>
/// <param name="Place">That of the whole scene.</param>
internal sealed record SiteInput(AirInput Air, InputPlace Place)
{
    /// <summary>Null for level ground at z = 0.</summary>
    public TerrainInput? Terrain { get; init; }

    /// <summary>Where areas overlap, the first one counts.</summary>
    public GroundAreaInput[] Areas { get; init; } = [];

    /// <summary>G outside the areas. Without it, the areas must cover every path.</summary>
    public double? DefaultG { get; init; }

    public BuildingInput[] Buildings { get; init; } = [];

    public BarrierInput[] Barriers { get; init; } = [];
}

/// <param name="Humidity">Relative, %.</param>
internal sealed record AirInput(double Celsius, double Humidity, double Kilopascals);

internal sealed record GroundAreaInput(PolygonInput Outline, double G);

/// <param name="Absorption">By octave; null for a building that only screens.</param>
internal sealed record BuildingInput(PolygonInput Footprint, double RoofZ, double[]? Absorption, InputPlace Place);

/// <param name="Absorption">By octave; null for a barrier that only screens.</param>
internal sealed record BarrierInput(LineInput Top, double[]? Absorption);

/// <param name="Triangles">Three corners each. There may be none.</param>
/// <param name="Survey">Needed only if there are no triangles or they overlap, so a flaw in it does no harm otherwise.</param>
internal sealed record TerrainInput(PointInput[][] Triangles, Lazy<TerrainSurvey> Survey, InputPlace Place);

/// <summary>What a terrain's triangles are made from.</summary>
internal sealed record TerrainSurvey(LineInput[] BreakLines, PointInput[] SpotHeights);
