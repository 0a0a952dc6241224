using System.Globalization;
using System.Text.RegularExpressions;
using Apsis.Analysis.Rules;
using Apsis.Catalog;
using static System.FormattableString;
using static Apsis.Reports.Tables.Rounding;

namespace Apsis.Reports.Tables;

/// <summary>
/// The rows of <c>compliance_results</c> as a person wants them on a terminal: a narrow table, and its notes said once below.
/// </summary>
internal static partial class ComplianceTable
{
    private const int MaxNamed = 5;

    public static void Write(TextWriter output, Rows results)
    {
        Dictionary<string, object?>[] rows = [.. results.Values.Select(row => results.Columns.Zip(row).ToDictionary())];
        TextTable.Write(output, new(
            ["satellite_id", "rule", "verdict", "years", "limit", "from", "probability", "to meet it"],
            rows.Select(row => (IReadOnlyList<object?>)
            [
                row["satellite_id"], row["rule"], row["verdict"],
                Rounded(row["lifetime_years"], "F1"), Rounded(row["limit_years"], "F1"),
                (row["start_utc"] as string)?[..10], Rounded(row["probability"], "F2"), Remedy(row),
            ])));
        RiskTable.Write(output, rows);

        string[] notes = [.. Notes(rows).Select(TextTable.Printable)];
        output.Write(notes.Length > 0 ? $"\n{string.Join('\n', notes)}\n" : "");
        output.Flush();
    }

    public static string[] SentencesOf(string? message) => string.IsNullOrEmpty(message) ? [] : Sentences().Split(message);

    /// <summary>Each sentence of the messages once, after the satellites and the rules that it is about, unless that is all.</summary>
    private static IEnumerable<string> Notes(Dictionary<string, object?>[] rows)
    {
        var bySentence =
            from row in rows
            from sentence in SentencesOf($"{row["message"]} {row["risk_message"]}".Trim())
            group row by sentence;
        foreach (var note in bySentence)
        {
            string about = string.Join("; ", new[] { Named(note, "satellite_id"), Named(note, "rule") }.OfType<string>());
            yield return about == "" ? note.Key : $"{about}: {note.Key}";
        }

        string? Named(IEnumerable<Dictionary<string, object?>> some, string column)
        {
            object?[] named = [.. some.Select(row => row[column]).Distinct()];
            string more = named.Length > MaxNamed ? Invariant($" and {named.Length - MaxNamed} more") : "";
            return named.Length == rows.DistinctBy(row => row[column]).Count() ? null : string.Join(", ", named.Take(MaxNamed)) + more;
        }
    }

    /// <summary>What would meet a rule, in words; empty if nothing is needed or nothing will do.</summary>
    public static string Remedy(RuleResult result) => Remedy(result.Burn, result.LeastRaise, result.Drag);

    private static string Remedy(Dictionary<string, object?> row)
    {
        double? Number(string column) => row[column] as double?;
        DisposalBurn? burn = (Number("disposal_perigee_km"), Number("disposal_delta_v_m_s")) is (double perigee, double deltaV)
            ? new(1000 * perigee, deltaV, Number("disposal_propellant_kg"))
            : null;
        RequiredDrag? drag = Number("least_cd_area_over_mass_m2_kg") is { } ratio ? new(ratio, Number("least_area_m2")) : null;
        return Remedy(burn, 1000 * Number("least_raise_km"), drag);
    }

    /// <summary>Rounded towards safety, so that the figures as they are shown still meet the limit.</summary>
    private static string Remedy(DisposalBurn? burn, double? raise, RequiredDrag? drag)
    {
        string propellant = burn?.Propellant is { } kilograms ? $", {RoundedUp(kilograms)} kg" : "";
        string? byBurn = burn is not var (perigee, deltaV, _) ? null
            : raise is { } metres
                ? Invariant($"{Math.Ceiling(Math.Round(metres) / 1000)} km above GEO ({RoundedUp(deltaV)} m/s{propellant})")
            : Invariant($"perigee {Math.Floor(perigee / 1000)} km ({Math.Ceiling(deltaV)} m/s{propellant})");
        string? byDrag = drag is not var (ratio, area) ? null
            : area is { } known ? $"area {RoundedUp(known)} m²"
            : $"Cd·A/m {RoundedUp(ratio)} m²/kg";
        return string.Join(" or ", new[] { byBurn, byDrag }.OfType<string>());
    }

    private static string RoundedUp(double value)
    {
        double unit = value > 0 ? Math.Pow(10, Math.Floor(Math.Log10(value)) - 2) : 1;
        return (Math.Ceiling(value / unit) * unit).ToString("0.########", CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(@"(?<=\.) (?=[A-Z])")]
    private static partial Regex Sentences();
}
