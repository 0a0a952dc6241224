using Apsis.Catalog;
using static Apsis.Reports.Frozen.FrozenRow;

namespace Apsis.Reports.Frozen;

/// <summary>Designs as a person wants them on a terminal: a line for each of several, or all about one.</summary>
internal static class DesignTable
{
    private static readonly (string Column, string Format)[] Brief =
        [("a_km", "F4"), ("i_deg", "F5"), ("frozen_e", "F9"), ("frozen_argp_deg", "F0"), ("period_days", "F1")];

    private static readonly (string Column, string Format)[] Motion = [("nodal_period_s", "F3"), ("raan_rate_deg_day", "F6")];

    private static readonly (string Column, string Format)[] Injection =
    [
        ("inject_a_km", "F5"), ("inject_e", "F9"), ("inject_i_deg", "F6"), ("inject_raan_deg", "F6"), ("inject_argp_deg", "F6"),
        ("inject_mean_anomaly_deg", "F6"),
    ];

    public static Rows ForPeople(Rows designs) => All(designs) switch
    {
        [var only] => Listing(
        [
            ("theory", only["theory"]), .. Items(only, [.. Brief, .. Motion]),
            ("inject_utc", (only["inject_utc"] as string)?.Replace(".000000", "", StringComparison.Ordinal)), .. Items(only, Injection),
            ("message", only["message"]),
        ]),
        var rows => Table(rows, [("theory", row => row["theory"]), .. Brief.Select(Column), ("message", row => row["message"])]),
    };

    private static IEnumerable<(string, object?)> Items(FrozenRow row, (string Column, string Format)[] items) =>
        items.Select(item => (item.Column, (object?)row.Number(item.Column, item.Format)));

    private static (string, Func<FrozenRow, object?>) Column((string Column, string Format) item) =>
        (item.Column, row => row.Number(item.Column, item.Format));
}
