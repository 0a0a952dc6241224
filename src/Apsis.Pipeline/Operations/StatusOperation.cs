using Apsis.Catalog;
using Apsis.Catalog.Status;
using Apsis.Catalog.Storage;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;

namespace Apsis.Pipeline.Operations;

internal static class StatusOperation
{
    public static Result<StatusItem> Run(Call call, StatusRequest request)
    {
        using var catalog = CatalogDatabase.OpenSnapshot(call.CatalogPath);
        DateTime now = call.Now;
        IReadOnlyList<StatusItem> items = CatalogStatus.Read(catalog, now);
        call.TellOnce(items.Where(item => item.FutureDate is not null)
            .Select(item => $"Set aside: {item.Name} has dates in the future, up to {Text(item.FutureDate)}. They do not count as fresh."));
        List<StatusItem> stale = [.. items.Where(item => request.MaxAgeDays is { } limit && item.IsStale(now, limit))];
        foreach (StatusItem item in stale)
        {
            call.Tell(item.Last is null
                ? $"Stale: {item.Name} has nothing yet."
                : FormattableString.Invariant($"Stale: {item.Name} ends on {Text(item.Last)}, {item.AgeDays(now)} days ago."));
        }

        var rows = new Rows(
            ["item", "first_date", "last_date", "age_days", "count", "missing_days", "detail"],
            items.Select(item => (IReadOnlyList<object?>)
                [item.Name, Text(item.First), Text(item.Last), item.AgeDays(now), item.Count, item.MissingDays, item.Detail]));
        return new(stale.Count > 0 ? Completion.Failed : Completion.Done, _ => items) { Source = use => use(rows) };
    }

    private static string? Text(DateOnly? day) => day is { } known ? SqlText.Of(known) : null;
}
