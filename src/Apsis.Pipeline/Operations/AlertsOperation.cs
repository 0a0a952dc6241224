using Apsis.Catalog;
using Apsis.Catalog.Alerts;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;
using Apsis.Reports.Tables;

namespace Apsis.Pipeline.Operations;

/// <summary>Lists the alerts that nights have raised.</summary>
internal static class AlertsOperation
{
    private static readonly string[] ShownColumns = ["satellite_id", "name", "kind", "raised_utc", "cleared_utc", "message"];

    public static Result<Alert> Run(Call call, AlertsRequest request)
    {
        if (request.Send)
        {
            Require.That(Webhook.IsSet(call), $"--send needs the webhook's address in the environment variable {Webhook.Variable}.");
            using CatalogDatabase writer = call.OpenExisting();
            Webhook.Deliver(call, writer);
        }

        using var snapshot = CatalogDatabase.OpenSnapshot(call.CatalogPath);
        List<Alert> alerts = request.WithCleared ? AlertReader.All(snapshot) : AlertReader.Open(snapshot);
        Rows rows = new([], []);
        AlertReader.ReadRows(snapshot, request.WithCleared, read => rows = read with { Values = [.. read.Values] });
        return new(Completion.Done, _ => alerts)
        {
            Source = use => use(rows),
            ForPeople = (output, all) => TextTable.Write(output, ForPeople(all)),
        };
    }

    private static Rows ForPeople(Rows all)
    {
        int[] places = [.. ShownColumns.Select(name => all.Columns.ToList().IndexOf(name))];
        return new(ShownColumns, all.Values.Select(row => Array.ConvertAll(places, place => row[place])));
    }
}
