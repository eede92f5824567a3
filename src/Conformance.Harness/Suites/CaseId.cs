using System.Buffers;
using System.Text;
using Conformance.Model.IO;

namespace Conformance.Harness.Suites;

/// <summary>What an id may look like, so that it can be selected, listed and used in a file name.</summary>
internal static class CaseId
{
    private const int MaxIdLength = 200;
    private static readonly SearchValues<char> Reserved = SearchValues.Create("#*?,\\");

    /// <summary>A suite's id or a further request's name: one segment.</summary>
    public static string ReadSegment(JsonField field) =>
        Read(field) is var id && !id.Contains('/', StringComparison.Ordinal) ? id : throw field.Error("must not contain '/'.");

    public static string ReadCase(JsonField field) =>
        Read(field) is var id && id.Contains('/', StringComparison.Ordinal)
            ? id
            : throw field.Error("must have the form SUITE/NAME.");

    public static string SuiteOf(string caseId) => caseId.Split('/', 2)[0];

    /// <summary>Sorts ordinally with numbers by value, so that case 2 comes before case 10 in every locale.</summary>
    public static string SortKey(string name)
    {
        var key = new StringBuilder();
        for (int start = 0, end; start < name.Length; start = end)
        {
            bool isNumber = char.IsAsciiDigit(name[start]);
            for (end = start; end < name.Length && char.IsAsciiDigit(name[end]) == isNumber;)
            {
                end++;
            }

            key.Append('0', isNumber ? Math.Max(0, 12 - (end - start)) : 0).Append(name, start, end - start);
        }

        return key.Append('\0').Append(name).ToString();
    }

    private static string Read(JsonField field)
    {
        string id = field.Text();
        bool isValid = id.Length <= MaxIdLength
            && !id.AsSpan().ContainsAny(Reserved)
            && !id.Any(char.IsControl)
            && id.Split('/').All(segment => segment is not ("" or "." or "..") && segment == segment.Trim());
        return isValid
            ? id
            : throw field.Error(
                $"'{UserText.Truncate(id)}' is no id: use up to {MaxIdLength} characters, none of # * ? , \\ and no empty "
                + "segment.");
    }
}
