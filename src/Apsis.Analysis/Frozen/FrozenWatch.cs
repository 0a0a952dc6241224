using Apsis.Analysis.Ballistics;
using Apsis.Dynamics;
using Apsis.Dynamics.Theories.LongPeriod;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Frozen;

/// <summary>How a satellite stands to its frozen point. Elements are mean ones about the equator of date, in metres and radians.</summary>
public sealed record FrozenWatch
{
    internal FrozenWatch(SlowOrbit orbit, Prediction prediction, BallisticEstimate ballistic) =>
        (Orbit, Prediction, Ballistic) = (orbit, prediction, ballistic);

    /// <summary>The epoch of the latest orbit.</summary>
    public Instant Epoch => Orbit.Time;

    /// <summary>The eccentricity at the epoch.</summary>
    public double Eccentricity => Orbit.Eccentricity.Magnitude;

    /// <summary>The argument of perigee at the epoch.</summary>
    public double PerigeeArgument => Angle.Positive(Orbit.Eccentricity.Phase);

    /// <summary>The nearest frozen point of the orbit's size and inclination; null if they have none.</summary>
    public FrozenPoint? Point => Prediction.Point;

    /// <summary>The distance from that point in the plane of the eccentricity vector.</summary>
    public double? Distance => (Orbit.Eccentricity - Point?.Vector)?.Magnitude;

    /// <summary>Whether the point is stable, and so near that heights repeat within 2 km or the perigee stays within 10°.</summary>
    public bool IsFrozen => FrozenCriterion.Of(Orbit, Point) <= 1;

    /// <summary>The range of the eccentricity over the prediction.</summary>
    public (double Least, double Most) EccentricityRange => Prediction.EccentricityRange!.Value;

    /// <summary>The range of the argument of perigee over the prediction; null if it goes all the way round.</summary>
    public (double Least, double Most)? PerigeeRange => Prediction.PerigeeRange;

    /// <summary>The range of the height above the chosen latitude, decay aside; null if the orbit never gets there.</summary>
    public double? HeightVariation { get; internal init; }

    /// <summary>When the control box is first left: the epoch if the orbit is outside already, null if it stays inside.</summary>
    public Instant? BoxExit => Prediction.BoxExit;

    /// <summary>The burns that return to the frozen point and restore the height, in firing order; null if out of reach.</summary>
    public IReadOnlyList<Burn>? Burns => Schedule?.Burns.Select(timed => timed.Burn).ToArray();

    /// <summary>When to make each of the <see cref="Burns"/>.</summary>
    public IReadOnlyList<Instant>? BurnTimes => Schedule?.Burns.Select(timed => timed.Time).ToArray();

    /// <summary>The m/s a year that hold the height and the control box; null if there are no burns to plan.</summary>
    public double? YearlyDeltaV => Budget?.Total;

    /// <summary>Its 5th and 95th percentiles over the solar futures; null unless the watch began from a starting state.</summary>
    public (double P05, double P95)? YearlyDeltaVWindow { get; internal init; }

    /// <summary>What was assumed, or could not be done.</summary>
    public string? Message { get; internal init; }

    internal SlowOrbit Orbit { get; }

    internal ControlBox Box { get; init; } = ControlBox.Default;

    internal BurnSchedule? Schedule { get; init; }

    internal YearlyBudget? Budget { get; init; }

    internal Prediction Prediction { get; }

    internal BallisticEstimate Ballistic { get; }

    internal IReadOnlyList<SlowOrbit> Observed { get; init; } = [];

    internal IReadOnlyList<Prediction> Comparison { get; init; } = [];

    internal int OrbitsUsed { get; init; }

    internal double TargetSemiMajorAxis { get; init; }

    /// <summary>Whether it is the night's brief watch.</summary>
    internal bool IsBrief { get; init; }
}
