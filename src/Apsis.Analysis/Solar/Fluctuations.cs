namespace Apsis.Analysis.Solar;

/// <summary>A random departure that forgets itself: a first-order autoregression by the day.</summary>
/// <param name="Spread">Its standard deviation in the long run, on <see cref="Level"/>'s scale.</param>
/// <param name="Days">The time in which its memory falls by a factor of e.</param>
internal readonly record struct Wander(double Spread, double Days)
{
    public double Variance => Spread * Spread;

    /// <summary>The part of it that is left after a day.</summary>
    public double Kept => Math.Exp(-1 / Days);

    /// <summary>The standard deviation of what a day adds.</summary>
    public double Kick => Spread * Math.Sqrt(1 - Kept * Kept);
}

/// <summary>How an index departs from its <see cref="Trend"/>: as the sum of four wanders. docs/solar.md says how they were fitted.</summary>
/// <param name="Drift">The error of the trend itself.</param>
/// <param name="Episodes">Spells of some months above or below it.</param>
/// <param name="Rotation">The two phases of a wave with the period of the Sun's rotation.</param>
/// <param name="Passing">Active regions that come and go; storms.</param>
internal sealed record Fluctuations(Wander Drift, Wander Episodes, Wander Rotation, Wander Passing)
{
    public const double RotationDays = 27;

    public static Fluctuations OfFlux { get; } = new(new(0.3, 1200), new(0.13, 90), new(0.14, 30), new(0.1, 8));

    public static Fluctuations OfAp { get; } = new(new(0.2, 1000), new(0.15, 60), new(0.2, 100), new(0.6, 1.3));

    /// <summary>The variance of all that a 13-month mean smooths away.</summary>
    public double FastVariance => Episodes.Variance + Rotation.Variance + Passing.Variance;
}
