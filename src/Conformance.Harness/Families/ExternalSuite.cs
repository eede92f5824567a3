using Conformance.Harness.Suites;

namespace Conformance.Harness.Families;

/// <summary>A suite that is read from a publisher's workbooks, which the user fetches or names with <c>--workbooks</c>.</summary>
internal abstract class ExternalSuite
{
    public abstract string Id { get; }

    /// <summary>The folder that <c>fetch</c> has filled; null if it has not.</summary>
    public abstract string? FindCached();

    public abstract Suite Load(string folder);

    /// <summary>Whether a file's name or title, as lower-case letters and digits, is that of one of its workbooks.</summary>
    public abstract bool IsWorkbook(string key);
}
