namespace Conformance.Harness.Shapes;

/// <summary>One way from the source to the receiver, as an answer gives it. What it does not give is empty.</summary>
/// <param name="Name">What the answer calls it.</param>
/// <param name="IsDirect">Whether it is straight in plan.</param>
/// <param name="Route">In plan.</param>
/// <param name="Profile">The surface under the unfolded route, as a section from the source.</param>
/// <param name="Edges">Where it is diffracted, in that section.</param>
internal sealed record SoundPath(
    string Name, bool IsDirect, IReadOnlyList<Point> Route, IReadOnlyList<Point> Profile, IReadOnlyList<Point> Edges);
