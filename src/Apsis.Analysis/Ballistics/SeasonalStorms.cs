using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Ballistics;

/// <summary>
/// A slow decay takes longer to measure than a storm or a lull lasts, so its element set's drag term stands for the usual geomagnetic
/// activity of the season more than for that of the last days. Set against the decay that followed, sets from a lull are too high.
/// </summary>
internal static class SeasonalStorms
{
    private const int SeasonDays = 81;

    /// <summary>The loss of height in m/s at which the last days and the season count alike.</summary>
    private const double EvenRate = 100 / Instant.SecondsPerDay;

    /// <summary>How far a drag term stands for the season, from 0 to 1, at a loss of height in m/s.</summary>
    public static double Share(double lossRate) => EvenRate / (EvenRate + lossRate);

    /// <summary>
    /// The density that a drag term stands for, over the density of the <paramref name="span"/> seconds before its epoch.
    /// </summary>
    public static double DensityRatio(ForceModel forces, in MeanElements orbit, Instant epoch, double span, double lossRate)
    {
        double ApBefore(double days) => forces.Weather.At(epoch - days * Instant.SecondsPerDay).Ap;
        double usual = Enumerable.Range(0, SeasonDays).Average(day => ApBefore(day));
        double recent = Enumerable.Range(0, 6).Average(part => Math.Sqrt(1 + ApBefore((part + 0.5) / 6 * span / Instant.SecondsPerDay)));

        // Storms heat the poles most, so a middle latitude stands for the orbit.
        var place = new Geodetic(0.65 * Math.Sin(orbit.Inclination), 0, Math.Max(100e3, orbit.PerigeeHeight));
        DensitySampler sampler = forces.Atmosphere.CreateSampler();
        SolarActivity activity = forces.Weather.At(epoch);
        double Density(double ap) => sampler.At(epoch, place, activity with { Ap = ap }).Density;
        double ratio = Density(usual) / Density(recent * recent - 1);
        return double.IsFinite(ratio) ? Math.Pow(ratio, Share(lossRate)) : 1;
    }
}
