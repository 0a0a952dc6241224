using Apsis.Catalog;
using Apsis.Pipeline.Results;

namespace Apsis.Pipeline.Operations;

internal static class QueryOperation
{
    public static Result Run(Call call, string sql) => new(Completion.Done)
    {
        Source = use =>
        {
            using var catalog = CatalogDatabase.OpenToRead(call.CatalogPath);
            ReadOnlyQuery.Run(catalog, sql, use, [], call.Stop);
        },
    };
}
