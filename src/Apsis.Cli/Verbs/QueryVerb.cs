using System.CommandLine;

namespace Apsis.Cli.Verbs;

internal sealed class QueryVerb : Verb
{
    private static readonly Argument<string> Sql = new("SQL") { Description = "One statement that only reads." };

    public override string Name => "query";

    public override string Summary => "Run read-only SQL on the catalog.";

    public override string Examples => """
        Examples:
          apsis query "select name, reentry_utc from lifetime_latest where outcome = 'reentry' order by 2 limit 20"
          apsis query "select name from sqlite_schema where type = 'view'"
        """;

    public override IEnumerable<Symbol> Symbols => [Sql];

    public override ExitCode Run(Invocation invocation)
    {
        using var pipe = new PipeWatch(invocation.Terminal, invocation.Stop);
        try
        {
            return (invocation with { Stop = pipe.Token }).Answer(catalog => catalog.Query, invocation.Get(Sql) ?? "");
        }
        catch (OperationCanceledException) when (!invocation.Stop.IsCancellationRequested)
        {
            // The reader has all that it wants, as head has after its lines.
            return ExitCode.Done;
        }
    }
}
