using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Satellites;
using Apsis.Dynamics;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;
using MathNet.Numerics.Statistics;

namespace Apsis.Analysis.Lifetime;

/// <summary>
/// How far a high orbit's earlier element sets lie from its newest one, carried back to their epochs. That holds the noise of the sets,
/// a newest set that is off, and forces that are wrong.
/// </summary>
internal static class PerigeeScatter
{
    private const double Span = 180 * Instant.SecondsPerDay;

    /// <summary>Sets closer than this were fitted to much the same tracking.</summary>
    private const double MinSpacing = 8 * Instant.SecondsPerDay;

    private const int MinSets = 4;

    /// <summary>The share of a normal distribution that is within one standard deviation. A quantile ignores stray sets.</summary>
    private const double OneSigma = 0.68;

    /// <summary>The standard deviation of the perigee's height in metres, or null if there are too few sets to tell.</summary>
    public static double? Of(StartingState start)
    {
        List<Orbit> sets = [];
        foreach (Orbit orbit in start.Satellite.Orbits.Reverse().TakeWhile(orbit => start.Epoch - orbit.Epoch <= Span))
        {
            if (orbit.ElementSet is not null && (sets.Count == 0 ? start.Epoch : sets[^1].Epoch) - orbit.Epoch >= MinSpacing)
            {
                sets.Add(orbit);
            }
        }

        if (sets.Count < MinSets)
        {
            return null;
        }

        try
        {
            var propagator = new AveragedPropagator(start.Environment.PastForces(start.Satellite, start.IsDensityCorrected));
            double[] misses =
            [
                .. propagator.Propagate(start.MeanOrbit, start.Epoch, start.Craft, sets.Select(set => set.Epoch), reentryHeight: 0)
                    .Zip(sets, (back, set) => Math.Abs(back.Elements.PerigeeHeight - set.ToMean(start.Averaging).PerigeeHeight)),
            ];
            return misses.Length < MinSets ? null : misses.Quantile(OneSigma);
        }
        catch (DynamicsException)
        {
            // SGP4 fails on one of the sets, or the orbit is too near the Moon to be carried back.
            return null;
        }
    }
}
