using System.Runtime.InteropServices;
using Apsis.Dynamics;
using MathNet.Numerics.Statistics;

namespace Apsis.Analysis.Ballistics;

/// <summary>A satellite's semi-major axis against time, cleared of stray element sets, and cut into arcs at its steps.</summary>
internal sealed class ElementHistory
{
    /// <summary>A change of more than this many times the noise is real.</summary>
    public const double Significant = 6;

    private const double ShortestArcDays = 5, LongestArcDays = 45;

    /// <summary>An arc is at least this share of its age long, because old arcs count for little.</summary>
    private const double LengthPerAge = 0.1;

    /// <summary>Metres. Even the best tracked orbits wander by this much, with the tesseral terms that SGP4 lacks.</summary>
    private const double MinNoise = 2;

    /// <summary>A fall that is this many times faster than usual for the days before or after it gets an arc of its own.</summary>
    private const double SuddenFactor = 4;

    /// <summary>So does one that is this many times slower than both of its neighbours.</summary>
    private const double LullFactor = 2;

    /// <summary>The intervals on each side that say what is usual.</summary>
    private const int Neighbours = 5;

    /// <summary>A set whose inclination is further than this from the newest one's is another object's, or another mission's.</summary>
    private const double MaxTilt = Angle.Degree;

    private readonly List<TrackPoint> points;
    private readonly double leastLoss;

    /// <param name="tracked">Oldest first, and not empty.</param>
    public ElementHistory(List<TrackPoint> tracked)
    {
        TrackPoint newest = tracked[^1];
        points = tracked.FindAll(point =>
            Math.Abs(point.Inclination - newest.Inclination) <= MaxTilt + newest.LunisolarRate * (newest.Time - point.Time));
        Noise = MeasureNoise();
        points = [.. points.Where((_, index) => !IsStray(index))];

        // Burns pass for noise, though a satellite that makes them is large and well tracked; and only short arcs fit between them.
        bool burns = Enumerable.Range(1, points.Count - 1).Count(RisesTo) > 1 && newest.Eccentricity < 0.005;
        Noise = burns ? Math.Min(Noise, 2 * MinNoise) : Noise;
        leastLoss = (burns ? 2 : 5) * Significant * Noise;
    }

    private enum Step
    {
        None,
        Rise,

        /// <summary>A fall that is far faster or far slower than those around it.</summary>
        Odd,
    }

    /// <summary>The scatter of one set's semi-major axis, in metres.</summary>
    public double Noise { get; }

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<TrackPoint> Points => points;

    /// <summary>
    /// The arcs, newest first. Each is long enough for its loss to stand clear of the noise, unless a step cuts it short.
    /// An arc is measured when it is asked for.
    /// </summary>
    public IEnumerable<DecayArc> Arcs(ArcGauge gauge)
    {
        for (int end = points.Count - 1, start; end > 0; end = start)
        {
            Step step = StepTo(end);
            start = end - 1;
            while (start > 0 && step != Step.Odd && (step == Step.Rise || !IsLongEnough(start, end)) && StepTo(start) == step)
            {
                start--;
            }

            if (gauge.LossPerCoefficient(CollectionsMarshal.AsSpan(points)[start..(end + 1)]) is { } lossPerCoefficient)
            {
                yield return new(points[start], points[end], end - start, lossPerCoefficient, Math.Sqrt(2) * Noise)
                {
                    Kind = Size(end) - Size(start) > Significant * Noise ? ArcKind.Boost : ArcKind.Coast,
                };
            }
        }
    }

    private double Size(int index) => points[index].SemiMajorAxis;

    private double LossTo(int index) => Size(index - 1) - Size(index);

    private double DaysTo(int index) => points[index].DaysAfter(points[index - 1]);

    private bool RisesTo(int index) => -LossTo(index) > Significant * Noise;

    private Step StepTo(int index) => RisesTo(index) ? Step.Rise
        : IsSudden(index, index - Neighbours, index - 1) || IsSudden(index, index + 1, index + Neighbours) || IsLull(index) ? Step.Odd
        : Step.None;

    /// <summary>Whether an interval loses height far faster than most of some others.</summary>
    private bool IsSudden(int index, int from, int to)
    {
        double excess = LossTo(index) - Significant * Noise;
        int slower = 0, count = 0;
        for (int other = Math.Max(1, from); excess > 0 && other <= Math.Min(to, points.Count - 1); other++, count++)
        {
            slower += excess * DaysTo(other) > SuddenFactor * Math.Abs(LossTo(other)) * DaysTo(index) ? 1 : 0;
        }

        return 2 * slower > count;
    }

    /// <summary>
    /// Whether an interval loses height far more slowly than its neighbours, as when a burn makes up for most of the drag.
    /// </summary>
    private bool IsLull(int index)
    {
        double rate = (Math.Max(0, LossTo(index)) + Significant * Noise) / DaysTo(index);
        bool IsFaster(int other) => other < 1 || other >= points.Count || LossTo(other) > LullFactor * rate * DaysTo(other);
        return index > 1 && IsFaster(index - 1) && IsFaster(index + 1);
    }

    private bool IsLongEnough(int start, int end)
    {
        double days = points[end].DaysAfter(points[start]);
        double shortest = Math.Max(ShortestArcDays, LengthPerAge * points[^1].DaysAfter(points[end]));
        return days >= shortest && (days >= LongestArcDays || Size(start) - Size(end) > leastLoss);
    }

    /// <summary>
    /// From how far each set lies off the line between its neighbours. Real changes of density bend the line too, so this takes the
    /// quietest quarter, and no more than an orbit of its shape can have.
    /// </summary>
    private double MeasureNoise()
    {
        // In units of the noise, for even spacing: the normal quartile 0.32, times √1.5.
        const double LowerQuartileOfMiss = 0.39;
        const int MinSets = 6;

        // The noise of eccentric orbits, which are seen less often and fitted less well, runs to hundreds of metres.
        double most = 15 + 1000 * points[^1].Eccentricity;
        double Place(int index) => DaysTo(index) / (DaysTo(index) + DaysTo(index + 1));
        double Miss(int index) => Math.Abs(Size(index) - double.Lerp(Size(index - 1), Size(index + 1), Place(index)));
        return points.Count < MinSets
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
}
