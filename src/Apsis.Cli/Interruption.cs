using System.Runtime.InteropServices;

namespace Apsis.Cli;

/// <summary>
/// Turns the first Ctrl-C or SIGTERM into a request to stop, so that a run can store what it has finished. A second one, or the end
/// of the grace period, ends the process; the catalog is sound at any moment.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private readonly CancellationTokenSource source;
    private readonly PosixSignalRegistration[] registrations;
    private readonly Timer deadline = new(_ => Environment.Exit((int)ExitCode.DoneInPart));

    public Interruption(TimeSpan grace, CancellationToken outer)
    {
        source = CancellationTokenSource.CreateLinkedTokenSource(outer);
        void Handle(PosixSignalContext signal)
        {
            signal.Cancel = !source.IsCancellationRequested;
            deadline.Change(grace, Timeout.InfiniteTimeSpan);
            source.Cancel();
        }

        registrations =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle),
        ];
    }

    public CancellationToken Token => source.Token;

    public void Dispose()
    {
        Array.ForEach(registrations, registration => registration.Dispose());
        deadline.Dispose();
        source.Dispose();
    }
}
