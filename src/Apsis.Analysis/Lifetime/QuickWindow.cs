using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Lifetime;

/// <summary>
/// The window of one satellite for about the cost of one propagation: each draw is carried along the central descent by its dose.
/// </summary>
/// <param name="futures">The solar activity.</param>
/// <param name="forces">The surroundings of the central case.</param>
/// <param name="propagator">Its propagator.</param>
/// <param name="uncertainty">The standard deviation of the logarithm of drag, from all causes but the Sun.</param>
internal sealed class QuickWindow(SolarFutures futures, ForceModel forces, AveragedPropagator propagator, double uncertainty)
{
    private const int DrawsPerFuture = 4;

    /// <summary>A wide allowance for the Sun in the logarithm of drag, where it is uncertain and where it is prescribed.</summary>
    private const double UncertainSunSpread = 0.35, PrescribedSunSpread = 0.05;

    /// <summary>An orbit that loses less than this share of its remaining height, even with high drag, cannot come down.</summary>
    private const double MinShareLost = 0.25;

    /// <summary>The first table of doses reaches this many central lifetimes ahead, which holds most windows.</summary>
    private const double FirstReach = 1.8;

    /// <summary>The same for every satellite.</summary>
    private static readonly double[] Deviates = StratifiedNormals.Deal(SolarFutures.TableMembers, DrawsPerFuture);

    /// <summary>A factor on drag that fewer than one draw in twenty exceeds.</summary>
    private readonly double highDrag = Math.Exp(Window.EdgeDeviate
        * double.Hypot(uncertainty, futures.Environment.Solar.IsUncertain ? UncertainSunSpread : PrescribedSunSpread));

    public Window Find(DescentCase start, Descent central)
    {
        double seconds = Window.Seconds(central.Reentry, start.Epoch);
        bool hasDrag = forces.Has(Perturbations.Drag) && start.Craft.DragAreaOverMass > 0;
        if (!hasDrag || seconds == 0)
        {
            return Window.At(seconds);
        }

        return central.Reentry is null ? BeyondHorizon(start, central) : OfDescent(start, central);
    }

    private static IEnumerable<Stage> StagesOf(Descent descent, double dragFactor) =>
        descent.Stages().Select(stage => new Stage(stage.Rung, stage.From, stage.To, dragFactor));

    private Window OfDescent(DescentCase start, Descent central)
    {
        Stage[] stages = [.. StagesOf(central, dragFactor: 1)];
        return ByDose(start, stages, until: start.Epoch + FirstReach * (stages[^1].To - start.Epoch));
    }

    /// <summary>The central case outlives the horizon, but some draws may not.</summary>
    private Window BeyondHorizon(DescentCase start, Descent central) => Remainder(start, central) is { Reentry: not null } rest
        ? ByDose(start, [.. StagesOf(central, dragFactor: 1), .. StagesOf(rest, highDrag)], until: start.Horizon)
        : Window.At(double.PositiveInfinity);

    /// <summary>
    /// The rest of a descent that the horizon cut off, followed with more drag through the same years, if it has a chance of ending.
    /// </summary>
    private Descent? Remainder(DescentCase start, Descent central)
    {
        bool wasFollowed = central.Points.Count > 1;
        double lost = start.Orbit.SemiMajorAxis - central.Last.SemiMajorAxis;
        if (wasFollowed && lost * highDrag < MinShareLost * DecayScale.Of(central.Last))
        {
            return null;
        }

        // With high drag the central descent would have taken only part of the span, and the rest of the span is left for this.
        Instant horizon = wasFollowed ? start.Epoch + (1 - 1 / highDrag) * (start.Horizon - start.Epoch) : start.Horizon;
        DescentCase rest = start.WithDragTimes(highDrag) with { Orbit = central.Last, Horizon = horizon };
        return rest.PlainlyOutlives(propagator) ? null : Descent.Follow(rest, propagator);
    }

    /// <summary>Takes ever longer tables, from one that reaches <paramref name="until"/>, until the window's late end is in one.</summary>
    private Window ByDose(DescentCase start, Stage[] stages, Instant until)
    {
        while (true)
        {
            until = until < start.Horizon ? until : start.Horizon;
            DoseTable table = futures.Table(until, forces.Atmosphere is CorrectedAtmosphere);
            (int Rung, double Dose)[] needs =
                [.. stages.Select(stage => (stage.Rung, stage.DragFactor * table.CentralDose(stage.Rung, stage.From, stage.To)))];
            var window = Window.Of([.. Enumerable.Range(0, Deviates.Length).Select(draw => Lifetime(start, table, needs, draw))]);
            until = futures.ReachPast(until);
            if (double.IsFinite(window.P95) || until >= start.Horizon)
            {
                return window;
            }
        }
    }

    private double Lifetime(DescentCase start, DoseTable table, (int Rung, double Dose)[] needs, int draw)
    {
        double drag = Math.Exp(uncertainty * Deviates[draw]);
        return table.TimeOfDoses(draw % table.Futures, start.Epoch, needs, 1 / drag) is { } time && time <= start.Horizon
            ? Math.Max(0, time - start.Epoch)
            : double.PositiveInfinity;
    }

    /// <summary>The time that a descent spent at one rung of the dose table, and the factor on drag that it was followed with.</summary>
    private readonly record struct Stage(int Rung, Instant From, Instant To, double DragFactor);
}
