using Apsis.Catalog;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Sources;
using Apsis.Ingest;
using Apsis.Ingest.Orbits;
using Apsis.Ingest.Text;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;
using static System.FormattableString;

namespace Apsis.Pipeline.Operations;

/// <summary>Takes back files and satellites, in one transaction.</summary>
internal static class ForgetOperation
{
    public static Result Run(Call call, ForgetRequest request)
    {
        Require.That(request.Files.Count + request.Satellites.Count > 0, "Name a file, or a satellite with --satellite.");
        Require.That(!request.Files.Any(string.IsNullOrWhiteSpace), "The name of a file is empty.");
        using CatalogDatabase catalog = call.OpenExisting();
        List<Forgotten> forgotten = catalog.Write(() => Forget(call, catalog, request), keep: !request.DryRun);
        call.TellOnce(request.DryRun ? ["This is a dry run: nothing was changed."] : []);
        call.TellOnce(forgotten.SelectMany(item => item.Notes));
        var rows = new Rows(
            ["item", "status", "sha256", "rows", "runs", "detail"],
            forgotten.Select(item => (IReadOnlyList<object?>)
            [
                item.What, request.DryRun ? "would be forgotten" : "forgotten", item.Sha256, item.Rows.Values.Sum(), item.Runs,
                string.Join(", ", item.Rows.Select(table => Invariant($"{table.Key}: {table.Value}"))),
            ]));
        return new(Completion.Done) { Source = use => use(rows) };
    }

    private static List<Forgotten> Forget(Call call, CatalogDatabase catalog, ForgetRequest request)
    {
        // Every name is looked up first, because forgetting one thing can change what another name means.
        long[] files = [.. request.Files.SelectMany(name => Find(catalog, name)).Distinct()];
        string[] satellites = [.. request.Satellites.Select(id => DesignatorIds.Find(catalog, CatalogueNumber.OfTyped(id))).Distinct()];
        List<Forgotten> forgotten =
        [
            .. satellites.Select(id => Forgetting.Satellite(catalog, id, call.Now)),
            .. files.Select(file => Forgetting.File(catalog, file, call.Now)),
        ];
        call.Stop.ThrowIfCancellationRequested();
        return forgotten;
    }

    /// <summary>A path that is still there is known by its bytes too, and an archive stands for the files in it.</summary>
    private static long[] Find(CatalogDatabase catalog, string name)
    {
        string[] hashes = HashesAt(name);
        long[] members = hashes.Length > 1 ? [.. hashes.SelectMany(hash => FileFinder.WithHash(catalog, hash))] : [];
        return members.Length > 0 ? members : [FileFinder.Find(catalog, name, hashes.FirstOrDefault())];
    }

    private static string[] HashesAt(string path)
    {
        try
        {
            return File.Exists(path) ? [.. InputFile.OpenAll(path).Select(file => file.Sha256)] : [];
        }
        catch (InputException)
        {
            return [];
        }
    }
}
