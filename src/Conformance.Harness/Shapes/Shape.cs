using Conformance.Model.IO;

namespace Conformance.Harness.Shapes;

/// <summary>What a shape stands for.</summary>
internal enum ShapeKind
{
    /// <summary>A road's centre line.</summary>
    Road,

    /// <summary>A track's centre line.</summary>
    Railway,

    /// <summary>The line that a road's sources move along, in their direction of travel.</summary>
    SourceLine,
    Source,
    Receiver,

    /// <summary>The ground's surface through a whole section.</summary>
    Profile,

    /// <summary>A contour line or a break line.</summary>
    Contour,
    SpotHeight,
    TerrainTriangle,

    /// <summary>An area, or a segment of a section, with its <see cref="Shape.Ground"/>.</summary>
    Ground,

    /// <summary>The top edge of a thin screen.</summary>
    Screen,

    /// <summary>A building's outline at the level of its roof.</summary>
    Building,
    EmbankmentTop,
    EmbankmentBase,
    Forest,
}

internal enum GeometryType
{
    Point,
    Line,

    /// <summary>It does not repeat its first point.</summary>
    Polygon,
}

/// <summary>One object of a scene, whatever method's input it was read from.</summary>
internal sealed record Shape(ShapeKind Kind, GeometryType Geometry, IReadOnlyList<Point> Points)
{
    /// <summary>The object's other fields, as the input has them.</summary>
    public IReadOnlyList<JsonEntry> Attributes { get; init; } = [];

    /// <summary>The method's own word for it, such as "barrier"; null if that is the usual one.</summary>
    public string? Term { get; init; }

    public Ground? Ground { get; init; }

    /// <summary>Of a road, in metres.</summary>
    public double? Width { get; init; }

    /// <summary>Whether a line's end segments go on without limit.</summary>
    public bool IsEndless { get; init; }

    /// <summary>Of a receiver, in metres, where the input gives its height so.</summary>
    public double? HeightAboveGround { get; init; }

    /// <summary>How far above its points the sound comes from, in metres: a road's source is given at the surface.</summary>
    public double SourceHeight { get; init; }

    public static Shape At(ShapeKind kind, Point point) => new(kind, GeometryType.Point, [point]);

    /// <summary>With all the fields of an object but those that are its geometry.</summary>
    public Shape With(JsonField source, params string[] geometry) =>
        this with { Attributes = source.Properties().FindAll(field => !geometry.Contains(field.Name)) };
}
