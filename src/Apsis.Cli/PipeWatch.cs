using System.Runtime.InteropServices;

namespace Apsis.Cli;

/// <summary>Asks to stop once nobody reads standard output. .NET drops what is written to a closed pipe, and reports nothing.</summary>
internal sealed class PipeWatch : IDisposable
{
    private const int StandardOutput = 1;

    /// <summary>POLLERR and POLLHUP, the same on Linux and macOS.</summary>
    private const short Broken = 0x08 | 0x10;

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private readonly CancellationTokenSource source;
    private readonly Timer timer;

    public PipeWatch(Terminal terminal, CancellationToken outer)
    {
        source = CancellationTokenSource.CreateLinkedTokenSource(outer);
        timer = new(_ => CancelIf(terminal.IsOutputClosed()), null, Interval, Interval);
    }

    public CancellationToken Token => source.Token;

    /// <summary>Always false on Windows, which has no way to ask without writing.</summary>
    public static bool IsStandardOutputClosed()
    {
        var output = new PollRequest { Descriptor = StandardOutput };
        return !OperatingSystem.IsWindows() && Poll(ref output, count: 1, timeoutMs: 0) > 0 && (output.Happened & Broken) != 0;
    }

    public void Dispose()
    {
        // This waits for a callback that is under way.
        timer.DisposeAsync().AsTask().GetAwaiter().GetResult();
        source.Dispose();
    }

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int Poll(ref PollRequest request, nuint count, int timeoutMs);

    private void CancelIf(bool isClosed)
    {
        if (isClosed)
        {
            source.Cancel();
        }
    }

    [StructLayout(LayoutKind.Sequential)]
    private struct PollRequest
    {
        public int Descriptor;
        public short Awaited;
        public short Happened;
    }
}
