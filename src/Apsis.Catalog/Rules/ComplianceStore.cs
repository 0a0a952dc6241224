using Apsis.Analysis.Rules;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Rules;

/// <summary>Writes the checks against disposal rules, and reads what they need and what they gave.</summary>
internal static class ComplianceStore
{
    /// <summary>The launch dates that the catalog knows, by satellite.</summary>
    public static IReadOnlyDictionary<string, DateOnly> Launches(CatalogDatabase catalog) => catalog.Connection
        .Query<(string Id, string Date)>("SELECT id, launch_date FROM satellites WHERE launch_date IS NOT NULL")
        .ToDictionary(row => row.Id, row => SqlText.ToDate(row.Date));

    public static void Store(
        CatalogDatabase catalog, long runId, IEnumerable<(SatelliteEntry Entry, IReadOnlyList<RuleResult> Results)> checks)
    {
        using var insert = new BulkStatement(
            catalog, "INSERT INTO compliance_checks VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)");
        foreach ((SatelliteEntry entry, IReadOnlyList<RuleResult> results) in checks)
        {
            foreach (RuleResult result in results)
            {
                insert.Text(entry.Id).Integer(runId).Text(result.Rule.Name).Text(SqlText.Seconds(entry.AsOf))
                    .Text(SqlText.Seconds(result.Start)).Real(result.LimitYears).Real(result.LifetimeYears).Text(result.Statistic)
                    .Real(result.Probability).Text(SqlText.Of(result.Verdict).Replace('_', ' '))
                    .Real(result.Burn?.PerigeeHeight / 1000).Real(result.Burn?.DeltaV)
                    .Real(result.Drag?.Area).Real(result.Drag?.DragAreaOverMass)
                    .Real(result.DragAreaOverMass).Text(result.SolarSource).Text(result.Message).Run();
            }
        }
    }

    /// <summary>A run's rows of <c>compliance_results</c>, by satellite and rule.</summary>
    public static void Read(CatalogDatabase catalog, long runId, Action<Rows> use) => ReadOnlyQuery.Run(
        catalog, "SELECT * FROM compliance_results WHERE run_id = ?1 ORDER BY length(satellite_id), satellite_id, rule", use, runId);
}
