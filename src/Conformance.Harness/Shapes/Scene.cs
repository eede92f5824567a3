namespace Conformance.Harness.Shapes;

/// <summary>An input as shapes. Reports draw it, kits write it and traits are told from it, so they cannot differ.</summary>
internal sealed record Scene
{
    public static Scene Empty { get; } = new();

    /// <summary>The objects in three dimensions.</summary>
    public IReadOnlyList<Shape> Plan { get; init; } = [];

    /// <summary>For an input that is a cross-section: the objects in its vertical plane.</summary>
    public IReadOnlyList<Shape> Section { get; init; } = [];

    /// <summary>Where the section's distances start, such as "the road’s centre line"; null if nowhere special.</summary>
    public string? SectionOrigin { get; init; }

    /// <summary>Outside the plan's areas of ground.</summary>
    public Ground? DefaultGround { get; init; }

    /// <summary>Whether the first of two areas counts where they overlap, and not the last.</summary>
    public bool FirstAreaCounts { get; init; }

    /// <summary>Null in still air, or where the input has no compass direction for it.</summary>
    public Wind? Wind { get; init; }

    /// <summary>The first fault in the input, for which shapes may be missing; null if it has none.</summary>
    public string? Problem { get; init; }

    /// <summary>Whether the plan has contours, spot heights or triangles.</summary>
    public bool HasTerrain =>
        Plan.Any(shape => shape.Kind is ShapeKind.Contour or ShapeKind.SpotHeight or ShapeKind.TerrainTriangle);

    public List<Shape> InPlan(ShapeKind kind) => [.. Plan.Where(shape => shape.Kind == kind)];

    public List<Shape> InSection(ShapeKind kind) => [.. Section.Where(shape => shape.Kind == kind)];

    public bool Has(ShapeKind kind) => Plan.Concat(Section).Any(shape => shape.Kind == kind);
}

/// <param name="Speed">In m/s, above 0.</param>
/// <param name="From">In degrees clockwise from north, from 0 to 360.</param>
internal sealed record Wind(double Speed, double From);
