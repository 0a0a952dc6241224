using Apsis.Analysis.Regions;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Lifetime;

/// <summary>One satellite's way down, to be worked out: where it starts, and where the search ends.</summary>
internal sealed record DescentCase(MeanElements Orbit, Instant Epoch, Spacecraft Craft, Instant Horizon, double ReentryHeight)
{
    public DescentCase WithDragTimes(double factor) =>
        this with { Craft = Craft with { DragAreaOverMass = factor * Craft.DragAreaOverMass } };

    public Instant? FindReentry(AveragedPropagator propagator) => propagator.FindReentry(Orbit, Epoch, Craft, Horizon, ReentryHeight);

    public bool PlainlyOutlives(AveragedPropagator propagator) => propagator.Outlives(Orbit, Epoch, Craft, Horizon, ReentryHeight);
}

/// <summary>One propagation, step by step.</summary>
/// <param name="Points">The heights after each step.</param>
/// <param name="Last">The last mean orbit.</param>
/// <param name="Passage">How it ended.</param>
internal sealed record Descent(IReadOnlyList<CurvePoint> Points, MeanElements Last, Passage Passage)
{
    /// <summary>Null if it reached the horizon.</summary>
    public Instant? Reentry => Passage.Reentry;

    /// <summary>When <see cref="Last"/> holds.</summary>
    public required Instant LastTime { get; init; }

    /// <summary>The whole orbit at each of the points; empty for one that starts wholly within the low protected region.</summary>
    public IReadOnlyList<Waypoint> Path { get; private init; } = [];

    /// <summary>The heights that an orbit keeps between, if it was not propagated.</summary>
    public HeightBounds? Bounds { get; private init; }

    /// <summary>The descent; or only its start, if a bound shows that it stays up and settles which regions it is in.</summary>
    public static Descent Find(DescentCase start, AveragedPropagator propagator) =>
        propagator.Bounds(start.Orbit, start.Epoch, start.Craft, start.Horizon, start.ReentryHeight) is { } bounds
        && (start.Orbit.PerigeeHeight < ProtectedRegion.Leo.Highest || bounds.Lowest > ProtectedRegion.Leo.Highest)
            ? Unfollowed(start) with { Bounds = bounds }
            : Follow(start, propagator);

    public static Descent Follow(DescentCase start, AveragedPropagator propagator)
    {
        List<CurvePoint> points = [];
        List<Waypoint> path = [];
        bool keepsPath = start.Orbit.ApogeeHeight > ProtectedRegion.Leo.Highest;
        Waypoint last = default;
        void Watch(Waypoint point)
        {
            double a = point.Orbit.A, e = point.Orbit.E;
            points.Add(new(point.Time, a * (1 - e) - Earth.Radius, a * (1 + e) - Earth.Radius));
            last = point.Smoothing == Smoothing.None ? last : point;
            if (keepsPath)
            {
                path.Add(point);
            }
        }

        Passage passage = propagator.Follow(start.Orbit, start.Epoch, start.Craft, start.Horizon, start.ReentryHeight, Watch);
        return new(points, propagator.ElementsAt(last), passage) { LastTime = last.Time, Path = path };
    }

    /// <summary>What is known of an orbit that is not propagated.</summary>
    public static Descent Unfollowed(DescentCase start) =>
        new([new(start.Epoch, start.Orbit.PerigeeHeight, start.Orbit.ApogeeHeight)], start.Orbit, new(null)) { LastTime = start.Epoch };

    /// <summary>The descent as the time spent at each rung of a <see cref="DoseTable"/>, from the top down.</summary>
    public IEnumerable<(int Rung, Instant From, Instant To)> Stages()
    {
        (int rung, Instant from) = (RungOf(Points[0]), Points[0].Time);
        for (int index = 1; index < Points.Count; index++)
        {
            if (RungOf(Points[index]) is var next && next < rung)
            {
                yield return (rung, from, Points[index].Time);
                (rung, from) = (next, Points[index].Time);
            }
        }

        yield return (rung, from, Reentry ?? Points[^1].Time);
    }

    /// <summary>
    /// A few dozen of the points, or a handful if it stays up, stretched in time so that they end at <paramref name="median"/>.
    /// </summary>
    public IReadOnlyList<CurvePoint> Curve(Instant? median, double reentryHeight)
    {
        if (median is null && Points.Count > 1 && Points[0].PerigeeHeight > ProtectedRegion.Leo.Highest)
        {
            return LowestPoints();
        }

        Instant epoch = Points[0].Time;
        double stretch = (median - epoch) / (Reentry - epoch) is { } ratio && double.IsFinite(ratio) ? ratio : 1;
        int parts = median is null ? 4 : 16;
        double timeStep = (Points[^1].Time - epoch) / parts;
        double heightStep = Math.Max(2e3, (Points.Max(point => point.ApogeeHeight) - Points.Min(point => point.ApogeeHeight)) / parts);
        List<CurvePoint> kept = [Points[0]];
        for (int index = 1; index < Points.Count; index++)
        {
            CurvePoint point = Points[index];
            bool moved = kept.Count < 3 * parts && kept[^1].ApogeeHeight - point.ApogeeHeight > heightStep;
            if (moved || point.Time - kept[^1].Time >= timeStep || index == Points.Count - 1)
            {
                kept.Add(point);
            }
        }

        IEnumerable<CurvePoint> stretched = kept.Select(point => point with { Time = epoch + stretch * (point.Time - epoch) });
        return median is { } end
            ? [.. stretched.Where(point => point.Time < end && point.ApogeeHeight > reentryHeight), new(end, reentryHeight, reentryHeight)]
            : [.. stretched];
    }

    /// <summary>
    /// The ends of a high orbit's path, and between them its lowest perigee in each of some stretches. Evenly spaced points would catch
    /// its yearly swing at random.
    /// </summary>
    private CurvePoint[] LowestPoints()
    {
        const int Stretches = 16;
        IEnumerable<CurvePoint> lowest =
            Points.Chunk(1 + Points.Count / Stretches).Select(stretch => stretch.MinBy(point => point.PerigeeHeight));
        return [.. lowest.Prepend(Points[0]).Append(Points[^1]).Distinct()];
    }

    /// <summary>
    /// Most of the drag is met within half a scale height of perigee, over ground that is some 7 km below the equator's.
    /// </summary>
    private static int RungOf(CurvePoint point) => DoseTable.RungOf(
        point.PerigeeHeight + 7e3 + Math.Min(point.ApogeeHeight - point.PerigeeHeight, RealPath.ScaleHeight(point.PerigeeHeight)) / 2);
}
