using static System.FormattableString;
using static Apsis.Catalog.Alerts.AlertScope;

namespace Apsis.Catalog.Alerts;

/// <summary>The causes of alerts in the night's inputs: data that has stopped arriving, and storms that are forecast.</summary>
internal static class DataSignals
{
    /// <summary>For what is published every day.</summary>
    public const int StaleDays = 5;

    /// <summary>A single object can go a week without an element set.</summary>
    public const int StaleObjectDays = 14;

    /// <summary>Among this many tracked objects, one has a new element set every day.</summary>
    private const int ManyObjects = 50;

    /// <summary>An alert is cleared once the age is under this share of its limit.</summary>
    private const double FreshShare = 0.6;

    private const int StormLeadDays = 3;

    /// <summary>NOAA's daily Ap of a minor and of a major storm, each with the perigee below which it is told.</summary>
    private static readonly (double Ap, double PerigeeKm)[] Storms = [(30, 350), (50, 500)];

    /// <summary>A series that the catalog never had is a default, which the run's notes tell of.</summary>
    public static IEnumerable<Signal> Stale(AlertScope scope)
    {
        string? LastDay(string isObserved) => scope.Query<string?>(
            $"SELECT date FROM daily_indices WHERE date <= date(@asOf) AND {isObserved} ORDER BY date DESC LIMIT 1").FirstOrDefault();
        List<(string Id, string Epoch, bool IsOwn)> tracked =
        [
            .. scope.Query<(string, string, bool)>("""
                SELECT * FROM (
                    SELECT s.id, (SELECT max(epoch_utc) FROM element_sets WHERE satellite_id = s.id AND epoch_utc < @asOf) AS epoch,
                           s.id IN (SELECT id FROM own_satellites)
                    FROM satellites s WHERE coalesce(s.decay_date >= date(@asOf), 1))
                WHERE epoch IS NOT NULL
                """),
        ];
        string? newestSet = tracked.Select(row => row.Epoch).Order(StringComparer.Ordinal).LastOrDefault();
        Signal? sets =
            Aged(scope, null, "element_sets", "element set", newestSet, tracked.Count > ManyObjects ? StaleDays : StaleObjectDays);
        IEnumerable<Signal?> own = tracked.Where(row => row.IsOwn)
            .Select(row => Aged(scope, row.Id, "element_sets", "element set", row.Epoch, StaleObjectDays))
            .Select(signal => signal is not null && sets is { Raises: true } ? signal with { Raises = false } : signal);
        Signal?[] series =
        [
            Aged(scope, null, "f107", "F10.7", LastDay("f107_observed_sfu IS NOT NULL AND f107_quality <> 'filled'"), StaleDays),
            Aged(scope, null, "ap", "Ap", LastDay("ap IS NOT NULL AND ap_quality <> 'filled'"), StaleDays),
        ];
        return series.Append(sets).Concat(own).OfType<Signal>();
    }

    public static IEnumerable<Signal> StormsAhead(AlertScope scope)
    {
        (string? day, double ap) = scope.Query<(string?, double)>($"""
            SELECT date, ap FROM solar_forecast_values
            WHERE date BETWEEN date(@asOf) AND date(@asOf, '{StormLeadDays} days') AND ap IS NOT NULL AND forecast_id = (
                SELECT c.id FROM solar_forecasts c JOIN source_files f ON f.id = c.file_id
                WHERE f.stands AND f.kind = 'published' AND c.resolution = 'day' AND c.issued_utc < @asOf AND c.end_date > date(@asOf)
                ORDER BY c.issued_utc DESC, f.load_order DESC LIMIT 1)
            ORDER BY ap DESC, date LIMIT 1
            """).FirstOrDefault();
        if (day is null || ap < Storms[0].Ap)
        {
            return [];
        }

        double highest = Storms.Last(storm => ap >= storm.Ap).PerigeeKm;
        return
            from row in scope.Query<(string Id, double PerigeeKm)>($"""
                SELECT r.satellite_id, r.perigee_km FROM {scope.Satellites} o CROSS JOIN lifetime_current r ON r.satellite_id = o.id
                WHERE r.perigee_km IS NOT NULL AND r.epoch_utc <= @asOf
                """)
            where row.PerigeeKm < highest
            select new Signal(
                AlertKind.Storm,
                row.Id,
                Invariant($"A geomagnetic storm (Ap {ap:0}) is forecast for {day}. At {row.PerigeeKm:0} km, expect more drag."));
    }

    private static Signal? Aged(AlertScope scope, string? id, string subject, string what, string? last, double limitDays)
    {
        double age = last is null ? 0 : Math.Floor(-scope.DaysTo(last));
        string remedy = id is null ? "See 'apsis status'." : "Check that it is still tracked and downloaded.";
        return last is null || age < FreshShare * limitDays
            ? null
            : new(AlertKind.StaleData, id, Invariant($"The newest {what} is of {Day(last)}, {age} days old. {remedy}"))
            {
                Subject = subject,
                Raises = age > limitDays,
            };
    }
}
