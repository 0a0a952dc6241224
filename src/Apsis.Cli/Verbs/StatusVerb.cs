using System.CommandLine;
using Apsis.Catalog;
using Apsis.Catalog.Status;
using Apsis.Catalog.Storage;
using Apsis.Cli.Options;
using static System.FormattableString;

namespace Apsis.Cli.Verbs;

internal sealed class StatusVerb : Verb
{
    private static readonly Option<double?> MaxAge = Define.Number(
        "--max-age-days", "Exit with 1 if F10.7, Ap, the newest element set or the last finished lifetime run is older.", 0, 100_000);

    public override string Name => "status";

    public override string Summary => "Show each series' coverage, gaps and age, the downloads, and the last runs.";

    public override string Examples => """
        Examples:
          apsis status
          apsis status --max-age-days 3 --format json
        """;

    public override IEnumerable<Symbol> Symbols => [MaxAge];

    public override ExitCode Run(Invocation invocation)
    {
        using var catalog = CatalogDatabase.OpenToRead(invocation.CatalogPath);
        IReadOnlyList<StatusItem> items = CatalogStatus.Read(catalog);
        DateTime now = invocation.Terminal.Now;
        static string? Text(DateOnly? day) => day is { } known ? SqlText.Of(known) : null;
        invocation.Print(new(
            ["item", "first_date", "last_date", "age_days", "count", "missing_days", "detail"],
            items.Select(item => (IReadOnlyList<object?>)
                [item.Name, Text(item.First), Text(item.Last), item.AgeDays(now), item.Count, item.MissingDays, item.Detail])));

        List<StatusItem> stale = [.. items.Where(item => invocation.Get(MaxAge) is { } limit && item.IsStale(now, limit))];
        stale.ForEach(item => invocation.Terminal.Tell(item.Last is null
            ? $"Stale: {item.Name} has nothing yet."
            : Invariant($"Stale: {item.Name} ends on {Text(item.Last)}, {item.AgeDays(now)} days ago.")));
        return stale.Count > 0 ? ExitCode.Failed : ExitCode.Done;
    }
}
