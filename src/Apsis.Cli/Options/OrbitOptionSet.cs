using System.CommandLine;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Apsis.Ingest;
using Apsis.Ingest.Orbits;
using Apsis.Ingest.Text;

namespace Apsis.Cli.Options;

/// <summary>
/// One satellite typed as options. Each is a column of the satellites CSV with hyphens for underscores, and is read as that is.
/// </summary>
internal static class OrbitOptionSet
{
    private const string DefaultId = "typed";

    private static readonly Dictionary<string, Option<string>> ByColumn = new (string Column, string Value, string Description)[]
    {
        ("perigee_km", "N", "One orbit without a file: its perigee's height above the equatorial radius."),
        ("apogee_km", "N", "Its apogee's height."),
        ("a_km", "N", "Or its semi-major axis,"),
        ("e", "N", "and its eccentricity."),
        ("i_deg", "N", "Its inclination."),
        ("raan_deg", "N", "Its node. Default: 0."),
        ("argp_deg", "N", "Its argument of perigee. Default: 0."),
        ("mean_anomaly_deg", "N", "Its mean anomaly. Default: 0."),
        ("elements", "osculating|mean", "What kind these elements are. Default: osculating."),
        ("epoch", "DATE", "When they hold. Default: the start of the as-of day."),
        ("mass_kg", "N", "Its mass."),
        ("area_m2", "N", "Its mean cross-section."),
        ("cd", "N", "Its drag coefficient. Default: 2.2."),
        ("cr", "N", "Its radiation coefficient. Default: 1.3."),
        ("cd_area_over_mass_m2_kg", "N", "Its Cd·A/m, in place of mass, area and Cd."),
        ("cr_area_over_mass_m2_kg", "N", "Its Cr·A/m."),
        ("id", "TEXT", $"The id that its results go under. Default: {DefaultId}."),
        ("name", "TEXT", "Its name."),
    }.ToDictionary(field => field.Column, field => Define.Value(OptionFor(field.Column), field.Value, field.Description, text => text));

    public static IEnumerable<Symbol> Symbols => ByColumn.Values;

    /// <summary>The satellite, or null if none of the options was typed. It always has an orbit.</summary>
    public static TypedSatellite? Read(Invocation invocation)
    {
        Dictionary<string, string> typed = ByColumn.Where(field => invocation.Get(field.Value) is not null)
            .ToDictionary(field => field.Key, field => invocation.Get(field.Value)!);
        if (typed.Count == 0)
        {
            return null;
        }

        string today = SqlText.Of(DateOnly.FromDateTime(invocation.Get(ModelOptionSet.AsOf)?.Time ?? invocation.Terminal.Now));
        bool epochAssumed = typed.TryAdd("epoch", today);
        typed.TryAdd("id", DefaultId);
        try
        {
            TypedSatellite satellite = TypedSatellites.Read(new TypedFields(typed));
            if (satellite.Orbit is null)
            {
                throw new UsageException(
                    $"{OptionFor(typed.Keys.First())} describes a typed orbit, which needs --perigee-km, --apogee-km and --i-deg. "
                    + "For other satellites, use a satellites CSV.");
            }

            if (epochAssumed)
            {
                invocation.Terminal.Tell($"No --epoch was given: the orbit starts on {today}.");
            }

            return satellite;
        }
        catch (BadRecordException mistake)
        {
            // The message names columns; the user typed options.
            throw new UsageException(string.Join(' ', mistake.Message.Split(' ').Select(
                (word, index) => (word.Contains('_') || index == 0) && word.TrimEnd('.', ',') is var column && ByColumn.ContainsKey(column)
                    ? OptionFor(column) + word[column.Length..]
                    : word)));
        }
    }

    private static string OptionFor(string column) => "--" + column.Replace('_', '-');

    private sealed class TypedFields(Dictionary<string, string> typed) : NamedFields
    {
        public override string Text(string name) => typed.GetValueOrDefault(name, "").Trim();
    }
}
