using static System.FormattableString;

namespace Apsis.Cli.Tests.Thrust;

/// <summary>Made-up element sets of exactly polar orbits, whose nodes stand still. The desk's clock is in December 2026.</summary>
internal static class PolarSets
{
    private const string Header = "OBJECT_NAME,OBJECT_ID,NORAD_CAT_ID,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,"
        + "RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,BSTAR\n";

    /// <summary>A set of a day in December 2026, at about a mean height. Day 0 is 30 November.</summary>
    public static string Set(int number, string name, int day, double heightKm, double nodeDeg = 10, double bStar = 4e-4)
    {
        double revolutionsPerDay = Math.Sqrt(398600.8 / Math.Pow(6378.135 + heightKm, 3)) * 86400 / Math.Tau;
        DateTime epoch = new DateTime(2026, 11, 30, 6, 0, 0).AddDays(day);
        return Invariant($"{name},,{number},{epoch:s},{revolutionsPerDay:F8},0.0002,90,{nodeDeg},20,30,{bStar}\n");
    }

    public static string File(params IEnumerable<string> sets) => Header + string.Concat(sets);
}
