using Apsis.Analysis.Ballistics;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Lifetime;

/// <summary>How wrong the drag of a forecast may be even if the Sun is known, as the standard deviation of its logarithm.</summary>
internal static class ModelError
{
    /// <summary>The density model's absolute error. A fitted coefficient absorbs it; a stated one does not.</summary>
    private const double Absolute = 0.15;

    /// <summary>What changes between the fit and the fall: the model's passing errors, and the body's attitude.</summary>
    private const double Passing = 0.05;

    /// <summary>What changes from one part of a solar cycle to another, and so builds up over <see cref="DriftYears"/>.</summary>
    private const double Drift = 0.12, DriftYears = 4;

    /// <summary>The coefficient's own uncertainty and the model's together, for a life of so many seconds.</summary>
    public static double Of(BallisticEstimate ballistic, double seconds)
    {
        double drift = Drift * Math.Min(1, seconds / (DriftYears * Instant.SecondsPerYear));
        double model = ballistic.Source is BallisticSource.History or BallisticSource.ElementSet ? double.Hypot(Passing, drift) : Absolute;
        return double.Hypot(ballistic.Uncertainty, model);
    }
}
