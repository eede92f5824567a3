using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Exchange.Results;

/// <summary>The ids that a results file may use, with the shape of each one's answer and none of its values.</summary>
internal sealed class RequestIndex(Catalogue catalogue)
{
    private readonly Dictionary<string, RequestShape> requests = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> notLoaded = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> suites = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The request that a cell names; null if it belongs to a workbook that was not given.</summary>
    public RequestShape? Find(Row row, int column)
    {
        string id = row[column];
        string suiteId = id.Split('/')[0];
        Add(suiteId);
        if (requests.TryGetValue(id, out RequestShape? request))
        {
            return request;
        }

        bool lacksWorkbooks = id.Length > suiteId.Length && catalogue.IsAbsent(suiteId);
        return lacksWorkbooks || notLoaded.Contains(id) ? null : throw row.Error(column, Unknown(id, suiteId));
    }

    private string Unknown(string id, string suiteId)
    {
        if (id.Length == 0)
        {
            return "the case is left out. Give it in every row.";
        }

        // An id without its suite, such as straight/1, is far from every id by spelling.
        foreach (string other in catalogue.Find(suiteId) is null ? catalogue.SuiteIds : [])
        {
            Add(other);
        }

        string[] endings = [.. requests.Keys.Where(known => known.EndsWith($"/{id}", StringComparison.OrdinalIgnoreCase))];
        string advice = Spelling.DidYouMean(id, endings.Length > 0 ? endings : requests.Keys);
        return $"there is no case '{UserText.Truncate(id)}'.{advice}";
    }

    private void Add(string suiteId)
    {
        if (!suites.Add(suiteId) || catalogue.Find(suiteId) is not { } suite)
        {
            return;
        }

        notLoaded.UnionWith(suite.Info.CaseIds);
        foreach (TestCase testCase in suite.Cases)
        {
            foreach (CaseRequest request in testCase.Requests)
            {
                string id = testCase.RequestId(request);
                requests[id] = new RequestShape(id, Quantities(testCase, request));
            }
        }
    }

    // A program gives all that its method has, also where a case has no reference value for it.
    private static Dictionary<string, Axis?> Quantities(TestCase testCase, CaseRequest request)
    {
        var quantities =
            request.Expected.Levels.ToDictionary(level => level.Key, level => testCase.AxisOf(level.Key, level.Value));
        foreach ((string quantity, int? bands) in MethodLevels.Of(testCase.Method).Where(level => level.Value is not null))
        {
            quantities.TryAdd(quantity, Axis.Standard(Level.Spectrum(new double[bands!.Value])));
        }

        return quantities;
    }
}
