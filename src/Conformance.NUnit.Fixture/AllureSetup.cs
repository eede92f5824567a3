using Conformance.Model.IO;
using Conformance.Reports.Allure;

namespace Conformance.NUnit;

/// <summary>
/// Puts a fixture's Allure results where Allure.NUnit puts those of the project's other tests, with its labels.
/// </summary>
internal static class AllureSetup
{
    private const string ConfigurationFile = "allureConfig.json";

    public static AllureTarget For(Type fixture, string projectFolder) => new(
        SharedFolder(projectFolder, AppContext.BaseDirectory, Environment.GetEnvironmentVariable("ALLURE_CONFIG")),
        fixture.FullName!,
        [
            new("host", Environment.MachineName),
            new("thread", $"{Environment.CurrentManagedThreadId}"),
            new("language", "C#"),
            new("framework", "NUnit 3"),
            new("package", fixture.FullName!),
            new("testClass", fixture.Name),
        ]);

    /// <summary>Null if the project has no other Allure results.</summary>
    /// <param name="projectFolder">Where a configuration is that the build does not copy.</param>
    /// <param name="outputFolder">The build's, from which Allure.NUnit reads its configuration and starts a relative
    /// path.</param>
    /// <param name="namedFile">The configuration that the environment names.</param>
    public static string? SharedFolder(string projectFolder, string outputFolder, string? namedFile)
    {
        (string File, string Start)[] places =
        [
            (Path.Combine(outputFolder, string.IsNullOrEmpty(namedFile) ? ConfigurationFile : namedFile), outputFolder),
            (Path.Join(projectFolder, ConfigurationFile), projectFolder),
        ];
        if (places.Where(place => File.Exists(place.File)).ToArray() is not [var (file, start), ..])
        {
            return File.Exists(Path.Join(outputFolder, "Allure.NUnit.dll")) ? Path.Join(outputFolder, AllureFolder.Name) : null;
        }

        string folder = Json.ReadFile(file).Optional("allure")?.Optional("directory")?.Text() ?? AllureFolder.Name;
        return Path.GetFullPath(folder, start);
    }
}
