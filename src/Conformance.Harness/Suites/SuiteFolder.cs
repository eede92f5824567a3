using System.Reflection;
using Conformance.Model.IO;

namespace Conformance.Harness.Suites;

/// <summary>The files of one suite, built into the tool or on the user's disk.</summary>
/// <param name="Place">How messages name the folder.</param>
/// <param name="Names">Its files, relative to it, with slashes.</param>
/// <param name="Read">Reads one of them.</param>
/// <param name="IsBundled">Whether it ships with the tool.</param>
internal sealed record SuiteFolder(string Place, IReadOnlyList<string> Names, Func<string, byte[]> Read, bool IsBundled)
{
    public const string Manifest = "suite.json";
    public const string BundledRoot = "testcases/";

    /// <summary>The bundled suites. A folder's name is its suite's id.</summary>
    public static IEnumerable<SuiteFolder> Bundled()
    {
        Assembly assembly = typeof(SuiteFolder).Assembly;
        return assembly.Names(BundledRoot)
            .Select(name => name[BundledRoot.Length..].Split('/', 2))
            .Where(parts => parts.Length == 2)
            .GroupBy(parts => parts[0], parts => parts[1])
            .OrderBy(suite => suite.Key, StringComparer.Ordinal)
            .Select(suite => new SuiteFolder(
                BundledRoot + suite.Key,
                [.. suite],
                name => assembly.ReadBytes($"{BundledRoot}{suite.Key}/{name}"),
                IsBundled: true));
    }

    /// <summary>The folder itself if it is a suite, else the suites directly in it.</summary>
    public static IReadOnlyList<SuiteFolder> OnDisk(string folder)
    {
        try
        {
            if (!Directory.Exists(folder))
            {
                throw new InputException($"{folder}: no such folder. --cases takes a suite's folder, or a folder of them.");
            }

            string[] suites =
                IsSuite(folder) ? [folder] : [.. Directory.GetDirectories(folder).Where(IsSuite).Order(StringComparer.Ordinal)];
            return suites.Length > 0
                ? Array.ConvertAll(suites, Open)
                : throw new InputException(
                    $"{folder}: has no {Manifest}, nor has any folder in it. docs/cases.md gives the format.");
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{folder}: cannot be read: {cause.Message}", cause);
        }
    }

    public string PlaceOf(string name) => Path.Join(Place, name);

    public static bool IsManifest(string name) => name.Equals(Manifest, StringComparison.OrdinalIgnoreCase);

    private static bool IsSuite(string folder) =>
        Directory.EnumerateFiles(folder).Any(file => IsManifest(Path.GetFileName(file)));

    private static SuiteFolder Open(string folder)
    {
        // A folder that cannot be read must not shrink the suite in silence.
        var everything =
            new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 8, IgnoreInaccessible = false };
        string[] names = [.. Directory.EnumerateFiles(folder, "*", everything)
            .Select(file => Path.GetRelativePath(folder, file).Replace(Path.DirectorySeparatorChar, '/'))];

        // A run's reports may lie in the suite's folder, and are no cases.
        string[] reports = [.. names.Where(name => name.EndsWith("/run.json", StringComparison.Ordinal))
            .Select(name => name[..^"run.json".Length])
            .Where(inner => names.Contains($"{inner}junit.xml"))];
        names = [.. names.Where(name => !reports.Any(inner => name.StartsWith(inner, StringComparison.Ordinal)))];
        return new(folder, names, name => InputFile.ReadBytes(Path.Join(folder, name)), IsBundled: false);
    }
}
