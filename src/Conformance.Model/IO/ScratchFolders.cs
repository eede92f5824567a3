namespace Conformance.Model.IO;

internal static class ScratchFolders
{
    /// <summary>Removes a temporary folder if it can. A hung adapter or a virus scanner may still hold a file in it.</summary>
    public static void Remove(DirectoryInfo? folder)
    {
        try
        {
            folder?.Delete(recursive: true);
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            // The run's result matters more than a temporary folder.
        }
    }
}
