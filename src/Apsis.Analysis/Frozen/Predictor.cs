using System.Numerics;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Theories.LongPeriod;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Frozen;

/// <summary>
/// Follows one satellite's eccentricity vector in a theory. The theory gives nodes some days apart, and the arcs between them are
/// filled in with J2's turn about the frozen point.
/// </summary>
/// <param name="Theory">The theory.</param>
/// <param name="Craft">The satellite's surface properties.</param>
/// <param name="Centre">The frozen point, or zero if there is none.</param>
/// <param name="Turn">The angle in radians that the perigee or the node may turn between two nodes.</param>
internal sealed record Predictor(LongPeriodTheory Theory, Spacecraft Craft, Complex Centre, double Turn)
{
    /// <summary>The points of the path from one node to the next.</summary>
    public const int PointsPerNode = 8;

    /// <summary>The turn in a second that is assumed of a slower orbit, which keeps up with the Sun and the Moon.</summary>
    private const double SlowestRate = 0.05 / Instant.SecondsPerDay;

    /// <summary>The path from an orbit, that one included, forward or back to a time. It ends early if the satellite re-enters.</summary>
    public IEnumerable<SlowOrbit> Path(SlowOrbit start, Instant end)
    {
        (double perigeeRate, double nodeRate) = Theory.Turning(start);
        double span = end - start.Time, fastest = Math.Max(SlowestRate, Math.Max(Math.Abs(perigeeRate), Math.Abs(nodeRate)));
        int count = (int)Math.Ceiling(Math.Abs(span) * fastest / Turn);
        IEnumerable<Instant> times = Enumerable.Range(1, count).Select(index => index == count ? end : start.Time + span * index / count);
        SlowOrbit last = start;
        yield return start;
        foreach (SlowOrbit next in Theory.Evolve(start, Craft, times))
        {
            // In the frame that turns with J2 the motion is slow, and a straight line will do.
            double turn = Theory.Turning(last).Perigee * (next.Time - last.Time);
            Complex from = last.Eccentricity - Centre, to = (next.Eccentricity - Centre) * Complex.FromPolarCoordinates(1, -turn);
            for (int point = 1; point < PointsPerNode; point++)
            {
                double share = (double)point / PointsPerNode;
                Complex offset = (from + share * (to - from)) * Complex.FromPolarCoordinates(1, share * turn);
                yield return last.Toward(next, share) with { Eccentricity = Centre + offset };
            }

            yield return last = next;
        }
    }
}
