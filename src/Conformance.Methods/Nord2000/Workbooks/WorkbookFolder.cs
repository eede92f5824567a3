using Conformance.Harness;
using Conformance.Model.IO;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>Finds the workbooks in a folder, and the folder that <c>fetch</c> fills.</summary>
internal static class WorkbookFolder
{
    public const string CacheVariable = "CONFORMANCE_CACHE";

    /// <summary>The user's cache, which need not exist.</summary>
    public static string Cache() => Cache(Environment.GetEnvironmentVariable);

    public static string Cache(Func<string, string?> environment)
    {
        static string Special(Environment.SpecialFolder folder) =>
            Environment.GetFolderPath(folder, Environment.SpecialFolderOption.DoNotVerify);

        string caches = environment("XDG_CACHE_HOME") is { Length: > 0 } chosen ? chosen
            : OperatingSystem.IsWindows() ? Special(Environment.SpecialFolder.LocalApplicationData)
            : OperatingSystem.IsMacOS() ? Path.Combine(Special(Environment.SpecialFolder.UserProfile), "Library", "Caches")
            : Path.Combine(Special(Environment.SpecialFolder.UserProfile), ".cache");
        return environment(CacheVariable) is { Length: > 0 } moved ? moved : Path.Combine(caches, "conformance", "workbooks");
    }

    /// <summary>The files in a folder whose names say that they are this workbook; none if there is no such folder.</summary>
    public static string[] Candidates(string folder, WorkbookKind kind)
    {
        try
        {
            return Directory.Exists(folder)
                ? [.. Directory.EnumerateFiles(folder).Where(path => kind.Names(Path.GetFileName(path)))
                    .Order(StringComparer.Ordinal)]
                : [];
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{folder}: cannot be read: {cause.Message}", cause);
        }
    }

    /// <summary>Throws unless the folder holds at least one of the workbooks.</summary>
    public static void Require(string folder)
    {
        if (!Directory.Exists(folder))
        {
            throw new InputException(File.Exists(folder)
                ? $"{folder}: is a file. Give the folder that holds the workbooks."
                : $"{folder}: no such folder.");
        }

        if (WorkbookKind.All.All(kind => Candidates(folder, kind).Length == 0))
        {
            throw new InputException(
                $"{folder}: holds none of the Nord2000 workbooks ({Words.List(WorkbookKind.All.Select(kind => kind.FileName))}). "
                + $"'conformance fetch' downloads them, and '--suite {PracticeSuite.Id}' needs none.");
        }
    }
}
