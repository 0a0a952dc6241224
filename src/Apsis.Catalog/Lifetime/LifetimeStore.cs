using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Lifetime;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Apsis.Dynamics.Time;
using Dapper;

namespace Apsis.Catalog.Lifetime;

/// <summary>A stored forecast's perigee and apogee against time, with its window. A date beyond the horizon is null.</summary>
internal sealed record StoredDescent(
    string Label, IReadOnlyList<(DateTime Time, double PerigeeKm, double ApogeeKm)> Points,
    DateTime? P05, DateTime? Median, DateTime? P95);

/// <summary>Writes lifetime forecasts, and reads a run's back for display.</summary>
internal static class LifetimeStore
{
    private const string InOrder = "ORDER BY outcome <> 'failed', reentry_utc NULLS LAST, length(satellite_id), satellite_id";

    public static void Store(CatalogDatabase catalog, long runId, IReadOnlyList<(SatelliteEntry Entry, LifetimeForecast Forecast)> results)
    {
        ManoeuvreStore.Store(catalog, runId, results);
        SetAsideStore.Store(catalog, runId, results);
        using var summaries = BulkStatement.Insert(catalog, """
            INSERT INTO lifetime_forecasts (
                satellite_id, run_id, as_of, epoch_utc, outcome, lifetime_days, reentry_utc, reentry_p05_utc, reentry_p95_utc,
                perigee_km, apogee_km, cd_area_over_mass_m2_kg, cd_area_over_mass_sigma_m2_kg, cr_area_over_mass_m2_kg, ballistic_source,
                manoeuvring, solar_source, message, thrust, descent_km_day, is_best_estimate, convention_reentry_utc)
            """);

        // The last steps of a descent can fall within one second.
        using var curves = BulkStatement.Insert(
            catalog, "INSERT OR REPLACE INTO lifetime_curves (run_id, satellite_id, time_utc, perigee_km, apogee_km)");
        using var samples = BulkStatement.Insert(catalog, """
            INSERT INTO lifetime_samples (
                run_id, satellite_id, sample, solar_member, cd_area_over_mass_m2_kg, lifetime_days, reentry_utc)
            """);
        using var arcs = BulkStatement.Insert(
            catalog, "INSERT INTO ballistic_arcs (run_id, satellite_id, start_utc, end_utc, cd_area_over_mass_m2_kg, used)");
        foreach ((SatelliteEntry entry, LifetimeForecast forecast) in results)
        {
            StoreSummary(summaries, runId, entry, forecast);
            foreach (CurvePoint point in forecast.Curve)
            {
                curves.Integer(runId).Text(entry.Id).Text(SqlText.Seconds(point.Time))
                    .Real(Math.Round(point.PerigeeHeight) / 1000).Real(Math.Round(point.ApogeeHeight) / 1000).Run();
            }

            foreach ((int number, LifetimeSample sample) in forecast.Samples.Index())
            {
                samples.Integer(runId).Text(entry.Id).Integer(number).Integer(sample.SolarMember).Real(sample.DragAreaOverMass)
                    .Real((sample.Reentry - forecast.Epoch) / Instant.SecondsPerDay).Text(SqlText.Seconds(sample.Reentry)).Run();
            }

            foreach (DecayArc arc in forecast.Ballistic?.Arcs ?? [])
            {
                arcs.Integer(runId).Text(entry.Id).Text(SqlText.Seconds(arc.Start)).Text(SqlText.Seconds(arc.End))
                    .Real(arc.Coefficient).Flag(arc.Used).Run();
            }
        }
    }

    public static long? Manoeuvring(LifetimeForecast forecast) => forecast.Ballistic?.Manoeuvring is { } known ? (known ? 1 : 0) : null;

    /// <summary>A run's rows of <c>lifetime_results</c>: failures, then re-entries with the soonest first, then the rest.</summary>
    public static void Read(CatalogDatabase catalog, long runId, Action<Rows> use) =>
        ReadOnlyQuery.Run(catalog, $"SELECT * FROM lifetime_results WHERE run_id = ?1 {InOrder}", use, runId);

    /// <summary>The descents of a run that end soonest.</summary>
    public static IReadOnlyList<StoredDescent> Descents(CatalogDatabase catalog, long runId, int most)
    {
        IEnumerable<(DateTime, double, double)> Points(string id) =>
            catalog.Connection.Query<(string Time, double Perigee, double Apogee)>(
            "SELECT time_utc, perigee_km, apogee_km FROM lifetime_curves WHERE run_id = @runId AND satellite_id = @id ORDER BY time_utc",
            new { runId, id }).Select(point => (SqlText.ToTime(point.Time), point.Perigee, point.Apogee));
        return
        [
            .. catalog.Connection.Query<(string Id, string? Name, string? P05, string? Median, string? P95)>(
                $"""
                SELECT satellite_id, name, reentry_p05_utc, reentry_utc, reentry_p95_utc FROM lifetime_results
                WHERE run_id = @runId AND outcome <> 'failed' {InOrder} LIMIT @most
                """,
                new { runId, most })
                .Select(row => new StoredDescent(
                    row.Name ?? row.Id, [.. Points(row.Id)],
                    SqlText.ToTimeOrNull(row.P05), SqlText.ToTimeOrNull(row.Median), SqlText.ToTimeOrNull(row.P95))),
        ];
    }

    /// <summary>The entry's own epoch, unless its newest element set was set aside.</summary>
    private static string? EpochOf(SatelliteEntry entry, LifetimeForecast forecast) => entry.Epoch is { } newest
        ? SqlText.Precise(forecast.Epoch is { } used && used < Instant.FromUtc(newest) ? used.ToUtc() : newest)
        : null;

    private static void StoreSummary(BulkStatement insert, long runId, SatelliteEntry entry, LifetimeForecast f) => insert
        .Text(entry.Id).Integer(runId).Text(SqlText.Seconds(entry.AsOf)).Text(EpochOf(entry, f))
        .Text(SqlText.Of(f.Outcome)).Real((f.Reentry - f.Epoch) / Instant.SecondsPerDay)
        .Text(SqlText.Seconds(f.Reentry)).Text(SqlText.Seconds(f.ReentryP05)).Text(SqlText.Seconds(f.ReentryP95))
        .Real(f.Orbit?.PerigeeHeight / 1000).Real(f.Orbit?.ApogeeHeight / 1000)
        .Real(f.DragAreaOverMass).Real(f.DragAreaOverMass * f.Ballistic?.Uncertainty).Real(f.Ballistic?.Craft.RadiationAreaOverMass)
        .Text(SqlText.Of(f.Ballistic?.Source)).Integer(Manoeuvring(f)).Text(f.SolarSource).Text(f.Message)
        .Text(f.Ballistic?.Manoeuvring == true ? SqlText.Of(f.Ballistic.Control) : null)
        .Real(f.Ballistic?.DescentRate * Instant.SecondsPerDay / 1000)
        .Integer(f.Outcome == LifetimeOutcome.Failed ? null : f.IsBestEstimate ? 1 : 0).Text(SqlText.Seconds(f.ConventionReentry)).Run();
}
