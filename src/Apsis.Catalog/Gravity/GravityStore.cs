using Apsis.Catalog.Storage;
using Apsis.Dynamics.Gravity;
using Dapper;

namespace Apsis.Catalog.Gravity;

/// <summary>A gravity model in a file, with its terms fully normalised and each (n, m) at most once.</summary>
/// <remarks>Terms that come order by order are stored fastest, as that is the order of the table's key.</remarks>
internal sealed record GravityRecord(
    string Name, double Gm, double Radius, TideSystem? Tides, IReadOnlyCollection<(int N, int M, double C, double S)> Terms)
{
    /// <summary>For a time-variable model, the time at which its terms were evaluated.</summary>
    public DateTime? Epoch { get; init; }
}

internal static class GravityStore
{
    /// <summary>
    /// Stores a model. One of the same file and name is replaced if its constants or epoch differ. Returns whether anything changed.
    /// </summary>
    public static bool Store(CatalogDatabase catalog, long fileId, GravityRecord model)
    {
        string? epoch = model.Epoch is { } time ? SqlText.Seconds(time) : null;
        double? c20 = model.Terms.Where(term => term is (2, 0, _, _)).Select(term => (double?)term.C).FirstOrDefault();
        var known = catalog.Connection.QuerySingleOrDefault<(long Id, bool IsSame)>(
            """
            SELECT id, gm_m3_s2 = @Gm AND radius_m = @Radius AND epoch_utc IS @epoch
                AND @c20 IS (SELECT c FROM gravity_coefficients WHERE model_id = id AND m = 0 AND n = 2)
            FROM gravity_models WHERE file_id = @fileId AND name = @Name
            """,
            new { fileId, model.Name, model.Gm, model.Radius, epoch, c20 });
        if (known.IsSame)
        {
            return false;
        }

        catalog.Connection.Execute(
            "DELETE FROM gravity_coefficients WHERE model_id = @Id; DELETE FROM gravity_models WHERE id = @Id", new { known.Id });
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
                epoch,
            });

        using var insert = BulkStatement.Insert(
            catalog, "INSERT INTO gravity_coefficients (model_id, m, n, c, s)");
        foreach ((int n, int m, double c, double s) in model.Terms)
        {
            insert.Integer(id).Integer(m).Integer(n).Real(c).Real(s).Run();
        }

        return true;
    }
}
