using System.CommandLine;
using Apsis.Cli.Options;
using Apsis.Pipeline;
using Apsis.Pipeline.Requests;

namespace Apsis.Cli.Verbs;

internal sealed class ClusterVerb : Verb
{
    private static readonly Argument<string> Job = new Argument<string>("JOB")
    {
        Description = "'lifetime' begins a run. 'resubmit', with a run's folder as PATH, submits its unfinished shards and merge again.",
    }.AcceptOnlyFromAmong("lifetime", "resubmit");

    private static readonly Option<int?> Shards = Define.Integer("--shards", "The number of jobs in the array.", 1, BatchRequest.MaxShards);

    private static readonly Option<string> Folder = Define.Path(
        "--folder", "DIR", "A new folder that every node sees. Default: beside the catalog, named for it and the time.");

    private static readonly Option<string[]> Sbatch = new("--sbatch")
    {
        Description = "An option for sbatch, joined with =, as in --sbatch=--time=2:00:00; repeatable.",
        HelpName = "OPTION",
    };

    private static readonly Option<string[]> MergeSbatch = new("--merge-sbatch")
    {
        Description = "The same, for the merge alone.",
        HelpName = "OPTION",
    };

    private static readonly Option<bool> NoSubmit = Define.Flag("--no-submit", "Only make the folder, with its snapshot and scripts.");

    public override string Name => "cluster";

    public override string Summary => "Run lifetime as a Slurm job array, with a merge that waits for it.";

    public override string Examples => """
        Examples:
          apsis cluster lifetime --shards 32 --folder sky --sbatch=--cpus-per-task=8 --sbatch=--time=2:00:00
          apsis cluster resubmit sky
        """;

    public override IEnumerable<Symbol> Symbols =>
    [
        Job, BatchOptionSet.Paths, BatchOptionSet.Satellite, Shards, Folder, Sbatch, MergeSbatch, NoSubmit, BatchOptionSet.Threads,
        .. ModelOptionSet.Symbols, .. LifetimeOptionSet.Symbols,
    ];

    public override ExitCode Run(Invocation invocation)
    {
        string[] sbatch = invocation.Get(Sbatch) ?? [], mergeSbatch = invocation.Get(MergeSbatch) ?? [];
        if (invocation.Get(Job) == "lifetime")
        {
            return invocation.Answer<ClusterRequest>(catalog => catalog.Submit, new()
            {
                Forecast = BatchOptionSet.Fill(invocation, new ForecastRequest { Lifetime = LifetimeOptionSet.Read(invocation) }),
                Shards = invocation.Get(Shards) ?? throw new RequestException("'cluster lifetime' needs --shards."),
                Program = ThisProgram.Words,
                Folder = invocation.Get(Folder),
                Sbatch = sbatch,
                MergeSbatch = mergeSbatch,
                NoSubmit = invocation.Get(NoSubmit),
            });
        }

        if (invocation.FirstTyped(Symbols.Except([Sbatch, MergeSbatch])) is not null
            || invocation.Get(BatchOptionSet.Paths) is not [var folder])
        {
            throw new RequestException("'cluster resubmit' takes the run's folder, and no options but --sbatch and --merge-sbatch.");
        }

        var again = new ResubmitRequest { Folder = folder, Sbatch = sbatch, MergeSbatch = mergeSbatch };
        return invocation.Answer(catalog => catalog.Resubmit, again);
    }
}
