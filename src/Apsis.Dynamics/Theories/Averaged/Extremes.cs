using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>
/// The least and the greatest distance from the Earth's centre along a propagated path. Its long steps miss the Moon's monthly wave
/// and the variation within a revolution, so the most extreme stretches are gone over again in short steps. One thread owns it.
/// </summary>
internal sealed class Extremes(ForceModel forces, Averaging averaging, Spacecraft craft, IReadOnlyList<Waypoint> path)
{
    /// <summary>The troughs of the perigee that are looked at. The smoothed path's lowest is not always the real path's.</summary>
    private const int Troughs = 3;

    /// <summary>Half of the longest step, and a week more for the Moon's wave to reach its trough.</summary>
    private const double Reach = 27 * Instant.SecondsPerDay;

    /// <summary>A stretch is not followed below this height, where the orbit ends within days.</summary>
    private const double LowestPerigee = 100e3;

    /// <summary>GM/r³ of the Moon and of the Sun, in 1/s².</summary>
    private const double LunarTide = 8.6e-14, SolarTide = 4.0e-14;

    /// <summary>In metres.</summary>
    public double LeastRadius() => -Outermost(side: -1, Troughs);

    /// <summary>In metres.</summary>
    public double GreatestRadius() => Outermost(side: 1, candidates: 1);

    /// <summary>The apogee radius on side 1, and the negative of the perigee radius on side −1.</summary>
    private static double Apsis(in MeanOrbit orbit, int side) => orbit.A * (side + orbit.E);

    private double Outermost(int side, int candidates)
    {
        var turns = new PriorityQueue<int, double>();
        double before = double.NegativeInfinity, now = Apsis(path[0].Orbit, side);
        for (int index = 0; index < path.Count; index++)
        {
            double next = index + 1 < path.Count ? Apsis(path[index + 1].Orbit, side) : double.NegativeInfinity;
            if (now >= before && now >= next)
            {
                turns.Enqueue(index, -now);
            }

            (before, now) = (now, next);
        }

        return Enumerable.Range(0, Math.Min(candidates, turns.Count)).Max(_ => Around(path[turns.Dequeue()], side));
    }

    private double Around(in Waypoint point, int side)
    {
        if (point.Smoothing == Smoothing.None)
        {
            return Apsis(point.Orbit, side);
        }

        MeanOrbit start = LunarWave.Restore(point, forces), outermost = start;
        if (HighOrbit.IsHigh(start.A))
        {
            Instant first = point.Time - Reach > path[0].Time ? point.Time - Reach : path[0].Time;
            Instant last = point.Time + Reach < path[^1].Time ? point.Time + Reach : path[^1].Time;
            foreach (Instant end in (ReadOnlySpan<Instant>)[first, last])
            {
                var stepper = new Stepper(forces, craft, averaging, stepScale: 1, start, point.Time);
                while (stepper.Time != end && stepper.Orbit.PerigeeHeight > LowestPerigee)
                {
                    stepper.Step(end);
                    outermost = Apsis(stepper.Orbit, side) > Apsis(outermost, side) ? stepper.Orbit : outermost;
                }
            }
        }

        return Apsis(outermost, side) + WithinRevolution(outermost, point.Time, side);
    }

    /// <summary>
    /// How much further out the real apsis is than the mean one. J2's part is exact. The tides of the Sun and the Moon bend a circle
    /// by about their strength over the mean motion squared, and an eccentric orbit's perigee by far less.
    /// </summary>
    private double WithinRevolution(in MeanOrbit orbit, Instant time, int side)
    {
        var ellipse = new Ellipse(orbit, averaging.Gm);
        var real = new RealPath(ellipse, ellipse.Axes.Apply(Precession.MeanPole(time)), averaging.Oblateness.K2);
        double tides = (forces.Has(Perturbations.Moon) ? LunarTide : 0) + (forces.Has(Perturbations.Sun) ? SolarTide : 0);
        double radius = Math.Abs(Apsis(orbit, side));
        return side * real.OffsetAt(cosTrueAnomaly: -side) + tides * radius * radius * radius * radius / averaging.Gm;
    }
}
