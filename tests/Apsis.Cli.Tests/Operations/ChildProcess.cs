using System.Diagnostics;

namespace Apsis.Cli.Tests.Operations;

/// <summary>The real program, in a process that can be killed.</summary>
internal sealed class ChildProcess : IDisposable
{
    private readonly Process process;
    private readonly Task<string> error;

    public ChildProcess(Desk desk, params string[] arguments)
    {
        string[] words = [typeof(Verb).Assembly.Location, .. arguments, "--db", desk.Catalog];
        process = Process.Start(new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", words)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        _ = process.StandardOutput.ReadToEndAsync();
        error = process.StandardError.ReadToEndAsync();
    }

    /// <summary>Waits until a condition holds, or the process ends.</summary>
    public void WaitUntil(Func<bool> condition)
    {
        while (!process.HasExited && !condition())
        {
            Thread.Sleep(25);
        }
    }

    public Outcome Wait()
    {
        process.WaitForExit();
        return new(process.ExitCode, "", error.Result);
    }

    /// <summary>Kills it, with no chance to tidy up.</summary>
    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }
}
