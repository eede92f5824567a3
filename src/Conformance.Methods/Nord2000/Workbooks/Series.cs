using Conformance.Exchange.Spreadsheets;
using Conformance.Harness;
using Conformance.Harness.Rules;
using Conformance.Model;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>An A-weighted total and its spectrum.</summary>
internal sealed class Series
{
    /// <summary>In the publisher's files a total is reported to differ from the sum of its spectrum by up to 0.04 dB.</summary>
    public const double SumSlack = 0.1;

    /// <summary>For levels that are equal, or differ by a known constant, but may have been rounded.</summary>
    public const double CopySlack = 0.05;

    private static readonly string[] BandNames = [.. Bands.Nord2000.Select(band => $"the level at {Words.Number(band)} Hz")];

    private readonly string name;
    private readonly Cell total;
    private readonly Cell[] bands;

    private Series(string name, Cell total, Cell[] bands)
    {
        (this.name, this.total, this.bands) = (name, total, bands);
        double[] levels = Problems.ReadAll(Enumerable.Range(-1, bands.Length + 1), band =>
            band < 0 ? Decibel(total, name) : Decibel(bands[band], BandNames[band]));
        (Total, Spectrum) = (Level.Total(levels[0]), Level.Spectrum(levels.AsSpan(1)));
    }

    public Level Total { get; }

    public Level Spectrum { get; }

    public Cell TotalCell => total;

    public IReadOnlyList<Cell> BandCells => bands;

    /// <summary>Of several columns that could be the total's spectrum, it is the one that adds up to it.</summary>
    public static Series Read(string name, Cell total, IReadOnlyList<Cell[]> columns)
    {
        if (columns is [var only])
        {
            return new Series(name, total, only);
        }

        string what = $"the spectrum of {name}";
        Series Summed(Cell top) => new Series(name, total, columns.First(column => column[0] == top)).RequireSum();
        return Problems.Agreed(
            Problems.Readable([.. columns.Select(column => column[0])], what, Summed),
            what,
            (one, other) => one.Spectrum.Values.SequenceEqual(other.Spectrum.Values));
    }

    /// <summary>A level that is only shown; null, with a caveat, where the cell has no number.</summary>
    public static double? Shown(Cell cell, string what)
    {
        if (!cell.IsNumber)
        {
            cell.AddCaveat($"there is no number for {what}, which is never judged.");
        }

        return cell.IsNumber ? Decibel(cell, what) : null;
    }

    /// <summary>A level in the range that sound can have. Air absorption takes distant high bands far below zero.</summary>
    public static double Decibel(Cell cell, string what) => cell.Number(what, -1000, 200);

    /// <summary>Throws unless one cell's level is another's plus <paramref name="offset"/>.</summary>
    public static void RequireEqual(Cell cell, Cell original, double offset, string why)
    {
        (double found, double wanted) = (Decibel(cell, "a level"), Decibel(original, "a level") + offset);
        if (!Tolerance.IsWithin(found - wanted, CopySlack))
        {
            string other = original.Sheet == cell.Sheet
                ? $"cell {original.Address}"
                : $"sheet '{original.Sheet.Name}', cell {original.Address}";
            throw cell.Error($"it holds {Words.Level(found)} dB, but {other} makes it {Words.Level(wanted)} dB: {why}.");
        }
    }

    /// <summary>Throws unless the total is the A-weighted sum of the spectrum.</summary>
    public Series RequireSum()
    {
        double sum = Decibels.AWeightedSum([.. Spectrum.Values.Select(level => level!.Value)], Bands.Nord2000);
        double stated = Total.Values[0]!.Value;
        return Tolerance.IsWithin(stated - sum, SumSlack)
            ? this
            : throw total.Error(
                $"{name} is {Words.Level(stated)} dB, but the A-weighted sum of its spectrum in "
                + $"{bands[0].Address}:{bands[^1].Address} "
                + $"is {Words.Level(sum)} dB. They must agree within {Words.Number(SumSlack)} dB.");
    }

    /// <summary>Throws unless every level is that of <paramref name="original"/> plus <paramref name="offset"/>.</summary>
    public void RequireEqual(Series original, double offset, string why)
    {
        // One cause, such as a changed Nvc, puts all 28 off, so only the first is named.
        for (int band = 0; band < bands.Length; band++)
        {
            RequireEqual(bands[band], original.bands[band], offset, why);
        }

        RequireEqual(total, original.total, offset, why);
    }
}
