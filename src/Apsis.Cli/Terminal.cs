using Apsis.Reports.Tables;
using Spectre.Console;

namespace Apsis.Cli;

/// <summary>The world outside a command: its two streams, the clock and the environment. Tests give it their own.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error, TimeProvider Clock, Func<string, string?> Variable)
{
    private readonly HashSet<string> told = [];

    /// <summary>Whether a person is watching standard error.</summary>
    public bool IsInteractive { get; init; }

    public DateTime Now => Clock.GetUtcNow().UtcDateTime;

    /// <summary>One line on standard error.</summary>
    public void Tell(string message) => Error.Write(TextTable.Printable(message) + "\n");

    /// <summary>A line that the steps of one command may each have reason to say.</summary>
    public void TellOnce(string message)
    {
        if (told.Add(message))
        {
            Tell(message);
        }
    }

    /// <summary>Runs work that reports how many of its items are done, under a progress bar if a person is watching.</summary>
    public T WithProgress<T>(string label, int total, Func<Action<int>?, T> work)
    {
        if (!IsInteractive)
        {
            return work(null);
        }

        IAnsiConsole console = AnsiConsole.Create(new()
        {
            Out = new AnsiConsoleOutput(Console.Error),
            Interactive = InteractionSupport.Yes,
            ColorSystem = string.IsNullOrEmpty(Variable("NO_COLOR")) ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
        });
        return console.Progress().AutoClear(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
            .Start(context =>
            {
                ProgressTask task = context.AddTask(Markup.Escape(label), maxValue: total);
                return work(done => task.Value = done);
            });
    }
}
