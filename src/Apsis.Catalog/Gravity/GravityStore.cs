using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Gravity;

internal enum TideSystem
{
    TideFree,
    ZeroTide,
    MeanTide,
}

/// <summary>A gravity model in a file, with its terms fully normalised and each (n, m) at most once.</summary>
internal sealed record GravityRecord(string Name, double Gm, double Radius, TideSystem? Tides, List<(int N, int M, double C, double S)> Terms)
{
    /// <summary>For a time-variable model, the time at which its terms were evaluated.</summary>
    public DateTime? Epoch { get; init; }
}

internal static class GravityStore
{
    public static void Store(CatalogDatabase catalog, long fileId, GravityRecord model)
    {
        long id = catalog.Connection.ExecuteScalar<long>(
            """
            INSERT INTO gravity_models (file_id, name, gm_m3_s2, radius_m, max_degree, max_order, tide_system, epoch_utc)
            VALUES (@fileId, @Name, @Gm, @Radius, @degree, @order, @tides, @epoch) RETURNING id
            """,
            new
            {
                fileId,
                model.Name,
                model.Gm,
                model.Radius,
                degree = model.Terms.Max(term => term.N),
                order = model.Terms.Max(term => term.M),
                tides = SqlText.Of(model.Tides),
                epoch = model.Epoch is { } epoch ? SqlText.Seconds(epoch) : null,
            });

        // In the order of the key, the table is written from front to back.
        model.Terms.Sort((a, b) => a.M != b.M ? a.M - b.M : a.N - b.N);
        using var insert = new BulkStatement(catalog, "INSERT INTO gravity_coefficients VALUES (?, ?, ?, ?, ?)");
        model.Terms.ForEach(term => insert.Integer(id).Integer(term.M).Integer(term.N).Real(term.C).Real(term.S).Run());
    }
}
