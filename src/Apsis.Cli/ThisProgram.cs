namespace Apsis.Cli;

/// <summary>How a timer or a job on another host starts the program that is running now.</summary>
internal static class ThisProgram
{
    /// <summary>The executable, or the .NET host and the assembly where that is how it was started.</summary>
    public static IReadOnlyList<string> Words
    {
        get
        {
            // A single-file executable, whatever its name, has no assembly beside it.
            string process = Environment.ProcessPath ?? "dotnet", assembly = Path.Combine(AppContext.BaseDirectory, "apsis.dll");
            return Path.GetFileNameWithoutExtension(process) == "apsis" || !File.Exists(assembly) ? [process] : [process, assembly];
        }
    }
}
