using System.Globalization;

namespace Apsis.Reports.Tables;

/// <summary>The risks in rows of <c>compliance_results</c>, one line for each satellite.</summary>
internal static class RiskTable
{
    private static readonly (string Heading, string Column)[] Figures =
    [
        ("collision, 10 cm", "collision_probability_10cm"),
        ("working satellites", "working_satellites_probability"),
        ("collision, 1 cm", "collision_probability_1cm"),
        ("casualties", "expected_casualties"),
    ];

    /// <summary>Writes nothing if no risk was assessed, which the notes then say.</summary>
    public static void Write(TextWriter output, IReadOnlyList<Dictionary<string, object?>> rows)
    {
        if (!rows.Any(row => Figures.Any(figure => row[figure.Column] is double)))
        {
            return;
        }

        output.Write('\n');
        TextTable.Write(output, new(
            ["satellite_id", .. Figures.Select(figure => figure.Heading)],
            rows.DistinctBy(row => row["satellite_id"])
                .Select(row => (IReadOnlyList<object?>)[row["satellite_id"], .. Figures.Select(figure => Shown(row[figure.Column]))])));
    }

    private static string Shown(object? value) => value switch
    {
        0.0 => "0",
        double number => number.ToString("0.00e0", CultureInfo.InvariantCulture),
        _ => "not assessed",
    };
}
