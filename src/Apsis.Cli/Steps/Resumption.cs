using System.CommandLine;
using Apsis.Catalog;
using Apsis.Catalog.Runs;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Apsis.Cli.Options;
using Apsis.Cli.Scheduling;
using static System.FormattableString;

namespace Apsis.Cli.Steps;

/// <summary>
/// A batch resumes an unfinished run that has its plan. The default as-of date moves on, and with it the plan, so a repeated command
/// takes the date of the run that it left unfinished, as long as that is recent and the data is the same.
/// </summary>
internal static class Resumption
{
    /// <summary>Under a day, so that each night gets a forecast of its own.</summary>
    private static readonly TimeSpan OldestAsOf = TimeSpan.FromHours(20);

    private static readonly string[] Immaterial =
        ["--threads", "--restart", "--shard", "--shard-file", "--plot", "--offline", "--sources", "--keep-detail-days"];

    /// <summary>The command, in one spelling whatever the order of its options, and without those that cannot change a result.</summary>
    public static string CommandOf(Invocation invocation)
    {
        Command verb = invocation.Parsed.CommandResult.Command;
        return Quoting.ForShell(
        [
            verb.Name,
            .. verb.Arguments.SelectMany(argument => invocation.Parsed.GetResult(argument)?.Tokens ?? []).Select(token => token.Value),
            .. TypedOptions.Of(invocation, verb.Options.Where(option => !Immaterial.Contains(option.Name))),
        ]);
    }

    /// <summary>The as-of date to take in place of the default one, if any. It tells the user either way.</summary>
    public static AsOf? AsOfUnfinished(Invocation invocation, CatalogDatabase catalog)
    {
        if (!invocation.Parsed.CommandResult.Command.Options.Contains(ModelOptionSet.AsOf)
            || invocation.Get(ModelOptionSet.AsOf) is not null
            || invocation.Get(BatchOptionSet.Restart)
            || UnfinishedRun.Of(catalog, CommandOf(invocation)) is not { AsOf: not "epoch" } run)
        {
            return null;
        }

        var asOf = new AsOf(SqlText.ToTime(run.AsOf));
        string? obstacle = !run.HasSameInputs ? "the catalog has new files since, or Apsis is another version"
            : invocation.Terminal.Now - asOf.Time > OldestAsOf ? $"its as-of date is old ('--as-of {asOf}' would finish it)"
            : null;
        invocation.Terminal.Tell(obstacle is null
            ? Invariant($"Run {run.Id} is unfinished, so its as-of date, {asOf}, is kept. --restart begins a new run.")
            : Invariant($"Run {run.Id} is unfinished, but {obstacle}. Beginning a new run."));
        return obstacle is null ? asOf : null;
    }

    /// <summary>Runs the verb as if <c>--as-of</c> had been typed.</summary>
    public static ExitCode RunVerbAsOf(Invocation invocation, AsOf asOf)
    {
        string name = invocation.Parsed.CommandResult.Command.Name;
        List<string> words = [.. invocation.Parsed.Tokens.Select(token => token.Value)];
        int verbAt = invocation.Parsed.Tokens.ToList().IndexOf(invocation.Parsed.CommandResult.IdentifierToken);
        words.InsertRange(verbAt + 1, [ModelOptionSet.AsOf.Name, asOf.ToString()]);
        ParseResult parsed = invocation.Parsed.RootCommandResult.Command.Parse(words, invocation.Parsed.Configuration);
        return CommandLine.Verbs.Single(verb => verb.Name == name).Run(invocation with { Parsed = parsed });
    }
}
