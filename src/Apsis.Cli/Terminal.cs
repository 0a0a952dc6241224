namespace Apsis.Cli;

/// <summary>The world outside a command: its two streams, the clock and the environment. Tests give it their own.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error, TimeProvider Clock, Func<string, string?> Variable)
{
    /// <summary>Whether a person is watching standard error.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>One line on standard error, without the control characters that would steer a terminal.</summary>
    public void Tell(string message) => Error.Write(string.Concat(message.Select(c => char.IsControl(c) ? ' ' : c)) + "\n");
}
