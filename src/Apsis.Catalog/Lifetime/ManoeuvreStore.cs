using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Lifetime;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Apsis.Dynamics;
using Dapper;

namespace Apsis.Catalog.Lifetime;

/// <summary>A row of the view <c>manoeuvres</c>. Times are the catalog's text.</summary>
internal sealed record StoredManoeuvre(
    string Start, string End, string Kind, double HeightChangeKm, double InclinationChangeDeg, double DeltaV);

/// <summary>Writes the manoeuvres that forecasts found, and reads them back for display.</summary>
internal static class ManoeuvreStore
{
    public static void Store(CatalogDatabase catalog, long runId, IEnumerable<(SatelliteEntry Entry, LifetimeForecast Forecast)> results)
    {
        using var insert = BulkStatement.Insert(catalog, """
            INSERT INTO lifetime_manoeuvres (
                run_id, satellite_id, start_utc, end_utc, kind, height_change_km, inclination_change_deg, delta_v_m_s)
            """);
        foreach ((SatelliteEntry entry, LifetimeForecast forecast) in results)
        {
            foreach (Manoeuvre found in forecast.Ballistic?.Manoeuvres ?? [])
            {
                insert.Integer(runId).Text(entry.Id).Text(SqlText.Seconds(found.Start)).Text(SqlText.Seconds(found.End))
                    .Text(SqlText.Of(found.Kind)).Real(Math.Round(found.HeightChange) / 1000)
                    .Real(Math.Round(found.InclinationChange / Angle.Degree, 4)).Real(Math.Round(found.DeltaV, 4)).Run();
            }
        }
    }

    /// <summary>Those of one forecast, newest first.</summary>
    public static List<StoredManoeuvre> Read(CatalogDatabase catalog, long runId, string id) =>
    [
        .. catalog.Connection.Query<(string Start, string End, string Kind, double Height, double Tilt, double DeltaV)>(
            """
            SELECT start_utc, end_utc, kind, height_change_km, inclination_change_deg, delta_v_m_s FROM lifetime_manoeuvres
            WHERE run_id = @runId AND satellite_id = @id ORDER BY start_utc DESC
            """,
            new { runId, id }).Select(row => new StoredManoeuvre(row.Start, row.End, row.Kind, row.Height, row.Tilt, row.DeltaV)),
    ];
}
