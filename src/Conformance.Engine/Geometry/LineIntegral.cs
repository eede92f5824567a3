using System.Runtime.InteropServices;

namespace Conformance.Engine.Geometry;

/// <summary>A source point with one of its paths.</summary>
/// <param name="Line">The number of its line.</param>
/// <param name="Fraction">Its place on that line.</param>
/// <param name="Image">The receiver's image that the path leads by, or -1. See <see cref="ImageTree.Routes.Trace"/>.</param>
internal readonly record struct LinePoint(int Line, double Fraction, int Image);

/// <summary>Writes the energy that a metre of line at each point brings to the receiver by that point's path.</summary>
/// <param name="energies">
/// Zeros, to be filled point by point, and for each point total by total with its bands. Points may be shared among threads.
/// </param>
internal delegate void LineEnergies(ArraySegment<LinePoint> points, double[] energies);

/// <summary>Sums line sources at one receiver, and places the source points by what the receiver can see.</summary>
/// <remarks>
/// The direct path and each mirror image get points of their own, on just the part of a line that they reach, so a narrow
/// reflector counts by its width. Each point stands in the middle of a piece. Round by round, a piece is cut at the edges of the
/// shadows that fall on it, or else in three, for as long as its error may matter beside the total. No step depends on the order
/// or the direction of the lines.
/// </remarks>
internal sealed class LineIntegral
{
    // The first pieces are at most this many times as long as they are far. A round number would tie on round coordinates.
    private const double FirstRatio = 0.1501;

    // The error that a piece may keep, and the most that it may stand for, as shares of a total.
    private const double MaxError = 0.0005;
    private const double MaxShare = 0.01;

    // A piece that is only estimated to be loud is not cut finer than this, over its distance.
    private const double MinRatio = 0.01;

    // Screening that varies by less than this share of its mean is even.
    private const double MinUnevenness = 0.1;

    private const double MinLength = 1e-4;
    private const int BatchSize = 1024;

    private readonly LineSource[] lines;
    private readonly SegmentIndex plan;
    private readonly ImageTree images;
    private readonly double receiverZ;
    private readonly Shadows shadows;
    private readonly int bands;
    private readonly double[] totals;
    private readonly List<Piece> pieces = [];

    // Pieces that wait for their points to be calculated. They join the others in the same order.
    private readonly List<Piece> waiting = [];

    // For each point that is heard, a metre's energy: first each total, and then each total's bands. Zeros come first.
    private readonly List<double> energies;

    // The same for all the pieces together that were too weak ever to be cut. A town has too many to keep.
    private readonly double[] settled;

    private LineEnergies calculate = null!;
    private double[] batch = [];
    private bool maySettle;

    /// <param name="images">Those of the receiver.</param>
    /// <param name="totalCount">How many totals must converge, such as one for each period.</param>
    /// <param name="bands">How many values add up to each total.</param>
    public LineIntegral(LineSources sources, ImageTree images, double receiverZ, int totalCount, int bands)
    {
        (lines, plan, this.images, this.receiverZ, this.bands) = (sources.Lines, sources.Plan, images, receiverZ, bands);
        shadows = new(sources.Obstacles, images, receiverZ);
        totals = new double[totalCount];
        settled = new double[totalCount * (1 + bands)];
        energies = [.. settled];
    }

    /// <summary>The work of looking for shadows so far, in boxes looked at.</summary>
    public long Work => shadows.Work;

    /// <summary>The energy of all lines by all paths, total by total with its bands. Call it once.</summary>
    /// <param name="energiesOf">Is called many times. It may throw, to cancel or to keep to a limit.</param>
    public double[] Sum(LineEnergies energiesOf)
    {
        calculate = energiesOf;
        for (int line = 0; line < lines.Length; line++)
        {
            AddFirstPieces(new(line, -1, 0, 1));
        }

        RefineAll();

        // The direct sound is known now, and the totals can only grow.
        maySettle = true;
        List<(int Line, double From, double To)> parts = [];
        for (int image = 0; image < images.Count; image++)
        {
            parts.Clear();
            images.AddVisibleParts(image, plan, parts);
            foreach ((int line, double from, double to) in parts)
            {
                AddFirstPieces(new(line, image, from, to));
            }
        }

        CalculateWaiting();
        maySettle = false;
        RefineAll();
        var sum = new double[totals.Length * bands];
        AddUp(sum, totals.Length);
        return sum;
    }

    private double LengthOf(in Piece piece) => (piece.To - piece.From) * lines[piece.Line].Length;

    private double DistanceOf(in Piece piece) =>
        lines[piece.Line].At(piece.Middle).DistanceTo(new(images.PositionOf(piece.Image), receiverZ));

    private void AddFirstPieces(Piece piece)
    {
        double length = LengthOf(piece);
        if (length > FirstRatio * DistanceOf(piece) && length > MinLength)
        {
            AddFirstPieces(piece with { To = piece.Middle });
            AddFirstPieces(piece with { From = piece.Middle });
        }
        else if (length > (piece.Image < 0 ? 0 : MinLength))
        {
            Add(piece);
        }
    }

    private void Add(Piece piece)
    {
        waiting.Add(piece);
        if (waiting.Count == BatchSize)
        {
            CalculateWaiting();
        }
    }

