using System.CommandLine;
using Apsis.Cli.Options;
using Apsis.Pipeline;
using Apsis.Pipeline.Requests;

namespace Apsis.Cli.Verbs;

internal sealed class HindcastVerb : Verb
{
    private static readonly Option<int[]> Leads = Define.Value<int[]>(
        "--lead-days", "LIST", "How many days before each re-entry to forecast it. Default: 30,90,180,365.",
        text => [.. text.Split(',').Select(lead => UserInput.WholeNumber(lead.Trim(), "--lead-days", 1, 20_000))]);

    public override string Name => "hindcast";

    public override string Summary => "Replay forecasts of objects that have come down, and score them.";

    public override string Examples => """
        The catalog needs element histories, and decay dates from a SATCAT.
        Each forecast uses only what was known at its own date; --as-of leaves out the objects that fell later.

        Examples:
          apsis hindcast
          apsis hindcast histories/ satcat.csv --lead-days 14,60 --solar observed
        """;

    public override IEnumerable<Symbol> Symbols =>
        [.. BatchOptionSet.Symbols, Leads, .. ModelOptionSet.Symbols, .. LifetimeOptionSet.Symbols];

    public override ExitCode Run(Invocation invocation)
    {
        var request = new HindcastRequest { Lifetime = LifetimeOptionSet.Read(invocation) };
        request = invocation.Get(Leads) is { Length: > 0 } named ? request with { LeadDays = named } : request;
        return invocation.Answer(catalog => catalog.Hindcast, BatchOptionSet.Fill(invocation, request));
    }
}
