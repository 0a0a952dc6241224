using System.Text.Json;
using static System.FormattableString;

namespace Apsis.Cli.Tests.Alerts;

/// <summary>Nights on a desk, and the alerts that they leave.</summary>
internal static class Nights
{
    public const string Hostile = "<!channel> <script>alert(1)</script> & [x](http://x.test) @here; a,b\\ é";

    /// <summary>A fleet of one, with a hostile name, that falls some days after 2027-01-01.</summary>
    public static string FallingFleet { get; } =
        $"id,name,epoch,altitude_km,i_deg,cd_area_over_mass_m2_kg\nlow,\"{Hostile}\",2027-01-01,260,51.6,0.02\n";

    public static Outcome Night(this Desk desk, DateTime asOf, params string[] more) =>
        desk.Run(["nightly", "--offline", "--as-of", Invariant($"{asOf:s}"), "--horizon-years", "3", .. more]);

    public static Outcome Night(this Desk desk, string day, params string[] more) =>
        desk.Night(DateTime.Parse(day, System.Globalization.CultureInfo.InvariantCulture), more);

    public static IReadOnlyList<JsonElement> Alerts(this Desk desk, string kind) =>
        desk.Query($"select * from alerts where kind = '{kind}' order by id");
}
