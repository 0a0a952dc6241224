using Apsis.Catalog;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;

namespace Apsis.Pipeline.Operations;

internal static class BackupOperation
{
    public static Result Run(Call call, string file)
    {
        Require.That(!string.IsNullOrWhiteSpace(file), "The name of the backup is empty.");
        long bytes = Backup.Take(call.CatalogPath, file, call.Stop);
        return new(Completion.Done) { Source = use => use(new(["file", "size_bytes"], [[file, bytes]])) };
    }
}
