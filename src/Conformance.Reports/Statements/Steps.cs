using Conformance.Harness;
using Conformance.Harness.Records;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;

namespace Conformance.Reports.Statements;

/// <summary>The intermediate values of one path, or of a request that has no paths, in the order of the calculation.</summary>
/// <param name="Request">The further request's name; null for the case's own.</param>
/// <param name="Prefix">What the values' names start with, such as <c>paths/left/</c>; empty outside the paths.</param>
/// <param name="Values">Every expected one.</param>
internal sealed record Steps(string? Request, string Prefix, IReadOnlyList<Intermediate> Values)
{
    /// <summary>Such as " of the path left in #variant"; empty if there is nothing to tell apart.</summary>
    public string Subject =>
        (Prefix.Length == 0 ? "" : $" of the path {Prefix.Split('/')[1]}") + (Request is null ? "" : $" in #{Request}");

    public static List<Steps> Of(CaseRecord record)
    {
        var found = new List<Steps>();
        for (int index = 0; index < record.Requests.Count; index++)
        {
            CaseRequest request = record.Requests[index];
            found.AddRange(Intermediates.Compare(request, record.Answers.ElementAtOrDefault(index))
                .GroupBy(value => value.Name.Split('/') is ["paths", var path, _, ..] ? $"paths/{path}/" : "")
                .Select(path => new Steps(request.Name, path.Key, [.. path])));
        }

        return found;
    }

    /// <summary>The first value that is off, if any. Paths are calculated apart, so each has its own.</summary>
    public IEnumerable<Fact> FirstWrong() => Values.Where(value => value.IsOff).Take(1).Select(value => new Fact(
        "First wrong step",
        $"{value.Name}{(Request is null ? "" : $"#{Request}")} differs "
            + $"by {(value.Expected.IsSpectrum ? "up to " : "")}{Words.Signed(value.Deviation!.Value)}."));
}
