using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Satellites;
using Apsis.Dynamics;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Lifetime;

/// <summary>A lifetime's window, the central descent and the samples behind it, and what a reader must know of them.</summary>
internal sealed record LifetimeSolution(Window Window, Descent Central, IReadOnlyList<LifetimeSample> Samples, string? Note);

/// <summary>Finds the window of one descent, by either method.</summary>
/// <param name="futures">The solar activity.</param>
/// <param name="corrected">Whether the density is corrected.</param>
/// <param name="sampleCount">The number of cases to propagate in full, or zero for the quick window.</param>
internal sealed class LifetimeSolver(SolarFutures futures, bool corrected, int sampleCount)
{
    private readonly ForceModel forces = futures.Forces(futures.Central.Weather, corrected);

    public LifetimeSolution Averaged(string id, DescentCase start, BallisticEstimate ballistic)
    {
        var propagator = new AveragedPropagator(forces);
        Descent central = start.PlainlyOutlives(propagator) ? Descent.Unfollowed(start) : Descent.Follow(start, propagator);
        double seconds = Window.Seconds(central.Reentry, start.Epoch), uncertainty = ModelError.Of(ballistic, seconds);
        var monteCarlo = new MonteCarlo(futures, corrected, uncertainty);
        Instant expected = start.Epoch + Math.Min(1.5 * seconds, start.Horizon - start.Epoch);
        LifetimeSample[] samples = [.. Enumerable.Range(0, sampleCount).Select(sample => monteCarlo.Sample(id, sample, start, expected))];
        Window window = samples.Length > 0
            ? Window.Of([.. samples.Select(sample => Window.Seconds(sample.Reentry, start.Epoch))])
            : new QuickWindow(futures, forces, propagator, uncertainty).Find(start, central);

        // Where the Sun is taken as known, the other errors lie evenly about the central case, which is then the median exactly.
        bool sunIsKnown = !futures.Basis.Scenario.IsUncertain || futures.Basis.Scenario.UsesHindsight;
        return new(sunIsKnown ? window.Around(seconds) : window, central, samples, null);
    }

    /// <summary>Integrates the central case, and stretches the averaged method's window by as much as the two differ.</summary>
    public LifetimeSolution Numerical(Satellite satellite, DescentCase start, BallisticEstimate ballistic)
    {
        var averaged = new AveragedPropagator(forces);
        if (start.PlainlyOutlives(averaged))
        {
            return Averaged(satellite.Id, start, ballistic) with { Note = "It plainly outlives the horizon, so it was not integrated." };
        }

        // An element set's own state can be kilometres off at the perigee of an eccentric orbit, so it goes through its mean elements.
        StateVector state = satellite.Latest.ElementSet is null
            ? satellite.Latest.ToOsculating(averaged.Averaging).ToState(forces.Gravity.Gm)
            : averaged.Averaging.ToState(start.Orbit, start.Epoch);
        Instant? reentry = new NumericalPropagator(forces)
            .FindReentry(state, start.Epoch, start.Craft, start.Horizon, start.ReentryHeight);
        double seconds = Window.Seconds(reentry, start.Epoch);
        LifetimeSolution Alone(string why) =>
            new(Window.At(seconds), Descent.Unfollowed(start), [], $"The window is the one date alone: {why}");
        try
        {
            LifetimeSolution guide = Averaged(satellite.Id, start, ballistic);
            double guided = Window.Seconds(guide.Central.Reentry, start.Epoch);
            return reentry is null || seconds == 0 ? guide with { Window = guide.Window.Around(seconds) }
                : double.IsFinite(guided) && guided > 0 ? guide with { Window = guide.Window.Times(seconds / guided) }
                : Alone("the averaged method, which gives its width, does not find this re-entry.");
        }
        catch (DynamicsException)
        {
            return Alone("the averaged method, which gives its width, cannot follow this orbit.");
        }
    }
}
