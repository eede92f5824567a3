namespace Conformance.Engine.Nord2000.Road;

/// <summary>A bearing as a place between two columns of the statistics.</summary>
internal readonly record struct ColumnPair(int Before, int After, double Fraction)
{
    /// <summary>Interpolates. Where one of the two columns is empty (NaN), the other stands for both.</summary>
    public double Interpolate(double[] columns) => double.IsNaN(columns[Before]) ? columns[After]
        : double.IsNaN(columns[After]) ? columns[Before]
        : double.Lerp(columns[Before], columns[After], Fraction);
}

/// <summary>The directions that weather statistics are given for, in degrees clockwise from north.</summary>
internal sealed class Compass(double[] directions)
{
    public int Count => directions.Length;

    public ColumnPair Locate(double bearing)
    {
        double turned = bearing - (360 * Math.Floor((bearing - directions[0]) / 360)); // From the first direction on.
        int found = Array.BinarySearch(directions, turned);
        int before = Math.Max(found >= 0 ? found : ~found - 1, 0);
        int after = (before + 1) % Count;
        double width = directions[after] - directions[before] + (after == 0 ? 360 : 0);
        return new(before, after, width > 0 ? Math.Clamp((turned - directions[before]) / width, 0, 1) : 0);
    }
}
