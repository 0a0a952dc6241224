using Apsis.Catalog.Storage;
using Dapper;
using AlertKey = (Apsis.Catalog.Alerts.AlertKind Kind, string? SatelliteId, string Subject);

namespace Apsis.Catalog.Alerts;

/// <summary>Raises and clears alerts. Each is raised once, and stays open for as long as any night sees its cause.</summary>
internal static class AlertLog
{
    /// <summary>An event stays on the list for a week, and a forecast storm is not called off by one calmer issue.</summary>
    private const int EventDays = 7, StormDays = 3;

    /// <summary>Brings the log up to the night's results. A second call for the same night changes nothing.</summary>
    public static void Update(AlertScope scope) => scope.Catalog.Write(() => Reconcile(scope.Catalog, scope.AsOf,
    [
        .. DataSignals.Stale(scope),
        .. ForecastSignals.ReentriesSoon(scope),
        .. ForecastSignals.DatesMoved(scope),
        .. FleetSignals.LeavingBoxes(scope),
        .. FleetSignals.RulesNotMet(scope),
        .. FleetSignals.Manoeuvres(scope),
        .. FleetSignals.WrongSets(scope),
        .. DataSignals.StormsAhead(scope),
    ]));

    /// <summary>Of several signals for one alert, the first counts.</summary>
    public static void Reconcile(CatalogDatabase catalog, DateTime asOf, IReadOnlyList<Signal> signals)
    {
        string now = SqlText.Seconds(asOf);
        Dictionary<AlertKey, (long Id, DateTime LastSeen)> open = catalog.Connection
            .Query<(long Id, string Kind, string? SatelliteId, string Subject, string LastSeen)>(
                "SELECT id, kind, satellite_id, subject, last_seen_utc FROM alert_log WHERE cleared_utc IS NULL")
            .ToDictionary(
                row => (SqlText.ToEnum<AlertKind>(row.Kind), row.SatelliteId, row.Subject),
                row => (row.Id, SqlText.ToTime(row.LastSeen)));
        foreach (Signal signal in signals.DistinctBy(KeyOf))
        {
            if (open.Remove(KeyOf(signal), out var alert))
            {
                catalog.Connection.Execute(
                    "UPDATE alert_log SET last_seen_utc = @now, message = @Message WHERE id = @Id", new { now, signal.Message, alert.Id });
            }
            else if (signal.Raises)
            {
                catalog.Connection.Execute(
                    """
                    INSERT INTO alert_log (satellite_id, kind, subject, raised_utc, last_seen_utc, message, unsent)
                    VALUES (@SatelliteId, @kind, @Subject, @now, @now, @Message, 'raised')
                    """,
                    new { signal.SatelliteId, kind = SqlText.Of(signal.Kind), signal.Subject, now, signal.Message });
            }
        }

        // The time since counts either way, so that a night with a wrong clock leaves nothing open for years.
        catalog.Connection.Execute(
            """
            UPDATE alert_log SET cleared_utc = max(@now, raised_utc), unsent = coalesce(unsent, iif(@isEvent, NULL, 'cleared'))
            WHERE id = @Id
            """,
            from pair in open
            where Math.Abs((asOf - pair.Value.LastSeen).TotalDays) >= QuietDays(pair.Key.Kind)
            select new { now, pair.Value.Id, isEvent = Alert.IsEventKind(pair.Key.Kind) });
    }

    private static AlertKey KeyOf(Signal signal) => (signal.Kind, signal.SatelliteId, signal.Subject);

    private static int QuietDays(AlertKind kind) => Alert.IsEventKind(kind) ? EventDays : kind == AlertKind.Storm ? StormDays : 0;
}
