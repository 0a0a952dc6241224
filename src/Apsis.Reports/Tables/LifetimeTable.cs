using Apsis.Catalog;
using static Apsis.Reports.Tables.Rounding;

namespace Apsis.Reports.Tables;

/// <summary>The columns of <c>lifetime_results</c> that a person wants on a terminal, rounded to what they are worth.</summary>
internal static class LifetimeTable
{
    public static Rows ForPeople(Rows results)
    {
        var columns = results.Columns.Index().ToDictionary(column => column.Item, column => column.Index);
        return new(
            ["id", "name", "reentry_utc", "earliest_5%", "latest_95%", "days", "cd_a_m", "ballistic", "message"],
            results.Values.Select(row =>
            {
                object? Of(string column) => row[columns[column]];

                // The hour is worth showing only when the fall is days away.
                int length = Of("lifetime_days") is < 10.0 ? "yyyy-mm-ddThh:mm".Length : "yyyy-mm-dd".Length;
                string? Date(string column) => (Of(column) as string)?[..length].Replace('T', ' ');
                string? open = Of("reentry_p05_utc") is null ? null : "beyond_horizon";
                return (IReadOnlyList<object?>)
                [
                    Of("satellite_id"), Of("name"), Date("reentry_utc") ?? Of("outcome"),
                    Date("reentry_p05_utc"), Date("reentry_p95_utc") ?? open,
                    Rounded(Of("lifetime_days"), "F1"), Rounded(Of("cd_area_over_mass_m2_kg"), "G3"),
                    Of("ballistic_source"), Of("message"),
                ];
            }));
    }
}
