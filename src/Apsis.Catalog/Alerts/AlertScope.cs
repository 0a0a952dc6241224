using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Alerts;

/// <summary>Where and when a night looks for the causes of alerts.</summary>
/// <param name="Catalog">The catalog, with the night's results in it.</param>
/// <param name="AsOf">The night's time.</param>
/// <param name="IsEveryone">Whether every satellite raises every kind, and not only the user's own.</param>
internal sealed record AlertScope(CatalogDatabase Catalog, DateTime AsOf, bool IsEveryone)
{
    /// <summary>A view of the satellites that are watched, with the column <c>id</c>.</summary>
    public string Satellites => IsEveryone ? "standing_satellites" : "own_satellites";

    /// <summary>The days from the night to a time; negative if it is past.</summary>
    public double DaysTo(string time) => (SqlText.ToTime(time) - AsOf).TotalDays;

    public IEnumerable<T> Query<T>(string sql) => Catalog.Connection.Query<T>(sql, new { asOf = SqlText.Seconds(AsOf) });

    public static string Day(string time) => time[.."yyyy-mm-dd".Length];

    public static string Minute(string time) => time[.."yyyy-mm-ddThh:mm".Length].Replace('T', ' ');

    /// <summary>"today", "in 1 day", "3 days ago".</summary>
    public static string Relative(double days) => (int)Math.Round(days) switch
    {
        0 => "today",
        1 => "in 1 day",
        -1 => "1 day ago",
        > 0 and int ahead => FormattableString.Invariant($"in {ahead} days"),
        int past => FormattableString.Invariant($"{-past} days ago"),
    };
}
