namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>
/// A response to ap that is zero at 4, and whose slope falls from 1 there to <paramref name="Slope"/> (Hedin 1987, A23 and A24d).
/// </summary>
internal readonly record struct Saturation(double Rate, double Slope)
{
    public double At(double ap) => Rate == 0 ? ap - 4 : Slope * (ap - 4) + (Slope - 1) * (Math.Exp(-Rate * (ap - 4)) - 1) / Rate;

    public ApHistory At(ApHistory ap) => new(
        At(ap.Now), At(ap.Before3Hours), At(ap.Before6Hours), At(ap.Before9Hours), At(ap.Mean12To33Hours), At(ap.Mean36To57Hours));
}

/// <summary>How one quantity of an MSIS model responds to geomagnetic activity.</summary>
/// <param name="Daily">To the daily Ap.</param>
/// <param name="ThreeHourly">To each three-hourly ap.</param>
/// <param name="Decay">The rate per second at which it forgets those, at a latitude of 45°; zero if it ignores them.</param>
/// <param name="MemoryPerDegree">The relative growth of its memory with each degree nearer the equator.</param>
internal sealed record StormResponse(Saturation Daily, Saturation ThreeHourly, double Decay, double MemoryPerDegree)
{
    /// <summary>The latitude at which <see cref="MemoryPerDegree"/> has no effect.</summary>
    public const double MiddleLatitude = 45;

    /// <summary>The fading mean of a history that <see cref="ThreeHourly"/> has been applied to (Hedin 1987, A24a to A24c).</summary>
    public double Remember(ApHistory saturated, double latitudeDegrees)
    {
        if (Decay == 0)
        {
            return 0;
        }

        double fade = Math.Min(0.99999, Math.Exp(-10800 * Decay / (1 + MemoryPerDegree * (MiddleLatitude - Math.Abs(latitudeDegrees)))));
        double squared = fade * fade, overADay = squared * squared * squared * squared;
        double older = (saturated.Mean12To33Hours + saturated.Mean36To57Hours * overADay) * (1 - overADay) / (1 - fade);
        double sum = saturated.Now
            + fade * (saturated.Before3Hours + fade * (saturated.Before6Hours + fade * (saturated.Before9Hours + fade * older)));
        return sum / (1 + (1 - overADay * overADay * squared * fade) / (1 - fade) * Math.Sqrt(fade));
    }
}
