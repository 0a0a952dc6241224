namespace Apsis.Cli;

/// <summary>How a timer or a job on another host starts the program that is running now.</summary>
internal static class ThisProgram
{
    /// <summary>The executable, or the .NET host and the assembly where that is how it was started.</summary>
    public static IReadOnlyList<string> Words => Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "apsis"
        ? [Environment.ProcessPath!]
        : [Environment.ProcessPath ?? "dotnet", typeof(ThisProgram).Assembly.Location];
}
