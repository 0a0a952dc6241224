using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Solar;

/// <summary>Converts between flux as observed at the Earth, which heats the air, and flux adjusted to one astronomical unit.</summary>
internal static class SolarDistance
{
    private const double AnomalisticYearDays = 365.259636;
    private const int TableLength = 365;

    private static readonly int TableStart = new DateOnly(2020, 1, 1).DayNumber;
    private static readonly double[] Table =
        [.. Enumerable.Range(TableStart, TableLength + 2).Select(day => ObservedOverAdjusted(DateOnly.FromDayNumber(day)))];

    /// <summary><see cref="ObservedOverAdjusted"/> for a day number, from one year's table: within 0.0005 from 1900 to 2300.</summary>
    public static double Tabulated(int dayNumber)
    {
        double years = (dayNumber - TableStart) * (1 / AnomalisticYearDays);
        return Table[(int)((years - Math.Floor(years)) * AnomalisticYearDays + 0.5)];
    }

    /// <summary>Observed over adjusted flux at Penticton's noon, 20:00 UTC: from 0.967 in July to 1.034 in January.</summary>
    public static double ObservedOverAdjusted(DateOnly day)
    {
        Instant noon = Instant.FromUtc(day) + 20 * 3600;
        return Sun.AstronomicalUnit * Sun.AstronomicalUnit / Sun.InEcliptic(noon, new DelaunayArguments(noon)).LengthSquared;
    }
}
