using System.Globalization;
using System.Text.RegularExpressions;
using Apsis.Catalog;

namespace Apsis.Reports.Tables;

/// <summary>The rows of <c>compliance_results</c> as a person wants them on a terminal: a narrow table, and its notes said once below.</summary>
internal static partial class ComplianceTable
{
    private const int MostNamed = 5;

    public static void Write(TextWriter output, Rows results)
    {
        Dictionary<string, object?>[] rows = [.. results.Values.Select(row => results.Columns.Zip(row).ToDictionary())];
        TextTable.Write(output, new(
            ["satellite_id", "rule", "verdict", "years", "limit", "from", "probability", "to meet it"],
            rows.Select(row => (IReadOnlyList<object?>)
            [
                row["satellite_id"], row["rule"], row["verdict"], Rounded(row["lifetime_years"], 1), Rounded(row["limit_years"], 1),
                (row["start_utc"] as string)?[..10], Rounded(row["probability"], 2), Remedy(row),
            ])));

        var notes = rows.SelectMany(row => Sentences().Split(row["message"] as string ?? "").Where(note => note != "").Select(note => (note, row)));
        foreach ((int index, var note) in notes.GroupBy(pair => pair.note, pair => pair.row).Index())
        {
            string[] about = [.. new[] { Named("satellite_id"), Named("rule") }.Where(names => names != "")];
            output.Write($"{(index == 0 ? "\n" : "")}{TextTable.Printable(about.Length == 0 ? note.Key : $"{string.Join("; ", about)}: {note.Key}")}\n");

            // Nothing, if the note holds for every one.
            string Named(string column)
            {
                object?[] named = [.. note.Select(row => row[column]).Distinct()];
                string more = named.Length > MostNamed ? FormattableString.Invariant($" and {named.Length - MostNamed} more") : "";
                return named.Length == rows.DistinctBy(row => row[column]).Count() ? "" : string.Join(", ", named.Take(MostNamed)) + more;
            }
        }

        output.Flush();
    }

    /// <summary>Rounded towards safety, so that the figures as they are shown still meet the limit.</summary>
    private static string Remedy(Dictionary<string, object?> row)
    {
        string? burn = (row["disposal_perigee_km"], row["disposal_delta_v_m_s"]) is (double perigee, double deltaV)
            ? FormattableString.Invariant($"perigee {Math.Floor(perigee)} km ({Math.Ceiling(deltaV)} m/s)")
            : null;
        string? drag = row["least_area_m2"] is double area ? $"area {RoundedUp(area)} m²"
            : row["least_cd_area_over_mass_m2_kg"] is double ratio ? $"Cd·A/m {RoundedUp(ratio)} m²/kg"
            : null;
        return string.Join(" or ", new[] { burn, drag }.OfType<string>());
    }

    private static string RoundedUp(double value)
    {
        double unit = value > 0 ? Math.Pow(10, Math.Floor(Math.Log10(value)) - 2) : 1;
        return (Math.Ceiling(value / unit) * unit).ToString("0.########", CultureInfo.InvariantCulture);
    }

    private static decimal? Rounded(object? value, int places) =>
        value is double number ? decimal.Parse(number.ToString($"F{places}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) : null;

    [GeneratedRegex(@"(?<=\.) (?=[A-Z])")]
    private static partial Regex Sentences();
}
