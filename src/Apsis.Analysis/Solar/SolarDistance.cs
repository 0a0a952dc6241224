using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Solar;

/// <summary>Converts between flux as observed at the Earth, which heats the air, and flux adjusted to one astronomical unit.</summary>
internal static class SolarDistance
{
    /// <summary>Observed over adjusted flux at Penticton's noon, 20:00 UTC: from 0.967 in July to 1.034 in January.</summary>
    public static double ObservedOverAdjusted(DateOnly day)
    {
        Instant noon = Instant.FromUtc(day) + 20 * 3600;
        return Sun.AstronomicalUnit * Sun.AstronomicalUnit / Sun.InEcliptic(noon, new DelaunayArguments(noon)).LengthSquared;
    }
}
