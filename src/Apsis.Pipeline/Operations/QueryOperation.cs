using Apsis.Catalog;
using Apsis.Pipeline.Results;
using Apsis.Reports.Tables;

namespace Apsis.Pipeline.Operations;

internal static class QueryOperation
{
    public static Result Run(Call call, string sql) => new(Completion.Done)
    {
        Source = use =>
        {
            using var catalog = CatalogDatabase.OpenToRead(call.CatalogPath);
            using var limits = new QueryLimits(catalog);
            ReadOnlyQuery.Run(catalog, sql, use, [], call.Stop);
        },
        ForPeople = (output, rows) => TextTable.Write(output, rows with { Values = QueryLimits.FitForTable(rows.Values) }),
    };
}
