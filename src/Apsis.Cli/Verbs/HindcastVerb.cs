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

    private static readonly Option<DateOnly[]> Dates = Define.Value<DateOnly[]>(
        "--dates", "LIST", "Replay from these dates instead, and score by year. FROM:TO is a date in every year between the two.",
        text => [.. text.Split(',').SelectMany(ReadDates)]);

    public override string Name => "hindcast";

    public override string Summary => "Replay past forecasts, and score them against real falls.";

    public override string Examples => """
        The catalog needs element histories, and decay dates from a SATCAT.
        Each forecast uses only what was known at its own date; --as-of leaves out the objects that fell later.

        Examples:
          apsis hindcast
          apsis hindcast histories/ satcat.csv --lead-days 14,60 --solar observed
          apsis hindcast --dates 2001-01-09:2022-01-09 --plot coverage.svg
        """;

    public override IEnumerable<Symbol> Symbols =>
        [.. BatchOptionSet.Symbols, Leads, Dates, .. ModelOptionSet.Symbols, .. LifetimeOptionSet.Symbols, PlotOption.Option];

    public override ExitCode Run(Invocation invocation)
    {
        var request = new HindcastRequest { Lifetime = LifetimeOptionSet.Read(invocation), Dates = invocation.Get(Dates) ?? [] };
        request = invocation.Get(Leads) is { Length: > 0 } named ? request with { LeadDays = named } : request;
        return invocation.Answer(catalog => catalog.Hindcast, BatchOptionSet.Fill(invocation, request));
    }

    private static IEnumerable<DateOnly> ReadDates(string text)
    {
        DateOnly[] ends = [.. text.Split(':').Select(end => DateOnly.FromDateTime(UserInput.Time(end.Trim(), "--dates")))];
        return ends.Length <= 2 && ends[0] <= ends[^1]
            ? Enumerable.Range(0, ends[^1].Year - ends[0].Year + 1).Select(ends[0].AddYears).Where(date => date <= ends[^1])
            : throw UserInput.Mistake(text, "--dates", "Give a date, or two with the earlier first, as in 2001-01-09:2022-01-09.");
    }
}
