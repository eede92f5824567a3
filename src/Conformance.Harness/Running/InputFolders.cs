using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Harness.Running;

/// <summary>Lays out cases' input files in a temporary folder, away from the expected values beside them.</summary>
internal sealed class InputFolders(IReadOnlyList<Suite> suites) : IDisposable
{
    private readonly Lock writing = new();
    private DirectoryInfo? root;

    /// <summary>What an adapter is asked for the case, in order.</summary>
    public Request[] RequestsOf(TestCase testCase)
    {
        string? folder = testCase.Files.Count == 0 ? null : LayOut(testCase);
        return [.. testCase.Requests.Select(request => testCase.ToRequest(request, folder))];
    }

    public void Dispose() => ScratchFolders.Remove(root);

    private string LayOut(TestCase testCase)
    {
        (int index, Suite suite) = suites.Index().First(each => each.Item.Info.Id == testCase.SuiteId);
        lock (writing)
        {
            root ??= Directory.CreateTempSubdirectory("conformance-");
            string folder = Path.Join(root.FullName, $"suite-{index}");
            foreach (ReferenceFile file in testCase.Files.Where(file => !File.Exists(Path.Join(folder, file.Name))))
            {
                AtomicFile.WriteBytes(Path.Join(folder, file.Name), suite.Files[file.Name]);
            }

            return folder;
        }
    }
}
