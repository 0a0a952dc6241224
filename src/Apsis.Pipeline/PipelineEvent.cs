namespace Apsis.Pipeline;

/// <summary>Something that happened during a call: a <see cref="Notice"/> or a <see cref="StepProgress"/>.</summary>
public abstract class PipelineEvent
{
    private protected PipelineEvent()
    {
    }
}

/// <summary>A line for the user: a default that was used, stale data, a failure, or how a step ended.</summary>
public sealed class Notice : PipelineEvent
{
    internal Notice(string text) => Text = text;

    /// <summary>One line, without control characters.</summary>
    public string Text { get; }

    /// <inheritdoc/>
    public override string ToString() => Text;
}

/// <summary>How far a step has got.</summary>
public sealed class StepProgress : PipelineEvent
{
    internal StepProgress(string step, int done, int total)
    {
        Step = step;
        Done = done;
        Total = total;
    }

    /// <summary>The step's name, such as <c>ingest</c> or <c>lifetime</c>.</summary>
    public string Step { get; }

    /// <summary>The files, sources or satellites that are finished.</summary>
    public int Done { get; }

    /// <summary>How many there are in all.</summary>
    public int Total { get; }

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{Step}: {Done} of {Total}");
}
