using Apsis.Analysis.Lifetime;
using Apsis.Catalog.Runs;
using Apsis.Pipeline.Scheduling;

namespace Apsis.Pipeline.Requests;

/// <summary>A question whose answers are stored as a run. A run that was stopped or killed is resumed by the same request.</summary>
public abstract record BatchRequest : SatelliteRequest
{
    private protected BatchRequest()
    {
    }

    /// <summary>The most parts that a run can be split in.</summary>
    public static int MaxShards => Catalog.Runs.Shard.MaxShards;

    /// <summary>Begins a new run, even if the same request left one unfinished.</summary>
    public bool Restart { get; init; }

    /// <summary>Computes one part, counted from 1, into a file of its own. The catalog is only read. It needs an as-of date.</summary>
    public (int Number, int Count)? Shard { get; init; }

    /// <summary>Where the shard's results go. Unless set, beside the catalog.</summary>
    public string? ShardFile { get; init; }

    /// <summary>The command that asks the same, without the options that cannot change a result. A run is found again by it.</summary>
    internal string Command => Quoting.ForShell(new CommandWords()
        .Add(Verb)
        .Add(Paths)
        .Add(Satellites.SelectMany(id => new[] { "--satellite", id }))
        .Add(Model.Words())
        .Add(OwnWords())
        .Add(TypedOrbitInput.Words(TypedOrbit)).All);

    internal abstract string Verb { get; }

    /// <summary>What its run counts for. Another model, or a typed orbit, makes it a what-if, which counts for nothing.</summary>
    internal virtual RunSeries? Series => TypedOrbit is null && Model.IsDefault && !HasWhatIfOptions ? RunSeries.Plain : null;

    private protected abstract bool HasWhatIfOptions { get; }

    internal abstract CommandWords OwnWords();

    /// <summary>The horizon only says how far to look.</summary>
    private protected static bool IsWhatIf(LifetimeOptions options) =>
        options != new LifetimeOptions { HorizonYears = options.HorizonYears };

    internal override void Validate()
    {
        base.Validate();
        if (Shard is not var (number, count))
        {
            Require.That(ShardFile is null, "--shard-file needs --shard.");
            return;
        }

        Require.Within(count, "N in --shard", 1, MaxShards);
        Require.Within(number, "K in --shard", 1, count);
        Require.That(TypedOrbit is null, "--shard works only on satellites that are already in the catalog.");
        Require.That(Model.StatedAsOf is not null, "--shard needs --as-of, so that every shard looks ahead from the same time.");
        Require.That(Paths.Count == 0, "A shard only reads the catalog, so it takes no paths. Ingest them first.");
        Require.That(!Restart, "--restart does not go with --shard. Delete the shard's file to compute it anew.");
    }
}
