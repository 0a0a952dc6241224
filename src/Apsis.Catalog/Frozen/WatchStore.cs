using Apsis.Analysis.Frozen;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Apsis.Dynamics;
using Apsis.Dynamics.Theories.LongPeriod;
using Apsis.Dynamics.Time;

namespace Apsis.Catalog.Frozen;

/// <summary>A satellite's watch, or why there is none.</summary>
internal sealed record WatchResult(FrozenWatch? Watch, string? Failure);

/// <summary>Writes the results of the frozen-orbit watch, and reads a run's back for display.</summary>
internal static class WatchStore
{
    private const string ById = "length(satellite_id), satellite_id";

    public static void Store(
        CatalogDatabase catalog, long runId, WatchOptions options, IEnumerable<(SatelliteEntry Entry, WatchResult Result)> results)
    {
        using var insert = BulkStatement.Insert(catalog, """
            INSERT INTO frozen_watches (
                satellite_id, run_id, as_of, epoch_utc, outcome, theory, brief, mean_a_km, mean_i_deg, mean_e, mean_argp_deg, distance_e,
                frozen_e, frozen_argp_deg, period_days, e_min, e_max, argp_min_deg, argp_max_deg, box_exit_utc, predicted_to_utc,
                height_variation_m, latitude_deg, argp_band_deg, e_band, target_a_km, burn1_dv_m_s, burn1_arg_latitude_deg, burn2_dv_m_s,
                burn2_arg_latitude_deg, total_dv_m_s, yearly_dv_m_s, cd_area_over_mass_m2_kg, ballistic_source, orbits_used, message,
                burn1_utc, burn1_propellant_kg, burn2_utc, burn2_propellant_kg, yearly_dv_p05_m_s, yearly_dv_p95_m_s)
            """);
        using var compare = BulkStatement.Insert(catalog, """
            INSERT INTO frozen_comparisons (
                run_id, satellite_id, theory, frozen_e, frozen_argp_deg, period_days, e_min, e_max, argp_min_deg, argp_max_deg,
                box_exit_utc, message)
            """);
        using var evolution = new EvolutionWriter(catalog, runId);
        foreach ((SatelliteEntry entry, (FrozenWatch? watch, string? failure)) in results)
        {
            ControlBox box = watch?.Box ?? options.Box;
            insert.Text(entry.Id).Integer(runId).Text(SqlText.Seconds(entry.AsOf))
                .Text(entry.Epoch is { } epoch ? SqlText.Precise(epoch) : null)
                .Text(watch is null ? "failed" : watch.IsFrozen ? "frozen" : "not_frozen")
                .Text(options.Theory).Flag(watch is { IsBrief: true })
                .Real(watch?.Orbit.A / 1000).Degrees(watch?.Orbit.Inclination).Real(watch?.Eccentricity).Degrees(watch?.PerigeeArgument)
                .Real(watch?.Distance).Prediction(watch?.Prediction).Text(SqlText.Seconds(watch?.Prediction.Path[^1].Time))
                .Real(watch?.HeightVariation).Degrees(options.Latitude).Degrees(box.PerigeeBand).Real(box.EccentricityBand)
                .Real(watch?.TargetSemiMajorAxis / 1000).Burn(watch?.Burns, 0).Burn(watch?.Burns, 1)
                .Real(watch?.Burns?.Sum(burn => Math.Abs(burn.DeltaV))).Real(watch?.YearlyDeltaV)
                .Real(watch?.Ballistic.Craft.DragAreaOverMass).Text(SqlText.Of(watch?.Ballistic.Source))
                .Integer(watch?.OrbitsUsed).Text(failure ?? watch?.Message).Firing(watch?.Schedule, 0).Firing(watch?.Schedule, 1)
                .Real(watch?.YearlyDeltaVWindow?.P05).Real(watch?.YearlyDeltaVWindow?.P95).Run();
            if (watch is { IsBrief: false, Schedule: { } schedule })
            {
                BurnPlanStore.Store(catalog, runId, entry.Id, schedule, watch.Ballistic.Craft.RadiationAreaOverMass);
            }

            if (watch is not null)
            {
                evolution.Write(entry.Id, watch);
                foreach (Prediction prediction in watch.Comparison)
                {
                    compare.Integer(runId).Text(entry.Id).Text(prediction.Theory).Prediction(prediction).Text(prediction.Message).Run();
                }
            }
        }
    }

    /// <summary>A run's rows of <c>frozen_results</c>: failures, the frozen by when they leave the box, then the rest.</summary>
    public static void Read(CatalogDatabase catalog, long runId, Action<Rows> use) => ReadOnlyQuery.Run(
        catalog,
        $"SELECT * FROM frozen_results WHERE run_id = ?1 ORDER BY outcome, iif(is_frozen, box_exit_utc, NULL) NULLS LAST, {ById}",
        use,
        runId);

    /// <summary>A run's comparisons, with each satellite's theories together and in their usual order.</summary>
    public static void ReadComparisons(CatalogDatabase catalog, long runId, Action<Rows> use) => ReadOnlyQuery.Run(
        catalog,
        $"SELECT * FROM frozen_comparisons WHERE run_id = ?1 ORDER BY {ById}, instr(?2, theory)",
        use,
        runId,
        string.Join(' ', LongPeriodTheory.All.Select(theory => theory.Name)));

    /// <summary>Binds an angle in degrees. Those that were typed in degrees come back as typed, without the last bit's noise.</summary>
    public static BulkStatement Degrees(this BulkStatement statement, double? angle) =>
        statement.Real(angle is { } radians ? Math.Round(radians / Angle.Degree, 11) : null);

    public static BulkStatement Point(this BulkStatement statement, FrozenPoint? point) =>
        statement.Real(point?.Eccentricity).Degrees(point?.PerigeeArgument).Real(point?.Period / Instant.SecondsPerDay);

    private static BulkStatement Prediction(this BulkStatement statement, Prediction? prediction)
    {
        var (e, perigee) = (prediction?.EccentricityRange, prediction?.PerigeeRange);
        return statement.Point(prediction?.Point).Real(e?.Least).Real(e?.Most).Degrees(perigee?.Least).Degrees(perigee?.Most)
            .Text(SqlText.Seconds(prediction?.BoxExit));
    }

    private static BulkStatement Firing(this BulkStatement statement, BurnSchedule? schedule, int index) => index < schedule?.Burns.Count
        ? statement.Text(SqlText.Seconds(schedule.Burns[index].Time)).Real(schedule.Burns[index].Propellant)
        : statement.Text(null).Real(null);

    private static BulkStatement Burn(this BulkStatement statement, IReadOnlyList<Burn>? burns, int index) => index < burns?.Count
        ? statement.Real(burns[index].DeltaV).Degrees(burns[index].LatitudeArgument)
        : statement.Real(null).Real(null);
}
