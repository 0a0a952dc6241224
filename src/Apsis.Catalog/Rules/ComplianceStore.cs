using Apsis.Analysis.Rules;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Rules;

/// <summary>Writes the checks against disposal rules, and reads a run's back for display.</summary>
internal static class ComplianceStore
{
    public static void Store(
        CatalogDatabase catalog, long runId, IEnumerable<(SatelliteEntry Entry, IReadOnlyList<RuleResult> Results)> checks)
    {
        using var insert = BulkStatement.Insert(catalog, """
            INSERT INTO compliance_checks (
                satellite_id, run_id, rule, as_of, start_utc, limit_years, lifetime_years, statistic, probability, verdict,
                disposal_perigee_km, disposal_delta_v_m_s, least_area_m2, least_cd_area_over_mass_m2_kg, cd_area_over_mass_m2_kg,
                solar_source, message, probability_lower, probability_upper, disposal_propellant_kg, least_raise_km,
                plan_perigee_km, plan_delta_v_m_s, plan_propellant_kg, basis, collision_verdict, casualty_verdict)
            """);
        foreach ((SatelliteEntry entry, IReadOnlyList<RuleResult> results) in checks)
        {
            foreach (RuleResult result in results)
            {
                insert.Text(entry.Id).Integer(runId).Text(result.Rule.Name).Text(SqlText.Seconds(entry.AsOf))
                    .Text(SqlText.Seconds(result.Start)).Real(result.LimitYears).Real(result.LifetimeYears).Text(result.Statistic)
                    .Real(result.Probability).Text(SqlText.Of(result.Verdict).Replace('_', ' '))
                    .Real(result.Burn?.PerigeeHeight / 1000).Real(result.Burn?.DeltaV)
                    .Real(result.Drag?.Area).Real(result.Drag?.DragAreaOverMass)
                    .Real(result.DragAreaOverMass).Text(result.SolarSource).Text(result.Message)
                    .Real(result.Confidence?.Lower).Real(result.Confidence?.Upper)
                    .Real(result.Burn?.Propellant).Real(result.LeastRaise / 1000)
                    .Real(result.PlannedBurn?.PerigeeHeight / 1000).Real(result.PlannedBurn?.DeltaV).Real(result.PlannedBurn?.Propellant)
                    .Text(result.IsBestEstimate switch { true => "best_estimate", false => "convention", null => null })
                    .Text(SqlText.Of(result.CollisionVerdict)?.Replace('_', ' '))
                    .Text(SqlText.Of(result.CasualtyVerdict)?.Replace('_', ' '))
                    .Run();
            }
        }
    }

    /// <summary>The files that a run read, in an order that does not depend on when they were loaded.</summary>
    public static IReadOnlyList<(string Name, string Format, string Sha256)> Sources(CatalogDatabase catalog, long runId) =>
    [
        .. catalog.Connection.Query<(string, string, string)>(
            "SELECT file, format, sha256 FROM run_sources WHERE run_id = @runId ORDER BY file, sha256", new { runId }),
    ];

    /// <summary>Why each satellite that failed in a run did, by id.</summary>
    public static Dictionary<string, string> Failures(CatalogDatabase catalog, long runId) => catalog.Connection.Query<(string, string)>(
        "SELECT satellite_id, min(message) FROM compliance_checks WHERE run_id = @runId AND verdict = 'failed' GROUP BY satellite_id",
        new { runId }).ToDictionary();

    /// <summary>A run's rows of <c>compliance_results</c>, by satellite and rule.</summary>
    public static void Read(CatalogDatabase catalog, long runId, Action<Rows> use) => ReadOnlyQuery.Run(
        catalog, "SELECT * FROM compliance_results WHERE run_id = ?1 ORDER BY length(satellite_id), satellite_id, rule", use, runId);
}
