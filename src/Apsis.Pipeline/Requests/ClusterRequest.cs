namespace Apsis.Pipeline.Requests;

/// <summary>A forecast to run in shards on Slurm. As <c>apsis cluster lifetime</c>.</summary>
public sealed record ClusterRequest
{
    /// <summary>The forecast. Its threads are those of each shard.</summary>
    public ForecastRequest Forecast { get; init; } = new();

    /// <summary>The number of jobs in the array.</summary>
    public required int Shards { get; init; }

    /// <summary>The words that start the <c>apsis</c> command on a node; <c>apsis</c> unless set.</summary>
    public IReadOnlyList<string> Program { get; init; } = ["apsis"];

    /// <summary>A new folder that every node sees. Unless set it is beside the catalog, and named for it and the time.</summary>
    public string? Folder { get; init; }

    /// <summary>Options for <c>sbatch</c>, each joined to its value with <c>=</c>.</summary>
    public IReadOnlyList<string> Sbatch { get; init; } = [];

    /// <summary>Further options for the merge alone.</summary>
    public IReadOnlyList<string> MergeSbatch { get; init; } = [];

    /// <summary>Whether only to make the folder, with its snapshot and scripts.</summary>
    public bool NoSubmit { get; init; }
}

/// <summary>A cluster run to complete. As <c>apsis cluster resubmit</c>.</summary>
public sealed record ResubmitRequest
{
    /// <summary>The run's folder.</summary>
    public required string Folder { get; init; }

    /// <summary>Options for <c>sbatch</c>. Each replaces the earlier one of its name.</summary>
    public IReadOnlyList<string> Sbatch { get; init; } = [];

    /// <summary>The same, for the merge alone.</summary>
    public IReadOnlyList<string> MergeSbatch { get; init; } = [];
}
