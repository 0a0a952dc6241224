using Apsis.Pipeline;
using Spectre.Console;

namespace Apsis.Cli;

/// <summary>Shows a call's notes on standard error and, if a person is watching, a bar for the step that is under way.</summary>
internal sealed class ProgressDisplay(Terminal terminal) : IProgress<PipelineEvent>, IDisposable
{
    private Bar? bar;

    public void Report(PipelineEvent value)
    {
        if (value is not StepProgress step || step.Step != bar?.Step || step.Done == step.Total)
        {
            Dispose();
        }

        if (value is Notice notice)
        {
            terminal.Tell(notice.Text);
        }
        else if (value is StepProgress progress && terminal.IsInteractive && progress.Done < progress.Total)
        {
            bar ??= new(progress, coloured: string.IsNullOrEmpty(terminal.Variable("NO_COLOR")));
            bar.Show(progress.Done);
        }
    }

    /// <summary>Takes the bar off the screen.</summary>
    public void Dispose()
    {
        bar?.Close();
        bar = null;
    }

    /// <summary>Spectre draws a bar for as long as a callback runs, so the callback waits until the bar is closed.</summary>
    private sealed class Bar
    {
        private readonly TaskCompletionSource closed = new();
        private readonly Task drawing;
        private ProgressTask? task;

        public Bar(StepProgress first, bool coloured)
        {
            Step = first.Step;
            IAnsiConsole console = AnsiConsole.Create(new()
            {
                Out = new AnsiConsoleOutput(Console.Error),
                Interactive = InteractionSupport.Yes,
                ColorSystem = coloured ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
            });
            drawing = console.Progress().AutoClear(true)
                .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
                .StartAsync(context =>
                {
                    task = context.AddTask(Markup.Escape(first.Step), maxValue: first.Total);
                    return closed.Task;
                });
        }

        public string Step { get; }

        public void Show(int done) => task?.Value = done;

        public void Close()
        {
            closed.SetResult();
            drawing.GetAwaiter().GetResult();
        }
    }
}
