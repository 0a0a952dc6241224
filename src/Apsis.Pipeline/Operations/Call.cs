using System.Data.Common;
using Apsis.Catalog;
using Apsis.Catalog.Satellites;
using Apsis.Pipeline.Requests;
using Apsis.Reports.Tables;

namespace Apsis.Pipeline.Operations;

/// <summary>One call on a catalog: its file, the clock, where to tell of progress, and the signal to stop.</summary>
internal sealed class Call(string catalogPath, TimeProvider clock, IProgress<PipelineEvent>? progress, CancellationToken stop)
{
    private readonly List<string> notes = [];

    public string CatalogPath => catalogPath;

    public TimeProvider Clock => clock;

    public CancellationToken Stop => stop;

    /// <summary>Gives the value of an environment variable.</summary>
    public Func<string, string?> Variable { get; init; } = _ => null;

    public DateTime Now => clock.GetUtcNow().UtcDateTime;

    /// <summary>The present time as the catalog keeps an as-of date.</summary>
    public DateTime WholeSecondNow => Now is var now ? now.AddTicks(-(now.Ticks % TimeSpan.TicksPerSecond)) : default;

    public IReadOnlyList<string> Notes => notes;

    public AsOf AsOf(ModelOptions model) => model.StatedAsOf ?? new(WholeSecondNow);

    public void Tell(string message)
    {
        lock (notes)
        {
            notes.Add(TextTable.Printable(message));
            progress?.Report(new Notice(notes[^1]));
        }
    }

    /// <summary>Lines that several steps of one call may each have reason to say.</summary>
    public void TellOnce(IEnumerable<string> messages)
    {
        foreach (string message in messages.Where(message => !notes.Contains(TextTable.Printable(message))))
        {
            Tell(message);
        }
    }

    public void Advance(string step, int done, int total)
    {
        lock (notes)
        {
            progress?.Report(new StepProgress(step, done, total));
        }
    }

    public string Describe(DbException failure) => $"{catalogPath}: {failure.Message} What was being written was rolled back.";

    public CatalogDatabase OpenOrCreate() => CatalogDatabase.OpenOrCreate(catalogPath, stop);

    /// <summary>Opens the catalog for writing, but does not make an empty one.</summary>
    public CatalogDatabase OpenExisting()
    {
        RequireCatalog();
        return OpenOrCreate();
    }

    public void RequireCatalog()
    {
        if (!File.Exists(catalogPath))
        {
            throw new ApsisException($"{catalogPath}: there is no catalog here. Give a file of orbits, or name a catalog with --db.");
        }
    }
}
