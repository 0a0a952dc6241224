using System.Numerics;
using Apsis.Dynamics;
using Apsis.Dynamics.Theories.LongPeriod;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Frozen;

/// <summary>
/// Keeps a near-circular orbit frozen. A tangential burn Δv at an angle u from the node adds 2Δv/v to Δa/a, and 2Δv/v·exp iu to the
/// eccentricity vector. Two burns half a turn apart therefore reach any Δa and Δe for v/2·max(|Δa/a|, |Δe|), and none do it for less.
/// </summary>
internal static class OrbitMaintenance
{
    /// <summary>The largest eccentricity, before or after, and the largest Δa/a for which burns are planned.</summary>
    public const double Reach = 0.05;

    /// <summary>A burn below this many m/s, which is worth 20 cm of height, is left out.</summary>
    private const double SmallestBurn = 1e-4;

    /// <summary>The burns to a size and an eccentricity vector, in the order of firing; null if the change is out of reach.</summary>
    public static IReadOnlyList<Burn>? Plan(SlowOrbit orbit, double targetA, Complex target, double gm)
    {
        if (Math.Max(Math.Abs(targetA / orbit.A - 1), Math.Max(orbit.Eccentricity.Magnitude, target.Magnitude)) > Reach)
        {
            return null;
        }

        // The linear plan is aimed again by what it misses on a Kepler orbit, which gains more than a digit a round.
        (double rise, Complex shift, double speed) = (0, 0, Math.Sqrt(gm / orbit.A));
        Burn[] burns = [];
        for (int round = 0; round < 8; round++)
        {
            SlowOrbit reached = burns.Aggregate(orbit, (before, burn) => After(before, burn, gm));
            (rise, shift) = (rise + (targetA - reached.A) / orbit.A, shift + target - reached.Eccentricity);
            burns =
            [
                new(speed / 4 * (rise + shift.Magnitude), Angle.Positive(shift.Phase)),
                new(speed / 4 * (rise - shift.Magnitude), Angle.Positive(shift.Phase + Math.PI)),
            ];
        }

        return [.. burns.Where(burn => Math.Abs(burn.DeltaV) >= SmallestBurn)];
    }

    /// <summary>
    /// The Δv a year that makes up for drag and, each time that the box is left, returns to the frozen point. The burns that restore the
    /// height can be placed to correct the eccentricity too, so the larger of the two needs is the cost. The orbit is put back at least
    /// every month, so that drag acts at the height that is held. Null if it cannot last that long.
    /// </summary>
    public static YearlyBudget? Budget(Predictor predictor, SlowOrbit held, FrozenPoint point, ControlBox box, Instant end)
    {
        const double Month = 30 * Instant.SecondsPerDay, DeepestFall = 1000;
        (SlowOrbit orbit, double fallen, double strayed) = (held, 0, 0);
        while (orbit.Time < end)
        {
            // The orbit is left alone for at least a day, however small the box.
            Instant limit = orbit.Time + Month < end ? orbit.Time + Month : end, earliest = orbit.Time + Instant.SecondsPerDay;
            SlowOrbit from = orbit;
            bool left = false;
            foreach (SlowOrbit reached in predictor.Path(from, limit))
            {
                (orbit, left) = (reached, reached.Time >= earliest && !box.Holds(reached.Eccentricity, point));
                if (left || held.A - reached.A > DeepestFall)
                {
                    break;
                }
            }

            if (orbit.Time == from.Time)
            {
                return null;
            }

            fallen += (held.A - orbit.A) / held.A;
            strayed += left ? (orbit.Eccentricity - point.Vector).Magnitude : 0;
            orbit = orbit with { A = held.A, Eccentricity = left ? point.Vector : orbit.Eccentricity };
        }

        double perYear = 0.5 * Math.Sqrt(predictor.Theory.Field.Gm / held.A) * Instant.SecondsPerYear / (end - held.Time);
        return new(perYear * fallen, perYear * strayed);
    }

    /// <summary>The orbit after a burn, exactly. In units of GM/h the velocity is i·(1 + w), with w counted from the radius.</summary>
    private static SlowOrbit After(SlowOrbit orbit, Burn burn, double gm)
    {
        Complex radial = Complex.FromPolarCoordinates(1, burn.LatitudeArgument), local = 1 + orbit.Eccentricity / radial;
        double p = orbit.A * (1 - Math.Pow(orbit.Eccentricity.Magnitude, 2));
        double gain = Math.Pow(1 + burn.DeltaV / (Math.Sqrt(gm / p) * local.Magnitude), 2);
        Complex eccentricity = (gain * local - 1) * radial;
        return orbit with { A = gain * p / (1 - Math.Pow(eccentricity.Magnitude, 2)), Eccentricity = eccentricity };
    }
}
