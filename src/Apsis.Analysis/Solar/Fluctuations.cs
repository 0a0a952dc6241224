namespace Apsis.Analysis.Solar;

/// <summary>A random departure that forgets itself: a first-order autoregression by the day.</summary>
/// <param name="Spread">Its standard deviation in the long run, on <see cref="LogActivity"/>'s scale.</param>
/// <param name="Days">The time in which its memory falls by a factor of e.</param>
internal readonly record struct MarkovProcess(double Spread, double Days)
{
    public double Variance => Spread * Spread;

    /// <summary>The part of it that is left after a day.</summary>
    public double Kept => Math.Exp(-1 / Days);

    /// <summary>The standard deviation of what a day adds.</summary>
    public double Kick => Spread * Math.Sqrt(1 - Kept * Kept);
}

/// <summary>
/// How an index departs from its <see cref="Trend"/>: as the sum of four wanders. docs/methods/solar.md says how they were fitted.
/// </summary>
/// <param name="Drift">The error of the trend itself.</param>
/// <param name="Episodes">Spells of some months above or below it.</param>
/// <param name="Rotation">The two phases of a wave with the period of the Sun's rotation.</param>
/// <param name="Passing">Active regions that come and go; storms.</param>
internal sealed record Fluctuations(MarkovProcess Drift, MarkovProcess Episodes, MarkovProcess Rotation, MarkovProcess Passing)
{
    public const double RotationDays = 27;

    /// <summary>A flux of 115.</summary>
    private const double MiddlingLevel = 4;

    private const double MinDriftGain = 0.3;

    public static Fluctuations OfFlux { get; } = new(new(0.3, 730), new(0.13, 100), new(0.22, 40), new(0.2, 18)) { Saturation = 0.45 };

    public static Fluctuations OfAp { get; } = new(new(0.27, 1200), new(0.17, 40), new(0.26, 120), new(0.6, 1.2)) { Skew = 0.14 };

    /// <summary>The variance of all that a 13-month mean smooths away.</summary>
    public double FastVariance => Episodes.Variance + Rotation.Variance + Passing.Variance;

    /// <summary>How much less the drift counts for each unit of level above <see cref="MiddlingLevel"/>.</summary>
    public double Saturation { get; init; }

    /// <summary>How much of the square of the passing wander is added to it. Great storms are commoner than a normal tail allows.</summary>
    public double Skew { get; init; }

    /// <summary>What the skew adds to the logarithm of the mean, and so has to be taken off again: a Gaussian integral.</summary>
    public double SkewBias
    {
        get
        {
            double narrowing = 1 - 2 * Skew * Passing.Variance;
            return (Passing.Variance * (1 / narrowing - 1) - Math.Log(narrowing)) / 2;
        }
    }

    /// <summary>The factor on the drift at a level. A strong Sun's excess flux varies in a smaller ratio than a weak one's.</summary>
    public double DriftGain(double level) => Math.Clamp(1 - Saturation * (level - MiddlingLevel), MinDriftGain, 1);
}
