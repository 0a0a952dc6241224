using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Alerts;

/// <summary>Reads alerts. Those about the data and the user's own satellites come first.</summary>
internal static class AlertReader
{
    private const string UserFirst = "satellite_id IS NOT NULL, NOT is_own, raised_utc DESC, id";

    public static List<Alert> Open(CatalogDatabase catalog) => Read(catalog, "cleared_utc IS NULL", UserFirst);

    public static List<Alert> All(CatalogDatabase catalog) => Read(catalog, "1", "id");

    public static List<Alert> OfSatellite(CatalogDatabase catalog, string id) =>
        Read(catalog, "satellite_id = @id", "cleared_utc IS NOT NULL, id DESC", new { id });

    /// <summary>Those that were raised or cleared at a time or after it.</summary>
    public static List<Alert> ChangedSince(CatalogDatabase catalog, DateTime time) =>
        Read(catalog, "coalesce(cleared_utc, raised_utc) >= @since", UserFirst, new { since = SqlText.Seconds(time) });

    /// <summary>Those of which the webhook has still to be told.</summary>
    public static List<Alert> Unsent(CatalogDatabase catalog) =>
        Read(catalog, "id IN (SELECT id FROM alert_log WHERE unsent IS NOT NULL)", UserFirst);

    /// <summary>Notes a delivery. An alert that was cleared meanwhile has still to be sent as cleared.</summary>
    public static void MarkSent(CatalogDatabase catalog, IEnumerable<Alert> alerts) => catalog.Write(() => catalog.Connection.Execute(
        "UPDATE alert_log SET unsent = iif(cleared_utc IS NULL OR @isDone, NULL, 'cleared') WHERE id = @Id",
        alerts.Select(alert => new { alert.Id, isDone = alert.Cleared is not null || alert.IsEvent })));

    public static void ReadRows(CatalogDatabase catalog, bool withCleared, Action<Rows> use) => ReadOnlyQuery.Run(
        catalog, $"SELECT * FROM alerts {(withCleared ? "ORDER BY id" : $"WHERE cleared_utc IS NULL ORDER BY {UserFirst}")}", use);

    private static List<Alert> Read(CatalogDatabase catalog, string filter, string order, object? parameters = null) =>
    [
        .. from row in catalog.Connection.Query<
               (long Id, string Kind, string Raised, string? Cleared, string Message, string? SatelliteId, string? Name, bool IsOwn,
               string Subject)>(
               $"""
               SELECT id, kind, raised_utc, cleared_utc, message, satellite_id, name, is_own, subject FROM alerts
               WHERE {filter} ORDER BY {order}
               """,
               parameters)
           select new Alert(row.Id, SqlText.ToEnum<AlertKind>(row.Kind), SqlText.ToTime(row.Raised), row.Message)
           {
               Cleared = SqlText.ToTimeOrNull(row.Cleared),
               SatelliteId = row.SatelliteId,
               Name = row.Name,
               IsOwn = row.IsOwn,
               Subject = row.Subject,
           },
    ];
}
