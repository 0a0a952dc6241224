using Apsis.Dynamics;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;
using static System.FormattableString;

namespace Apsis.Analysis.Ballistics;

/// <summary>How an orbit differs from an earlier one, beyond what the Earth's flattening does.</summary>
/// <param name="From">The earlier orbit.</param>
/// <param name="Days">The time between them.</param>
/// <param name="Rise">The change of the semi-major axis in metres.</param>
/// <param name="Stretch">The size of the change of the eccentricity, as metres of perigee height.</param>
/// <param name="Tilt">The size of the change of the inclination, in radians.</param>
/// <param name="Turn">The angle in radians between the planes that is due to the node, less the error of its predicted drift.</param>
internal readonly record struct OrbitChange(TrackPoint From, double Days, double Rise, double Stretch, double Tilt, double Turn)
{
    /// <summary>A change is judged against the fastest of so many before it.</summary>
    public const int ChangesRemembered = 5;

    /// <summary>Smaller changes are never questioned: they are common, and move a lifetime by a few percent.</summary>
    private const double FreeRise = 2e3, FreeStretch = 5e3, FreeTilt = 0.1 * Angle.Degree, FreeTurn = 0.5 * Angle.Degree;

    /// <summary>The semi-major axis of an eccentric orbit is known less well, by these metres for an eccentricity of 1.</summary>
    private const double EccentricRise = 30e3;

    /// <summary>
    /// In a great storm a day's change may be this many times faster than those before it. Over a week that averages out.
    /// </summary>
    private const double DailySurge = 5;

    /// <summary>Between sets of the same day the change is mostly noise, and no rate.</summary>
    private const double ShortestDays = 0.5;

    /// <summary>The share of the node's drift by which its prediction may be off.</summary>
    private const double DriftError = 0.03;

    /// <summary>After a longer gap, any size and shape and any node are possible.</summary>
    private const double LongGapDays = 30;

    /// <summary>The change of size and shape alone. A change of plane is no reason to expect another.</summary>
    public OrbitChange InPlane => this with { Tilt = 0, Turn = 0 };

    public double RisePerDay => Rise / Math.Max(Days, ShortestDays);

    public bool IsNegligible => IsUsual([]);

    public static OrbitChange Between(in TrackPoint from, in TrackPoint to, Averaging averaging)
    {
        double drift = 0.5 * (from.Drift(averaging).Node + to.Drift(averaging).Node) * (to.Time - from.Time);
        double miss = Math.Abs(Angle.Signed(to.Set.Node - from.Set.Node - drift)) - DriftError * Math.Abs(drift);
        return new(
            from,
            Math.Abs(to.DaysAfter(from)),
            Rise: to.SemiMajorAxis - from.SemiMajorAxis,
            Stretch: from.SemiMajorAxis * Math.Abs(to.Eccentricity - from.Eccentricity),
            Tilt: Math.Abs(to.Inclination - from.Inclination),
            Turn: Math.Max(0, miss) * Math.Sin(from.Inclination));
    }

    /// <summary>Whether it is in keeping with the changes before it, which are given oldest first.</summary>
    public bool IsUsual(List<OrbitChange> earlier)
    {
        double lunisolar = From.LunisolarRate * Days * Instant.SecondsPerDay;
        if (Tilt > FreeTilt + lunisolar + Foreseen(earlier, change => change.Tilt))
        {
            return false;
        }

        double free = FreeRise + EccentricRise * From.Eccentricity;
        double freeStretch = FreeStretch + Math.Abs(Rise) + lunisolar * From.SemiMajorAxis * From.Eccentricity;
        return Days > LongGapDays
            || (Turn <= FreeTurn + lunisolar + Foreseen(earlier, change => change.Turn)
                && Rise <= free + Foreseen(earlier, change => change.Rise)
                && -Rise <= free + Accelerated(Foreseen(earlier, change => -change.Rise))
                && Stretch <= freeStretch + Foreseen(earlier, change => change.Stretch));
    }

    /// <summary>What is most striking about it, as a clause.</summary>
    public string Describe()
    {
        double plane = double.Hypot(Tilt, Turn);
        return plane > FreeTurn ? Invariant($"its plane is {plane / Angle.Degree:F1}° off")
            : Stretch > FreeStretch + Math.Abs(Rise) ? Invariant($"its eccentricity is {Stretch / From.SemiMajorAxis:G2} off")
            : Math.Abs(Rise) > FreeRise ? Invariant($"it is {Math.Abs(Rise) / 1000:F1} km {(Rise > 0 ? "higher" : "lower")}")
            : Invariant($"its plane is {plane / Angle.Degree:F2}° off");
    }

    private double Foreseen(List<OrbitChange> earlier, Func<OrbitChange, double> part)
    {
        double most = 0;
        for (int index = Math.Max(0, earlier.Count - ChangesRemembered); index < earlier.Count; index++)
        {
            most = Math.Max(most, part(earlier[index]) * Math.Max(Days, ShortestDays) / Math.Max(earlier[index].Days, ShortestDays));
        }

        return most * (1 + (DailySurge - 1) / Math.Sqrt(Math.Max(1, Days)));
    }

    /// <summary>The loss of height in an exponential atmosphere, from the loss at a steady rate.</summary>
    private double Accelerated(double loss) =>
        loss < From.DecayScale ? -From.DecayScale * Math.Log(1 - loss / From.DecayScale) : double.PositiveInfinity;
}
