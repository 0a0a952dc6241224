using System.CommandLine;

namespace Apsis.Cli.Options;

/// <summary>
/// One satellite typed as options. Each is a column of the satellites CSV with hyphens for underscores, and is read as that is.
/// </summary>
internal static class OrbitOptionSet
{
    private static readonly Dictionary<string, Option<string>> ByColumn = new (string Column, string Value, string Description)[]
    {
        ("altitude_km", "N", "One orbit without a file: the mean height of a circular one."),
        ("perigee_km", "N", "Or its perigee's height above the equatorial radius."),
        ("apogee_km", "N", "Its apogee's height."),
        ("a_km", "N", "Or its semi-major axis,"),
        ("e", "N", "and its eccentricity."),
        ("i_deg", "N", "Its inclination."),
        ("ltan", "HH:MM", "The mean local time at its ascending node. Without --i-deg, it is sun-synchronous."),
        ("raan_deg", "N", "Or its node. Default: 0."),
        ("argp_deg", "N", "Its argument of perigee. Default: 0."),
        ("mean_anomaly_deg", "N", "Its mean anomaly. Default: 0."),
        ("elements", "osculating|mean", "What kind these elements are. Default: osculating, but mean with --altitude-km."),
        ("epoch", "DATE", "When they hold. Default: the start of the as-of day."),
        ("mass_kg", "N", "Its mass."),
        ("area_m2", "N", "Its mean cross-section."),
        ("shape", "KIND", "Or its shape: sphere, plate, box, cylinder or panels."),
        ("length_m", "N", "The shape's length, along x,"),
        ("width_m", "N", "its width,"),
        ("height_m", "N", "its height,"),
        ("diameter_m", "N", "or its diameter."),
        ("panels", "LIST", "Each panel's area and normal, and on a box its centre: '0.16 0 0 1' or '0.3x0.2 0 0 1 at 0 0.2 0.05'."),
        ("attitude", "tumbling|fixed", "Default: tumbling, unless an angle is given."),
        ("yaw_deg", "N", "Its direction of flight, from x towards y,"),
        ("pitch_deg", "N", "and then towards z."),
        ("cd", "N", "Its drag coefficient. Default: 2.2."),
        ("cr", "N", "Its radiation coefficient. Default: 1.3."),
        ("cd_area_over_mass_m2_kg", "N", "Its Cd·A/m, in place of mass, area and Cd."),
        ("cr_area_over_mass_m2_kg", "N", "Its Cr·A/m."),
        ("casualty_area_m2", "N", "The casualty area of what survives its re-entry."),
        ("fragments", "LIST", "Or each surviving fragment's mean cross-section in m², or its shape: '0.02 / 4 x sphere 0.05'."),
        ("id", "TEXT", "The id that its results go under. Default: typed."),
        ("name", "TEXT", "Its name."),
    }.ToDictionary(field => field.Column, field => Define.Value(OptionFor(field.Column), field.Value, field.Description, text => text));

    public static IEnumerable<Symbol> Symbols => ByColumn.Values;

    /// <summary>The typed values by column, or null if there is none.</summary>
    public static Dictionary<string, string>? Read(Invocation invocation)
    {
        Dictionary<string, string> typed = ByColumn.Where(field => invocation.Get(field.Value) is not null)
            .ToDictionary(field => field.Key, field => invocation.Get(field.Value)!);
        return typed.Count > 0 ? typed : null;
    }

    private static string OptionFor(string column) => "--" + column.Replace('_', '-');
}
