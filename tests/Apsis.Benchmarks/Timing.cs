using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Apsis.Benchmarks;

/// <summary>
/// Times work as the peers were timed: warm, in CPU time of the computing thread, so that other jobs on the machine count little.
/// </summary>
internal static class Timing
{
    private const int LinuxThreadClock = 3;

    /// <summary>The thread's CPU seconds on Linux; elsewhere, the wall clock's.</summary>
    public static double Now => OperatingSystem.IsLinux() && ClockGetTime(LinuxThreadClock, out TimeSpec time) == 0
        ? time.Seconds + 1e-9 * time.Nanoseconds
        : (double)Stopwatch.GetTimestamp() / Stopwatch.Frequency;

    /// <summary>The median seconds of a call over five rounds, after a second in which the runtime compiles it fully.</summary>
    public static double Median(Action work)
    {
        int calls = 0;
        for (double start = Now; Now - start < 1; calls++)
        {
            work();
        }

        int perRound = Math.Max(1, calls / 10);
        void Round()
        {
            for (int call = 0; call < perRound; call++)
            {
                work();
            }
        }

        return Enumerable.Range(0, 5).Select(_ => Once(Round) / perRound).Order().ElementAt(2);
    }

    public static double Once(Action work)
    {
        double start = Now;
        work();
        return Now - start;
    }

    [DllImport("libc", EntryPoint = "clock_gettime")]
    private static extern int ClockGetTime(int clock, out TimeSpec time);

    private readonly record struct TimeSpec(long Seconds, long Nanoseconds);
}
