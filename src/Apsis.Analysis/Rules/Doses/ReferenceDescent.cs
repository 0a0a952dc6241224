using Apsis.Analysis.Lifetime;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Rules.Doses;

/// <summary>A part of a descent, spent near one height.</summary>
/// <param name="Height">Where it meets most of its drag, in metres.</param>
/// <param name="From">When it began.</param>
/// <param name="To">When it ended.</param>
/// <param name="Repeats">How many times the dose of that span it takes.</param>
internal readonly record struct DescentStage(double Height, Instant From, Instant To, double Repeats = 1);

/// <summary>One descent that was propagated in full, cut into the stages along which other cases are carried.</summary>
/// <param name="Stages">From the top down; none if it is down at once.</param>
/// <param name="ComesDown">Whether it was followed to its end. If not, its last stage is an estimate of the rest.</param>
internal sealed record ReferenceDescent(IReadOnlyList<DescentStage> Stages, bool ComesDown)
{
    /// <summary>The metres of height that a stage spans.</summary>
    private const double StageDepth = 30e3;

    /// <summary>The last stage holds at least this share of the life.</summary>
    private const double LastShare = 0.04;

    /// <summary>An orbit that loses nothing is given this many times the span that it was followed for.</summary>
    private const double MaxRepeats = 1e9;

    /// <summary>
    /// Where drag is met: so many metres higher over the flattened poles, and so many scale heights above an eccentric orbit's perigee.
    /// Both were fitted to full propagations of random orbits.
    /// </summary>
    private const double PolarOffset = 13e3, EccentricShare = 0.85;

    /// <summary>A life of more years than this is far beyond every limit, and is always followed in long steps.</summary>
    private const double LongLifeYears = 45;

    /// <summary>A long step over a usual one. It moves a lifetime by under 1%.</summary>
    private const double LongSteps = 2.5;

    private const double SolarCycleSeconds = 11 * Instant.SecondsPerYear;

    public static ReferenceDescent Follow(DescentCase start, AveragedPropagator propagator, bool inLongSteps)
    {
        double span = start.Horizon - start.Epoch;
        double scalesPerSecond =
            -propagator.DecayRate(start.Orbit, start.Craft, start.Epoch, SolarCycleSeconds) / DecayScale.Of(start.Orbit);
        bool isLong = scalesPerSecond * LongLifeYears * Instant.SecondsPerYear < 1;
        if (isLong && start.PlainlyOutlives(propagator))
        {
            return new([new(HeightOf(start.Orbit), start.Epoch, start.Horizon, 1 + Remainder(scalesPerSecond * span))], ComesDown: false);
        }

        var descent = Descent.Follow(start, isLong || inLongSteps ? propagator.WithSteps(LongSteps) : propagator);
        List<DescentStage> stages = Cut(descent.Points, start.Orbit.Inclination, descent.Reentry ?? start.Horizon);
        if (descent.Reentry is null)
        {
            double loss = start.Orbit.SemiMajorAxis - descent.Last.SemiMajorAxis;
            stages.Add(new(stages[^1].Height, start.Epoch, start.Horizon, Remainder(loss / DecayScale.Of(descent.Last))));
        }

        return new(stages, descent.Reentry is not null);
    }

    /// <summary>The height at which the table's air answers to the Sun as an orbit's decay does.</summary>
    public static double HeightOf(in MeanElements orbit) => HeightOf(orbit.PerigeeHeight, orbit.ApogeeHeight, orbit.Inclination);

    /// <summary>The life that is left over the life that is spent, after losing so many scale heights of an exponential air.</summary>
    private static double Remainder(double scalesLost) => 1 / Math.Max(Math.Exp(Math.Min(scalesLost, 20)) - 1, 1 / MaxRepeats);

    private static List<DescentStage> Cut(IReadOnlyList<CurvePoint> points, double inclination, Instant end)
    {
        double HeightOf(CurvePoint point) => ReferenceDescent.HeightOf(point.PerigeeHeight, point.ApogeeHeight, inclination);
        List<DescentStage> stages = [];
        Instant from = points[0].Time, lastCut = end + LastShare * (from - end);
        double height = HeightOf(points[0]), top = height, heightSeconds = 0;
        for (int index = 1; index < points.Count; index++)
        {
            (Instant time, double next) = (points[index].Time, HeightOf(points[index]));
            heightSeconds += (time - points[index - 1].Time) * (height + next) / 2;
            height = next;
            if (height < top - StageDepth && time < lastCut)
            {
                stages.Add(new(heightSeconds / (time - from), from, time));
                (from, top, heightSeconds) = (time, height, 0);
            }
        }

        if (end > from)
        {
            stages.Add(new(points[^1].Time > from ? heightSeconds / (points[^1].Time - from) : height, from, end));
        }

        return stages;
    }

    private static double HeightOf(double perigee, double apogee, double inclination)
    {
        double sin = Math.Sin(inclination);
        return perigee + PolarOffset * sin * sin + Math.Min((apogee - perigee) / 2, EccentricShare * RealPath.ScaleHeight(perigee));
    }
}
