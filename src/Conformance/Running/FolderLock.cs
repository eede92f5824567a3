using System.Text;
using Conformance.Model.IO;

namespace Conformance.Running;

/// <summary>Makes two runs that write to one folder take turns. The system frees it if its process dies.</summary>
internal sealed class FolderLock : IDisposable
{
    private readonly Mutex? mutex;

    public FolderLock(string folder, Action<string> warn)
    {
        string path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)).ToUpperInvariant();
        try
        {
            mutex = new Mutex(
                $"conformance-{InputFile.Sha256(Encoding.UTF8.GetBytes(path))[..32]}",
                new NamedWaitHandleOptions { CurrentUserOnly = true, CurrentSessionOnly = false });
            if (!mutex.WaitOne(0))
            {
                warn($"Another run is writing to {folder}. This one waits, and then replaces it.");
                mutex.WaitOne();
            }
        }
        catch (AbandonedMutexException)
        {
            // The other run was killed, and the turn is ours.
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException or WaitHandleCannotBeOpenedException)
        {
            // Without a writable temporary folder there is no such lock. That must not cost the record.
            mutex?.Dispose();
            mutex = null;
        }
    }

    public void Dispose()
    {
        mutex?.ReleaseMutex();
        mutex?.Dispose();
    }
}
