namespace Apsis.Cli;

/// <summary>The world outside a command: its two streams, the clock and the environment. Tests give it their own.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error, TimeProvider Clock, Func<string, string?> Variable)
{
    /// <summary>Whether a person is watching standard error.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>The columns of the terminal that standard output goes to, or null if it goes to a file or a pipe.</summary>
    public int? Width { get; init; }

    /// <summary>Where a person's answers come from, or null if nobody is there to give any.</summary>
    public TextReader? Input { get; init; }

    /// <summary>Whether standard output is a pipe that nobody reads any more.</summary>
    public Func<bool> IsOutputClosed { get; init; } = () => false;

    /// <summary>One line on standard error, without the control characters that would steer a terminal.</summary>
    public void Tell(string message) => Error.Write(string.Concat(message.Select(c => char.IsControl(c) ? ' ' : c)) + "\n");
}
