using Dapper;

namespace Apsis.Catalog.Frozen;

/// <summary>A satellite's stored evolution with its frozen point and its box, in the catalog's units.</summary>
internal sealed record WatchPaths(string Label, double? FrozenE, double? FrozenArgpDeg, double ArgpBandDeg, double? EBand)
{
    public IReadOnlyList<(double E, double ArgpDeg)> Observed { get; init; } = [];

    public IReadOnlyList<(double E, double ArgpDeg)> Predicted { get; init; } = [];

    /// <summary>Those of a run's first satellites, the frozen ones first.</summary>
    public static IReadOnlyList<WatchPaths> Read(CatalogDatabase catalog, long runId, int most)
    {
        List<(double, double)> Points(string id, string kind) =>
        [
            .. catalog.Connection.Query<(double, double)>(
                "SELECT e, argp_deg FROM frozen_evolution WHERE run_id = @runId AND satellite_id = @id AND kind = @kind ORDER BY time_utc",
                new { runId, id, kind }),
        ];

        var rows = catalog.Connection.Query<(string Id, string? Name, double? E, double? Argp, double ArgpBand, double? EBand)>(
            """
            SELECT satellite_id, name, frozen_e, frozen_argp_deg, argp_band_deg, e_band FROM frozen_results
            WHERE run_id = @runId AND outcome <> 'failed' ORDER BY outcome, length(satellite_id), satellite_id LIMIT @most
            """,
            new { runId, most });
        return
        [
            .. rows.Select(row => new WatchPaths(row.Name ?? row.Id, row.E, row.Argp, row.ArgpBand, row.EBand)
            {
                Observed = Points(row.Id, "observed"),
                Predicted = Points(row.Id, "predicted"),
            }),
        ];
    }
}
