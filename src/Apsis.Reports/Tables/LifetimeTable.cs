using System.Globalization;
using Apsis.Catalog;

namespace Apsis.Reports.Tables;

/// <summary>The columns of <c>lifetime_results</c> that a person wants on a terminal, rounded to what they are worth.</summary>
internal static class LifetimeTable
{
    public static Rows ForPeople(Rows results)
    {
        var columns = results.Columns.Index().ToDictionary(column => column.Item, column => column.Index);
        return new(
            ["satellite_id", "name", "outcome", "reentry_utc", "lifetime_days", "cd_a_m", "ballistic", "message"],
            results.Values.Select(row =>
            {
                object? Of(string column) => row[columns[column]];
                return (IReadOnlyList<object?>)
                [
                    Of("satellite_id"), Of("name"), Of("outcome"), (Of("reentry_utc") as string)?[..16].Replace('T', ' '),
                    Rounded(Of("lifetime_days"), "F1"), Rounded(Of("cd_area_over_mass_m2_kg"), "G3"), Of("ballistic_source"), Of("message"),
                ];
            }));
    }

    private static decimal? Rounded(object? value, string format) =>
        value is double number ? decimal.Parse(number.ToString(format, CultureInfo.InvariantCulture), NumberStyles.Float, CultureInfo.InvariantCulture) : null;
}
