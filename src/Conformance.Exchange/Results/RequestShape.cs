using Conformance.Harness;
using Conformance.Harness.Suites;
using Conformance.Model.IO;

namespace Conformance.Exchange.Results;

/// <summary>The quantities that one request has, each with its bands, or with null for a total.</summary>
internal sealed class RequestShape(string id, IReadOnlyDictionary<string, Axis?> quantities)
{
    private const string BandsSuffix = "_bands";

    public string Id => id;

    public Axis? AxisOf(string quantity) => quantities[quantity];

    /// <summary>The quantity that a cell names, in its own spelling.</summary>
    public string Quantity(Row row, int column)
    {
        string name = row[column];
        if (quantities.ContainsKey(name))
        {
            return name;
        }

        string key = CellText.Key(name);
        return quantities.Keys.Where(known => CellText.Key(known) == key).ToArray() is [var only]
            ? only
            : throw row.Error(column, (name.Length == 0
                ? "the quantity is left out."
                : $"{id} has no quantity '{UserText.Truncate(name)}'.{Spelling.DidYouMean(name, quantities.Keys)}")
                + $" It has {string.Join(", ", quantities.Keys)}.");
    }

    /// <summary>The spectrum that a quantity means when it is given with a band; null if it has none.</summary>
    public string? Spectrum(string quantity)
    {
        string name = quantities[quantity] is null ? quantity + BandsSuffix : quantity;
        return quantities.GetValueOrDefault(name) is null ? null : name;
    }

    /// <summary>A sentence that points to the quantities of the other shape.</summary>
    public string Others(bool withBands) =>
        quantities.Where(each => (each.Value is not null) == withBands).Select(each => each.Key).ToArray() is [_, ..] names
            ? $" {(withBands ? "With" : "Without")} bands there {(names.Length == 1 ? "is" : "are")} {string.Join(", ", names)}."
            : "";

    /// <summary>The index of the band that a cell names.</summary>
    public int Band(string spectrum, Row row, int column)
    {
        Axis axis = quantities[spectrum]!;
        double[] readings = CellText.BandReadings(row[column]);
        int[] found = [.. Enumerable.Range(0, axis.Values.Count)
            .Where(band => readings.Any(reading => Math.Abs(reading - axis.Values[band]) <= 1e-6 * Math.Abs(reading)))];
        if (found is [var only])
        {
            return only;
        }

        string written = UserText.Truncate(row[column]);
        if (found.Length > 1)
        {
            string candidates = string.Join(" or ", found.Select(axis.Label));
            throw row.Error(column, $"the band '{written}' can be {candidates}. Write it plainly.");
        }

        string advice = readings.Length > 0
            ? $"The nearest is {axis.Label(NearestBand(axis, readings))}."
            : "If Excel has made a date of it, as of 31.5, type it again with your decimal mark.";
        throw row.Error(column, $"{spectrum} of {id} has no band '{written}'. {advice} "
            + $"It has {Words.Plural(axis.Values.Count, "band")}, {axis.Label(0)} to {axis.Label(axis.Values.Count - 1)}.");
    }

    private static int NearestBand(Axis axis, double[] readings) =>
        Enumerable.Range(0, axis.Values.Count).MinBy(band => Apart(readings, axis.Values[band]));

    private static double Apart(double[] readings, double band) =>
        readings.Min(reading => Math.Abs(Math.Log((reading + 1e-9) / band)));
}
