namespace Apsis.Catalog.Runs;

/// <summary>A lock beside a catalog. The operating system holds it, so it ends with its process, however that ends.</summary>
internal static class FileLock
{
    /// <summary>EWOULDBLOCK on Linux and on macOS, and Windows's sharing violation.</summary>
    private static readonly int[] HeldByAnother = [11, 35, unchecked((int)0x80070020)];

    /// <summary>Takes the lock of this name, or returns null if it is held.</summary>
    public static IDisposable? TryTake(string catalogPath, string name)
    {
        try
        {
            return new FileStream(
                PathOf(catalogPath, name), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 1, FileOptions.DeleteOnClose);
        }
        catch (IOException failure) when (HeldByAnother.Contains(failure.HResult))
        {
            return null;
        }
        catch (DirectoryNotFoundException)
        {
            throw new ApsisException($"{catalogPath}: there is no such folder. Make it, or choose another with --db.");
        }
    }

    /// <summary>Whether the lock is held. This writes nothing.</summary>
    public static bool IsHeld(string catalogPath, string name)
    {
        try
        {
            File.OpenRead(PathOf(catalogPath, name)).Dispose();
            return false;
        }
        catch (FileNotFoundException)
        {
            return false;
        }
        catch (IOException failure) when (HeldByAnother.Contains(failure.HResult))
        {
            return true;
        }
    }

    private static string PathOf(string catalogPath, string name)
    {
        var catalog = new FileInfo(catalogPath);
        return $"{(catalog.LinkTarget is null ? catalog : catalog.ResolveLinkTarget(returnFinalTarget: true)!).FullName}-{name}.lock";
    }
}
