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
/// <param name="Last">The orbit after the last.</param>
/// <param name="Reentry">Null if it reached the horizon.</param>
internal sealed record Descent(IReadOnlyList<CurvePoint> Points, MeanElements Last, Instant? Reentry)
{
    public static Descent Follow(DescentCase start, AveragedPropagator propagator)
    {
        var points = new List<CurvePoint>();
        MeanOrbit last = default;
        void Watch(Instant time, MeanOrbit orbit)
        {
            double e = orbit.E;
            points.Add(new(time, orbit.A * (1 - e) - Earth.Radius, orbit.A * (1 + e) - Earth.Radius));
            last = orbit;
        }

        Instant? reentry = propagator.FindReentry(start.Orbit, start.Epoch, start.Craft, start.Horizon, start.ReentryHeight, Watch);
        return new(points, last.ToElements(), reentry);
    }

    /// <summary>What is known of an orbit that need not be propagated, because it plainly stays up.</summary>
    public static Descent Unfollowed(DescentCase start) =>
        new([new(start.Epoch, start.Orbit.PerigeeHeight, start.Orbit.ApogeeHeight)], start.Orbit, null);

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
    /// Most of the drag is met within half a scale height of perigee, over ground that is some 7 km below the equator's.
    /// </summary>
    private static int RungOf(CurvePoint point) => DoseTable.RungOf(
        point.PerigeeHeight + 7e3 + Math.Min(point.ApogeeHeight - point.PerigeeHeight, RealPath.ScaleHeight(point.PerigeeHeight)) / 2);
}
