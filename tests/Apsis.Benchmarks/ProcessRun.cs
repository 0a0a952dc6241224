using System.Diagnostics;

namespace Apsis.Benchmarks;

/// <summary>
/// One <c>apsis</c> command as a user runs it, in a process of its own: start-up, reading and writing are all in the figures.
/// </summary>
internal sealed record ProcessRun(double Seconds, double CpuSeconds, long PeakMegabytes)
{
    public static ProcessRun Of(params string[] arguments) => Of(arguments, oneCore: false);

    /// <summary>With <paramref name="oneCore"/>, where the system allows it, all of the process's threads share the first core.</summary>
    public static ProcessRun Of(string[] arguments, bool oneCore)
    {
        long started = Stopwatch.GetTimestamp(), peak = 0;
        TimeSpan cpu = default;
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "apsis.dll"), .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start)!;
        if (oneCore && (OperatingSystem.IsLinux() || OperatingSystem.IsWindows()))
        {
            process.ProcessorAffinity = 1;
        }

        Task<string> errors = process.StandardError.ReadToEndAsync();
        _ = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
        try
        {
            for (; !process.WaitForExit(20); process.Refresh())
            {
                peak = Math.Max(peak, process.PeakWorkingSet64);
                cpu = process.TotalProcessorTime;
            }
        }
        catch (Exception ended) when (ended is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            // It ended between the two calls.
            process.WaitForExit();
        }

        // In a whole catalogue a few objects always fail, which is exit code 3.
        return process.ExitCode is 0 or 3
            ? new(Stopwatch.GetElapsedTime(started).TotalSeconds, cpu.TotalSeconds, peak >> 20)
            : throw new InvalidOperationException($"apsis {arguments[0]} failed: {errors.Result}");
    }
}
