namespace Apsis.Testing;

/// <summary>The checkout that the tests were built from.</summary>
public static class Repository
{
    public static string PathOf(string relative)
    {
        DirectoryInfo folder = new(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Pipeline.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests are not running inside a checkout.");
        }

        return Path.Combine(folder.FullName, relative);
    }
}
