using Apsis.Analysis.Satellites;
using Apsis.Catalog;
using Apsis.Catalog.Satellites;
using Apsis.Dynamics;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Reports.Html;

/// <summary>A satellite's past orbits, as the dots of a chart.</summary>
internal static class ObservedOrbits
{
    private const int MaxDots = 250;

    /// <summary>An even sample of those in a span up to the entry's epoch, newest first.</summary>
    public static List<(Instant Time, MeanElements Orbit)> Read(
        CatalogDatabase catalog, SatelliteEntry entry, TimeSpan history, Averaging averaging)
    {
        List<Orbit> orbits =
            [.. SatelliteReader.Load(catalog, entry, history)
                .Satellite.Orbits.Where(orbit => entry.Epoch - orbit.Epoch.ToUtc() <= history)];
        List<(Instant, MeanElements)> dots = [];
        foreach (Orbit orbit in Enumerable.Reverse(orbits).Where((_, index) => index % (1 + orbits.Count / MaxDots) == 0))
        {
            try
            {
                dots.Add((orbit.Epoch, orbit.ToMean(averaging)));
            }
            catch (DynamicsException)
            {
                // A set on which SGP4 fails has no place on the chart.
            }
        }

        return dots;
    }
}
