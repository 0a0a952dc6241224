using Apsis.Analysis.Satellites;
using Apsis.Dynamics;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;
using MathNet.Numerics.Statistics;

namespace Apsis.Analysis.Ballistics;

/// <summary>A satellite's semi-major axis against time, cleared of stray element sets, and cut into arcs at its manoeuvres.</summary>
internal sealed class ElementHistory
{
    /// <summary>Sets closer than this were fitted to much the same tracking.</summary>
    private const double MinSpacing = 0.7 * Instant.SecondsPerDay;

    private const double ShortestArc = 5 * Instant.SecondsPerDay;
    private const double LongestArc = 45 * Instant.SecondsPerDay;

    /// <summary>Metres. Even the best tracked orbits wander by this much, with the tesseral terms that SGP4 lacks.</summary>
    private const double MinNoise = 2;

    /// <summary>A change of more than this many times the noise is real.</summary>
    private const double Significant = 6;

    private readonly AveragedPropagator propagator;
    private readonly double leastLoss;
    private readonly List<(Instant Time, MeanElements Orbit)> points = [];

    /// <summary>
    /// Takes the element sets among the orbits from <paramref name="from"/> on. Those on which SGP4 fails are passed over.
    /// </summary>
    public ElementHistory(IReadOnlyList<Orbit> orbits, Instant from, AveragedPropagator propagator)
    {
        this.propagator = propagator;
        foreach (Orbit orbit in orbits.Reverse().Where(orbit => orbit.ElementSet is not null && orbit.Epoch >= from))
        {
            if ((points.Count == 0 || points[^1].Time - orbit.Epoch >= MinSpacing) && MeanOf(orbit) is { } mean)
            {
                points.Add((orbit.Epoch, mean));
            }
        }

        points.Reverse();
        Noise = MeasureNoise();
        points = [.. points.Where((_, index) => !IsStray(index))];

        // Burns pass for noise, though a satellite that makes them is large and well tracked; and only short arcs fit between them.
        bool burns = Enumerable.Range(0, points.Count).Skip(1).Count(RisesTo) > 1 && points[^1].Orbit.Eccentricity < 0.005;
        Noise = burns ? Math.Min(Noise, 2 * MinNoise) : Noise;
        leastLoss = (burns ? 2 : 5) * Significant * Noise;
    }

    /// <summary>The scatter of one set's semi-major axis, in metres.</summary>
    public double Noise { get; }

    /// <summary>
    /// The arcs, newest first. Each is long enough for its loss to stand clear of the noise, unless a boost cuts it short.
    /// </summary>
    public IEnumerable<DecayArc> Arcs()
    {
        double guess = BallisticEstimator.DefaultDragAreaOverMass;
        for (int end = points.Count - 1, start; end > 0; end = start)
        {
            bool boost = RisesTo(end);
            start = end - 1;
            while (start > 0 && RisesTo(start) == boost && (boost || !IsLongEnough(start, end)))
            {
                start--;
            }

            if (Measure(start, end, guess) is { } arc)
            {
                guess = Math.Clamp(arc.Coefficient, 1e-3, 10);
                yield return arc with { IsBoost = boost };
            }
        }
    }

    private MeanElements? MeanOf(Orbit orbit)
    {
        try
        {
            return orbit.ToMean(propagator.Averaging);
        }
        catch (DynamicsException)
        {
            return null;
        }
    }

    private double Size(int index) => points[index].Orbit.SemiMajorAxis;

    private bool RisesTo(int index) => Size(index) - Size(index - 1) > Significant * Noise;

    private bool IsLongEnough(int start, int end) => points[end].Time - points[start].Time is var span
        && (span >= LongestArc || (span >= ShortestArc && Size(start) - Size(end) > leastLoss));

    /// <summary>
    /// From how far each set lies off the line between its neighbours. Real changes of density bend the line too, so this takes the
    /// quietest quarter, and no more than an orbit of its shape can have.
    /// </summary>
    private double MeasureNoise()
    {
        // In units of the noise, for even spacing: the normal quartile 0.32, times √1.5.
        const double LowerQuartileOfMiss = 0.39;
        if (points.Count == 0)
        {
            return MinNoise;
        }

        // The noise of eccentric orbits, which are seen less often and fitted less well, runs to hundreds of metres.
        double most = 15 + 1000 * points[^1].Orbit.Eccentricity;
        double Place(int index) => (points[index].Time - points[index - 1].Time) / (points[index + 1].Time - points[index - 1].Time);
        double Miss(int index) => Math.Abs(Size(index) - double.Lerp(Size(index - 1), Size(index + 1), Place(index)));
        return points.Count < 6
            ? most
            : Math.Clamp(Enumerable.Range(1, points.Count - 2).Select(Miss).LowerQuartile() / LowerQuartileOfMiss, MinNoise, most);
    }

    /// <summary>Whether a set stands out from both of its neighbours, on one side, by more than they differ from each other.</summary>
    private bool IsStray(int index)
    {
        if (index == 0 || index == points.Count - 1)
        {
            return false;
        }

        double before = Size(index) - Size(index - 1), after = Size(index) - Size(index + 1);
        return before * after > 0 && Math.Min(Math.Abs(before), Math.Abs(after)) > Math.Max(Significant * Noise, Math.Abs(before - after));
    }

    /// <summary>How much higher an orbit was at an earlier time; zero if the method of averages cannot follow it.</summary>
    private double ModelledLoss(MeanElements orbit, Instant time, Instant earlier, double coefficient)
    {
        try
        {
            return propagator.Propagate(orbit, time, new Spacecraft(coefficient, 0), [earlier], 0)
                .Select(before => before.Elements.SemiMajorAxis - orbit.SemiMajorAxis).FirstOrDefault();
        }
        catch (DynamicsException)
        {
            return 0;
        }
    }

    /// <summary>
    /// Finds the coefficient by propagating back from the arc's end, which cannot run into the ground as a forward shot can.
    /// </summary>
    private DecayArc? Measure(int start, int end, double coefficient)
    {
        (Instant time, MeanElements orbit) = points[end];
        double loss = Size(start) - Size(end);
        double scale = DecayScale.Of(orbit);
        for (int round = 0; round < 12; round++)
        {
            double modelled = ModelledLoss(orbit, time, points[start].Time, coefficient);
            if (!(modelled > 1e-6))
            {
                return null;
            }

            if (loss <= 0)
            {
                return new(points[start].Time, time, loss, modelled / coefficient);
            }

            // In an exponential atmosphere, exp(loss / scale height) - 1 is in proportion to the coefficient.
            coefficient *= double.ExpM1(Math.Min(loss / scale, 5)) / double.ExpM1(Math.Min(modelled / scale, 5));
            if (Math.Abs(loss - modelled) < 0.01 * scale || coefficient > 2 * BallisticEstimator.MaxPlausible)
            {
                return new(points[start].Time, time, loss, loss / coefficient);
            }
        }

        return null;
    }
}
