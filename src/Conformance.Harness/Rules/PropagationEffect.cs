using Conformance.Model;

namespace Conformance.Harness.Rules;

/// <summary>The curve in which dips are looked for. The bare spectrum will not do: a car's own has a valley.</summary>
internal static class PropagationEffect
{
    /// <summary>The expected quantity in which a rule's <c>dip_shift</c> looks for dips.</summary>
    public const string Quantity = "dL";

    /// <summary>The reference's complete <c>dL</c>, else its spectrum minus the sound power; null if there is neither.</summary>
    public static double[]? Of(Level spectrum, Level? dL, IReadOnlyList<double>? soundPower)
    {
        if (dL is not null && dL.Values.Count == spectrum.Values.Count && !dL.Values.Contains(null))
        {
            return [.. dL.Values.Select(value => value!.Value)];
        }

        return soundPower?.Count == spectrum.Values.Count
            ? Bridge([.. Enumerable.Range(0, soundPower.Count).Select(band => spectrum.Values[band] - soundPower[band])])
            : null;
    }

    // Straight across bands that have no reference value, which makes no dip where there was none.
    private static double[] Bridge(double?[] curve) => [.. curve.Select((value, band) =>
    {
        int below = Array.FindLastIndex(curve, band, known => known is not null);
        int above = Array.FindIndex(curve, band, known => known is not null);
        return value ?? (below < 0 || above < 0
            ? curve[Math.Max(below, above)]!.Value
            : double.Lerp(curve[below]!.Value, curve[above]!.Value, (double)(band - below) / (above - below)));
    })];
}
