using System.Numerics;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Theories.LongPeriod;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Frozen;

/// <summary>
/// Averages the noise out of the latest element set's eccentricity vector. The set is carried back through its history; what the earlier
/// sets differ by is turned forward to the epoch, and the mean of that is the correction. It stops where a burn shows.
/// </summary>
internal static class EccentricityEstimate
{
    public const double Span = 10 * Instant.SecondsPerDay;

    /// <summary>The age at which a set's weight has fallen to 1/e.</summary>
    private const double Memory = 3 * Instant.SecondsPerDay;

    /// <summary>A set that differs by more than this from the later ones is from before a burn of 0.04 m/s or more, or is wrong.</summary>
    private const double LargestJump = 1e-5;

    /// <summary>The latest orbit with its eccentricity vector corrected, and the number of orbits that went into that.</summary>
    public static (SlowOrbit Orbit, int Used) From(IReadOnlyList<SlowOrbit> history, LongPeriodTheory theory, Spacecraft craft)
    {
        // Sets of one day are fitted to much the same tracking, and say no more than one does.
        SlowOrbit latest = history[^1];
        List<SlowOrbit> earlier =
        [
            .. history.Reverse().TakeWhile(orbit => latest.Time - orbit.Time < Span)
                .DistinctBy(orbit => Math.Round((latest.Time - orbit.Time) / Instant.SecondsPerDay)).Skip(1),
        ];
        (Complex sum, double weights, int used) = (0, 1, 1);
        double rate = theory.Turning(latest).Perigee;
        foreach ((SlowOrbit seen, SlowOrbit model) in earlier.Zip(theory.Evolve(latest, craft, earlier.Select(orbit => orbit.Time))))
        {
            double age = latest.Time - seen.Time, weight = Math.Exp(-age / Memory);
            Complex miss = (seen.Eccentricity - model.Eccentricity) * Complex.FromPolarCoordinates(1, rate * age);
            if ((miss - sum / weights).Magnitude > LargestJump)
            {
                break;
            }

            sum += weight * miss;
            weights += weight;
            used++;
        }

        return (latest with { Eccentricity = latest.Eccentricity + sum / weights }, used);
    }
}
