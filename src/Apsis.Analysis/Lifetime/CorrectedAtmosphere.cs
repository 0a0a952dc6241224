using Apsis.Analysis.Air;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Lifetime;

/// <summary>
/// NRLMSISE-00 with its density scaled by what the decay of tracked objects says of its bias, and by the cooling since the year 2000.
/// The terms were fitted to rates of decay, and the overall level to measured densities; docs/methods/lifetime.md has the data.
/// </summary>
/// <param name="weather">The activity that it will be asked about, from <see cref="LagDays"/> before the first date.</param>
/// <param name="cooling">The cooling by carbon dioxide.</param>
internal sealed class CorrectedAtmosphere(SpaceWeather weather, Co2Cooling cooling) : ScaledAtmosphere(Plain)
{
    /// <summary>The furthest back that it looks, in days, to the centre of an 81-day mean.</summary>
    public const int LagDays = 200;

    /// <summary>The 81-day mean centred this long before a day is the mean of the days up to it.</summary>
    private const int ShortLagDays = 40;

    /// <summary>The model answers too weakly to the Sun's rotation.</summary>
    private const double Rotation = 0.27;

    /// <summary>
    /// The ultraviolet of an active region outlasts its radio flux, so the air follows the past means more than the centred one.
    /// </summary>
    private const double ShortLag = 0.69, LongLag = 0.11;

    /// <summary>It answers too strongly to storms: by this much for each unit of ln(Ap + 1) above the usual.</summary>
    private const double Storms = -0.076, UsualLogAp = 2.2;

    /// <summary>
    /// Its yearly and half-yearly waves are too shallow. They differ from one cycle to the next, and are taken at half strength.
    /// </summary>
    private const double YearCos = 0.012, YearSin = 0.008, HalfYearCos = -0.018, HalfYearSin = 0.012;

    /// <summary>The model that the correction belongs to.</summary>
    public static AtmosphereModel Plain => Atmospheres.Nrlmsise00;

    private static ReadOnlySpan<double> MeanFluxes => [68, 73, 80, 95, 120, 150, 200];

    /// <summary>
    /// The logarithm of the factor under a steady Sun, in a row for each of <see cref="MeanFluxes"/> and a column for each of
    /// <see cref="HeightProfile.HeightsKm"/>. The model is far too dense at solar minimum, but not in the helium above 700 km. The rise
    /// above 500 km is in part that of Cd, which decay cannot tell from density.
    /// </summary>
    private static ReadOnlySpan<float> Steady =>
    [
        0, -0.65f, -0.58f, -0.62f, -0.62f, -0.40f, -0.17f, -0.02f,
        0, -0.42f, -0.38f, -0.39f, -0.38f, -0.21f, -0.02f, +0.12f,
        0, -0.23f, -0.19f, -0.20f, -0.20f, -0.12f, +0.00f, +0.13f,
        0, -0.15f, -0.13f, -0.11f, -0.07f, -0.04f, +0.06f, +0.17f,
        0, -0.15f, -0.11f, -0.07f, -0.03f, +0.01f, +0.09f, +0.20f,
        0, -0.16f, -0.10f, -0.05f, -0.01f, +0.06f, +0.12f, +0.24f,
        0, -0.30f, -0.28f, -0.24f, -0.17f, -0.10f, +0.04f, +0.18f,
    ];

    /// <summary>
    /// The passing terms grow with height from the base of the thermosphere, as its answer to any heating does. It is 1 at 400 km.
    /// </summary>
    private static ReadOnlySpan<float> Growth => [0, 0.357f, 0.714f, 1.071f, 1.357f, 1.357f, 1.357f, 1.357f];

    protected override HeightProfile Profile(Instant time, in SolarActivity activity)
    {
        double mean = Math.Clamp(activity.F107Mean81, MeanFluxes[0], MeanFluxes[^1]);
        int row = 0;
        while (mean > MeanFluxes[row + 1])
        {
            row++;
        }

        double toNext = (mean - MeanFluxes[row]) / (MeanFluxes[row + 1] - MeanFluxes[row]);
        HeightProfile profile = cooling.Profile(time, mean);
        profile.Add(1 - toNext, Steady[(row * HeightProfile.Count)..]);
        profile.Add(toNext, Steady[((row + 1) * HeightProfile.Count)..]);
        profile.Add(Passing(time, activity), Growth);
        return profile;
    }

    private static double Seasons(Instant time)
    {
        (double sin, double cos) = Math.SinCos(Math.Tau * time.SecondsSinceJ2000 / Instant.SecondsPerYear);
        return YearCos * cos + YearSin * sin + HalfYearCos * (cos * cos - sin * sin) + HalfYearSin * 2 * sin * cos;
    }

    /// <summary>What the changes of activity and the seasons add to the logarithm at 400 km.</summary>
    private double Passing(Instant time, in SolarActivity activity)
    {
        double mean = activity.F107Mean81;
        double Lagged(int days) => MathF.Log((float)(weather.At(time - days * Instant.SecondsPerDay).F107Mean81 / mean));
        return Rotation * MathF.Log((float)(activity.F107 / mean))
            + ShortLag * Lagged(ShortLagDays)
            + LongLag * Lagged(LagDays)
            + Storms * (MathF.Log((float)activity.Ap + 1) - UsualLogAp)
            + Seasons(time);
    }
}
