using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;
using MathNet.Numerics.Distributions;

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
    private const int DrawCount = 256;

    /// <summary>
    /// Above this apogee height the Sun and Moon move the perigee by scale heights, and the descent is no longer one fixed curve.
    /// </summary>
    private const double HighestPlainApogee = 8000e3;

    /// <summary>
    /// Equally likely normal deviates, in an order that gives each solar future one from each quarter, and opposite futures opposite
    /// values. They are the same for every satellite.
    /// </summary>
    private static readonly double[] Deviates = [.. Enumerable.Range(0, DrawCount).Select(draw =>
        (draw % 2 == 0 ? 1 : -1) * Normal.InvCDF(0, 1, (draw / 64 * 32 + draw / 2 * 13 % 32 + 0.5) / (DrawCount / 2)))];

    /// <summary>A factor on drag that fewer than one draw in twenty exceeds, with a wide allowance for the Sun.</summary>
    public double HighDrag { get; } = Math.Exp(
        Window.EdgeDeviate * double.Hypot(uncertainty, futures.Basis.Scenario.IsUncertain ? 0.35 : 0.05));

    public Window Find(DescentCase start, Descent central)
    {
        double seconds = Window.Seconds(central.Reentry, start.Epoch);
        if (!forces.Has(Perturbations.Drag) || start.Craft.DragAreaOverMass == 0 || seconds == 0)
        {
            return Window.At(seconds);
        }

        if (central.Reentry is null)
        {
            return Remainder(start, central) is { Reentry: not null } rest
                ? ByDose(start, [(central, 1), (rest, HighDrag)])
                : Window.At(seconds);
        }

        return start.Orbit.ApogeeHeight > HighestPlainApogee && (forces.Has(Perturbations.Moon) || forces.Has(Perturbations.Sun))
            ? OfHighOrbit(start, central, seconds)
            : ByDose(start, [(central, 1)]);
    }

    /// <summary>
    /// The rest of a descent that the horizon cut off, followed with more drag through the same years, if it has a chance of ending.
    /// </summary>
    private Descent? Remainder(DescentCase start, Descent central)
    {
        double lost = start.Orbit.SemiMajorAxis - central.Last.SemiMajorAxis;
        double toLose = RealPath.ScaleHeight(central.Last.PerigeeHeight) + central.Last.SemiMajorAxis * central.Last.Eccentricity;
        bool followed = central.Points.Count > 1;
        DescentCase rest = start.WithDragTimes(HighDrag) with
        {
            Orbit = central.Last,
            Horizon = followed ? start.Epoch + (1 - 1 / HighDrag) * (start.Horizon - start.Epoch) : start.Horizon,
        };
        return (followed && lost * HighDrag < 0.25 * toLose) || rest.PlainlyOutlives(propagator) ? null : Descent.Follow(rest, propagator);
    }

    /// <summary>
    /// Two more propagations show whether drag has a say at all, and whether a resonance with the Sun spreads the dates further.
    /// </summary>
    private Window OfHighOrbit(DescentCase start, Descent central, double seconds)
    {
        double With(double factor) => Window.Seconds(start.WithDragTimes(factor).FindReentry(propagator), start.Epoch);
        double edge = Math.Exp(Window.EdgeDeviate * uncertainty), early = With(edge), late = With(1 / edge);
        bool dragDecides = !(Math.Max(Math.Abs(late - seconds), Math.Abs(early - seconds)) < 0.3 * (edge - 1) * seconds);
        return (dragDecides ? ByDose(start, [(central, 1)]) : Window.At(seconds)).Around(seconds).Holding(early).Holding(late);
    }

    private Window ByDose(DescentCase start, (Descent Descent, double DragFactor)[] legs)
    {
        var stages = legs.SelectMany(leg => leg.Descent.Stages().Select(stage => (stage.Rung, stage.From, stage.To, leg.DragFactor)))
            .ToArray();
        Instant until = legs.Length > 1 ? start.Horizon : start.Epoch + 1.8 * (stages[^1].To - start.Epoch);
        while (true)
        {
            until = until < start.Horizon ? until : start.Horizon;
            DoseTable table = futures.Table(until, forces.Atmosphere is CorrectedAtmosphere);
            (int Rung, double Dose)[] needs =
                [.. stages.Select(stage => (stage.Rung, stage.DragFactor * table.CentralDose(stage.Rung, stage.From, stage.To)))];
            var lifetimes = new double[DrawCount];
            for (int draw = 0; draw < DrawCount; draw++)
            {
                lifetimes[draw] = Lifetime(start, table, needs, draw);
            }

            var window = Window.Of(lifetimes);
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
        Instant time = start.Epoch;
        foreach ((int rung, double dose) in needs)
        {
            if (table.TimeOfDose(draw % table.Futures, rung, time, dose / drag) is not { } next || next > start.Horizon)
            {
                return double.PositiveInfinity;
            }

            time = next;
        }

        return Math.Max(0, time - start.Epoch);
    }
}
