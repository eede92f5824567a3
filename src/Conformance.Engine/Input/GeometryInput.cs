using Conformance.Engine.Geometry;

namespace Conformance.Engine.Input;

/// <summary>A point in the user's own coordinates.</summary>
internal sealed record PointInput(Point3 Position, InputPlace Place);

/// <summary>A line in the user's own coordinates. <see cref="LocalFrame.ToLine"/> checks it.</summary>
internal sealed record LineInput(Point3[] Points, InputPlace Place);

/// <summary>A polygon in the user's own coordinates. <see cref="LocalFrame"/> checks it.</summary>
/// <param name="Corners">Either way round, with or without the first repeated at the end.</param>
internal sealed record PolygonInput(Point2[] Corners, InputPlace Place);
