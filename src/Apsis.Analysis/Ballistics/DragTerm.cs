using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.ElementSets;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Ballistics;

/// <summary>What one element set's B* says: the coefficient with which our atmosphere gives the set's own rate of decay.</summary>
/// <param name="Value">Cd·A/m in m²/kg; negative if the orbit rises.</param>
/// <param name="LossRate">The loss of height in m/s.</param>
/// <param name="RateNoise">The noise of that rate, in m/s.</param>
internal sealed record DragTerm(double Value, double LossRate, double RateNoise)
{
    /// <summary>An element set's drag term is fitted to about this many days of tracking before its epoch.</summary>
    private const double FitSpan = 3 * Instant.SecondsPerDay;

    /// <summary>The B* that a set is given when none was fitted.</summary>
    private const double Placeholder = 1e-4;

    /// <summary>The noise of the rate in m/s on a circular orbit, and what the eccentricity squared adds.</summary>
    private const double CircularNoise = 0.3 / Instant.SecondsPerDay, EccentricNoise = 30 / Instant.SecondsPerDay;

    /// <summary>A decay of fewer times its noise than this needs the prior's help.</summary>
    private const double ClearSignal = 5;

    /// <summary>A few days of the density model's error; and for a slow decay, not knowing which days.</summary>
    private const double DensityError = 0.16, TimingError = 0.28;

    /// <summary>
    /// A light scrap is tracked poorly, pushed by sunlight, and turns its area to the flow differently from month to month.
    /// </summary>
    private const double ScrapError = 0.3, LightCoefficient = 0.1;

    public bool IsClear => Math.Abs(LossRate) > ClearSignal * RateNoise;

    /// <summary>The error of the value from the noise of the rate, in m²/kg.</summary>
    public double Noise => RateNoise * Value / LossRate;

    /// <summary>The rest of its error, as the standard deviation of its logarithm.</summary>
    public double RelativeError
    {
        get
        {
            double slow = TimingError * SeasonalStorms.Share(Math.Abs(LossRate));
            double light = ScrapError * Math.Abs(Value) / (Math.Abs(Value) + LightCoefficient);
            return Math.Sqrt(DensityError * DensityError + slow * slow + light * light);
        }
    }

    public double Uncertainty => double.Hypot(RelativeError, RateNoise / LossRate);

    /// <summary>Null if the set has no fitted drag term, or there is no air to match it with.</summary>
    public static DragTerm? Of(Tle set, in MeanElements orbit, AveragedPropagator propagator, ForceModel forces)
    {
        if (set.BStar == 0 || (Math.Abs(set.BStar / Placeholder - 1) < 1e-9 && orbit.Eccentricity > 0.1))
        {
            return null;
        }

        double lossRate = -new Sgp4(set).DecayRate;
        double value = -lossRate / propagator.DecayRate(orbit, new Spacecraft(1, 0), set.Epoch - FitSpan, FitSpan);
        value /= SeasonalStorms.DensityRatio(forces, orbit, set.Epoch, FitSpan, Math.Abs(lossRate));
        double noise = CircularNoise + EccentricNoise * orbit.Eccentricity * orbit.Eccentricity;
        return double.IsFinite(value) && value / lossRate > 0 ? new(value, lossRate, noise) : null;
    }
}
