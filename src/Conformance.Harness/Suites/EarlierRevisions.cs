using System.IO.Compression;
using System.Reflection;
using Conformance.Model.IO;

namespace Conformance.Harness.Suites;

/// <summary>Bundled suites as earlier releases had them, so that the records of those releases still verify.</summary>
/// <remarks>Each is testcases/earlier-revisions/ID@VERSION.zip, which holds the suite's folder.</remarks>
internal static class EarlierRevisions
{
    private const string Root = "earlier-revisions/";

    public static IEnumerable<SuiteFolder> Of(string suiteId)
    {
        Assembly assembly = typeof(EarlierRevisions).Assembly;
        return assembly.Names($"{Root}{suiteId}@").Select(name => Unpack(suiteId, assembly.ReadBytes(name)));
    }

    private static SuiteFolder Unpack(string suiteId, byte[] archive)
    {
        using var zip = new ZipArchive(new MemoryStream(archive));
        Dictionary<string, byte[]> files =
            zip.Entries.Where(entry => entry.Name.Length > 0).ToDictionary(entry => entry.FullName, entry =>
        {
            using Stream content = entry.Open();
            var bytes = new byte[entry.Length];
            content.ReadExactly(bytes);
            return bytes;
        });
        return new SuiteFolder(SuiteFolder.BundledRoot + suiteId, [.. files.Keys], name => files[name], IsBundled: true);
    }
}
