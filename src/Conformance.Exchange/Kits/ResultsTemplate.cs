using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Exchange.Kits;

/// <summary>The empty results table in its wide form: a row for each request and quantity, a column for each band.</summary>
internal sealed class ResultsTemplate
{
    private const string BandsSuffix = "_bands";

    // A results file may not be much wider.
    private const int MaxBands = 1000;

    public ResultsTemplate(IEnumerable<TestCase> cases)
    {
        Rows = [.. cases.SelectMany(testCase => testCase.Requests.SelectMany(request => RowsOf(testCase, request)))];
        Bands = [.. Rows.SelectMany(row => row.Bands).Distinct().Order()];
        if (Bands.Count > MaxBands)
        {
            throw new InputException(
                $"The selected cases have {Bands.Count} different bands, and a template holds {MaxBands}. Select fewer.");
        }
    }

    /// <summary>The headings before the bands.</summary>
    public static IReadOnlyList<string> Headings { get; } = ["case", "quantity", "total"];

    public IReadOnlyList<double> Bands { get; }

    public IReadOnlyList<TemplateRow> Rows { get; }

    private static IEnumerable<TemplateRow> RowsOf(TestCase testCase, CaseRequest request)
    {
        IReadOnlyDictionary<string, Level> levels = request.Expected.Levels;

        // Lden_bands shares the row of Lden.
        string RowName(string quantity)
        {
            if (!quantity.EndsWith(BandsSuffix, StringComparison.Ordinal) || !levels[quantity].IsSpectrum)
            {
                return quantity;
            }

            string total = quantity[..^BandsSuffix.Length];
            return levels.GetValueOrDefault(total) is { IsSpectrum: false } ? total : quantity;
        }

        return levels.GroupBy(level => RowName(level.Key), (name, parts) => new TemplateRow(
            testCase.RequestId(request),
            name,
            HasTotal: parts.Any(part => !part.Value.IsSpectrum),
            Bands: [.. parts.SelectMany(part => testCase.AxisOf(part.Key, part.Value)?.Values ?? [])],
            IsRequired: parts.Any(part => request.Rule.For(part.Key).Role == Role.Required)));
    }
}

internal sealed record TemplateRow(string RequestId, string Quantity, bool HasTotal, HashSet<double> Bands, bool IsRequired);
