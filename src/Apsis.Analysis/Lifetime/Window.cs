using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Lifetime;

/// <summary>
/// The 5th, 50th and 95th percentiles of the time of re-entry, in seconds from the epoch. Beyond the horizon they are infinite.
/// </summary>
internal readonly record struct Window(double P05, double Median, double P95)
{
    /// <summary>The standard normal deviate that has one chance in twenty of being exceeded.</summary>
    public const double EdgeDeviate = 1.6448536269514722;

    public static double Seconds(Instant? reentry, Instant epoch) => reentry - epoch ?? double.PositiveInfinity;

    public static Window At(double seconds) => new(seconds, seconds, seconds);

    /// <summary>The percentiles of equally likely lifetimes, which it sorts.</summary>
    public static Window Of(double[] lifetimes)
    {
        Array.Sort(lifetimes);
        double Percentile(double share)
        {
            double place = Math.Clamp(share * lifetimes.Length - 0.5, 0, lifetimes.Length - 1);
            double below = lifetimes[(int)place], above = lifetimes[(int)Math.Ceiling(place)];
            return double.IsFinite(above) ? below + (above - below) * (place % 1) : above;
        }

        return new(Percentile(0.05), Percentile(0.5), Percentile(0.95));
    }

    /// <summary>The window with another median, widened to hold it if need be.</summary>
    public Window Around(double median) => new(Math.Min(P05, median), median, Math.Max(P95, median));

    public Window Holding(double seconds) => new(Math.Min(P05, seconds), Median, Math.Max(P95, seconds));

    public Window Times(double factor) => new(factor * P05, factor * Median, factor * P95);
}
