using Conformance.Engine.Cnossos.Propagation.Input;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Geometry;
using Conformance.Engine.Input;

namespace Conformance.Engine.Cnossos.Propagation.Lines;

/// <summary>All roads and railways of a scene as straight line sources, indexed for search. Immutable and thread-safe.</summary>
internal sealed class LineNetwork
{
    /// <summary>The limit on straight source lines times receivers.</summary>
    public const int MaxPairs = 5_000_000;

    private const int MaxLines = 200_000;

    // Cuts at the terrain's edges and at buildings do not count towards those limits, but towards this one.
    private const int MaxCuts = 2_000_000;

    public LineNetwork(LineSceneInput input, Site site, InputProblems problems, CancellationToken cancellation)
    {
        int maxLines = Math.Min(MaxLines, MaxPairs / Math.Max(input.Receivers.Length, 1));
        List<SourceLine> lines = [];
        int cuts = 0;
        foreach (RoadInput road in input.Roads)
        {
            if (problems.Try(() => RoadLines.Lay(road, site, problems)) is { } alignment)
            {
                Add(RoadLines.Of(road, alignment, site.Frame), alignment, heights: 1);
            }
        }

        List<(RailwayInput, Alignment)> railways = [];
        foreach (RailwayInput railway in input.Railways)
        {
            if (problems.Try(() => RailLines.Lay(railway, site, problems)) is { } alignment)
            {
                Add(RailLines.Of(railway, alignment), alignment, heights: 2);
                railways.Add((railway, alignment));
            }
        }

        LineWarnings.OfJoints(railways, problems);

        // A stated spacing starts from the pieces as they were given.
        Lines = input.PieceRatio is null ? Join(lines) : [.. lines];
        Crests walls = site.Obstacles.ToCrests();
        Crests[] crests = site.Terrain is null ? [walls] : [walls, site.Terrain.ToCrests()];
        Sources = new(Array.ConvertAll(Lines, line => line.ToLineSource()), crests);
        Bounds = Lines.Length == 0 ? Box.Empty : Sources.Plan.Tree.Nodes[0].Bounds.Widened(1);

        void Add(IEnumerable<SourceLine> more, Alignment alignment, int heights)
        {
            cancellation.ThrowIfCancellationRequested();
            cuts += heights * Math.Max(0, alignment.Pieces.Count - alignment.GivenPieces);
            if (cuts > MaxCuts)
            {
                throw input.Site.Place["terrain"].Error($"cuts the lines at more than {MaxCuts} points. Thin it out.");
            }

            lines.AddRange(more.Take(maxLines + cuts + 1 - lines.Count));
            if (lines.Count > maxLines + cuts)
            {
                throw input.Site.Place.Error(
                    $"has more than {maxLines} straight source lines, the most for this many receivers. Split the request.");
            }
        }
    }

    public SourceLine[] Lines { get; }

    /// <summary>The same lines, in the same order.</summary>
    public LineSources Sources { get; }

    /// <summary>Holds all the lines.</summary>
    public Box Bounds { get; }

    /// <summary>The line that is nearest to a point, or null if there are no lines.</summary>
    public SourceLine? NearestTo(Point3 point)
    {
        (SourceLine? nearest, double least) = (null, double.PositiveInfinity);
        ReadOnlySpan<BoxTree.Node> nodes = Sources.Plan.Tree.Nodes;
        for (int next = 0; next < nodes.Length;)
        {
            ref readonly BoxTree.Node node = ref nodes[next];
            bool isNear = node.Bounds.DistanceTo(point.Plan) < least;
            next = isNear ? next + 1 : node.After;
            if (isNear && node.Item >= 0 && point.DistanceTo(Lines[node.Item].Start, Lines[node.Item].End) is var distance
                && distance < least)
            {
                (nearest, least) = (Lines[node.Item], distance);
            }
        }

        return nearest;
    }

    private static SourceLine[] Join(List<SourceLine> lines) =>
    [
        .. StraightRuns.Join(lines.ConvertAll(line => (line.Start, line.End)), (one, other) => lines[one].IsLike(lines[other]))
            .Select(run => lines[run.Piece] with { Start = run.Start, End = run.End }),
    ];
}
