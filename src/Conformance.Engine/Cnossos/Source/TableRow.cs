namespace Conformance.Engine.Cnossos.Source;

/// <summary>A row of a table, by frequency or by wavelength. Immutable, and equal to another with the same numbers.</summary>
internal sealed record TableRow(double[] Values)
{
    public double this[int band] => Values[band];

    public bool Equals(TableRow? other) => other is not null && Values.AsSpan().SequenceEqual(other.Values);

    public override int GetHashCode() => Values.Length;
}