    private void CalculateWaiting()
    {
        LinePoint[] points =
            [.. waiting.Where(piece => piece.Energies < 0).Select(piece => new LinePoint(piece.Line, piece.Middle, piece.Image))];
        int width = totals.Length * bands;
        batch = batch.Length < points.Length * width ? new double[points.Length * width] : batch;
        Array.Clear(batch);
        calculate(points, batch);
        int next = 0;
        foreach (Piece each in waiting)
        {
            Piece piece = each.Energies < 0 ? each with { Energies = Keep(batch.AsSpan(width * next++, width)) } : each;
            if (maySettle && SharesOf(piece) is { Open: <= MaxError, Calculated: <= MaxError })
            {
                Settle(piece);
            }
            else
            {
                pieces.Add(piece);
            }
        }

        waiting.Clear();
    }

    private int Keep(ReadOnlySpan<double> point)
    {
        if (!point.ContainsAnyExcept(0))
        {
            return 0;
        }

        int first = energies.Count;
        for (int total = 0; total < totals.Length; total++)
        {
            double sum = 0;
            foreach (double band in point.Slice(total * bands, bands))
            {
                sum += band;
            }

            energies.Add(sum);
        }

        energies.AddRange(point);
        return first;
    }

    // Its energies are the last that were kept.
    private void Settle(in Piece piece)
    {
        if (piece.Energies > 0)
        {
            AddTo(settled, piece, 0);
            energies.RemoveRange(piece.Energies, settled.Length);
        }
    }

    private void AddTo(double[] sum, in Piece piece, int first)
    {
        double length = LengthOf(piece);
        for (int at = 0; at < sum.Length; at++)
        {
            sum[at] += length * energies[piece.Energies + first + at];
        }
    }

    private void AddUp(double[] sum, int first)
    {
        Array.Copy(settled, first, sum, 0, sum.Length);
        foreach (ref readonly Piece piece in CollectionsMarshal.AsSpan(pieces))
        {
            if (piece is { IsCut: false, Energies: > 0 })
            {
                AddTo(sum, piece, first);
            }
        }
    }

    private void RefineAll()
    {
        for (int count = 0; count < pieces.Count + waiting.Count;)
        {
            CalculateWaiting();
            AddUp(totals, 0);
            count = pieces.Count;
            for (int piece = 0; piece < count; piece++)
            {
                Refine(piece);
            }
        }
    }

    // Its shares of the total that it matters most to: if nothing screened it, as calculated, and the likely error of that.
    private (double Open, double Calculated, double Error) SharesOf(in Piece piece)
    {
        double distance = DistanceOf(piece);
        (double open, double calculated, double error) = (0, 0, 0);
        for (int total = 0; total < totals.Length; total++)
        {
            // Beside silence any sound counts in full, but there is nothing to look for.
            double scale = LengthOf(piece) / Math.Max(totals[total], 1e-300);
            double strength = totals[total] > 0 || maySettle ? lines[piece.Line].Strengths[total] : 0;
            open = Math.Max(open, scale * strength / (distance * distance));
            calculated = Math.Max(calculated, scale * energies[piece.Energies + total]);
            error = Math.Max(error, scale * ErrorOf(piece, total));
        }

        return (open, calculated, error);
    }

    private void Refine(int number)
    {
        Piece piece = pieces[number];
        double length = LengthOf(piece);
        if (piece.IsCut || length <= MinLength)
        {
            return;
        }

        (double open, double share, double error) = SharesOf(piece);
        if (piece.Gain == 0 && open > MaxError)
        {
            shadows.Look(lines[piece.Line].At(piece.From), lines[piece.Line].At(piece.To), piece.Image);
            if (open * shadows.Deviation > MaxError
                && (shadows.Edges.Count > 0 || shadows.Deviation > MinUnevenness * shadows.Gain))
            {
                Cut(number, shadows.Edges);
                return;
            }

            pieces[number] = piece = piece with { Gain = shadows.Gain };
        }

        if (error > MaxError || share > MaxShare || (open * piece.Gain > MaxShare && length > MinRatio * DistanceOf(piece)))
        {
            Cut(number, []);
        }
    }

    // Three points in a row show how far the energy is from changing evenly. One alone shows nothing.
    private double ErrorOf(in Piece piece, int total)
    {
        if (piece.FirstOfThree < 0)
        {
            return energies[piece.Energies + total] / 2;
        }

        int first = piece.FirstOfThree;
        return Math.Abs(Energy(first) - (2 * Energy(first + 1)) + Energy(first + 2)) / 2;

        double Energy(int number) => energies[pieces[number].Energies + total];
    }

    // Without fractions it is cut in three, and the middle third keeps the point.
    private void Cut(int number, IReadOnlyList<double> fractions)
    {
        Piece whole = pieces[number];
        pieces[number] = whole with { IsCut = true };
        bool inThree = fractions.Count == 0;
        Piece part = whole with { To = whole.From, FirstOfThree = inThree ? pieces.Count + waiting.Count : -1 };
        int count = inThree ? 3 : fractions.Count + 1;
        for (int at = 1; at <= count; at++)
        {
            double to = double.Lerp(whole.From, whole.To, at == count ? 1 : inThree ? at / 3.0 : fractions[at - 1]);
            part = part with { From = part.To, To = to, Energies = inThree && at == 2 ? whole.Energies : -1 };
            Add(part);
        }
    }

    // From and To are fractions of the line.
    private readonly record struct Piece(int Line, int Image, double From, double To)
    {
        public double Middle => (From + To) / 2;

        /// <summary>Where its point's energies begin; -1 until they are calculated.</summary>
        public int Energies { get; init; } = -1;

        /// <summary>If it is a third of a piece, the number of the first third.</summary>
        public int FirstOfThree { get; init; } = -1;

        /// <summary>Its <see cref="Shadows.Gain"/> once it is known to be evenly screened; until then 0.</summary>
        public double Gain { get; init; }

        /// <summary>Whether smaller pieces have replaced it.</summary>
        public bool IsCut { get; init; }
    }
}
