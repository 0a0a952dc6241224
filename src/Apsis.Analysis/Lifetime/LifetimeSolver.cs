using Apsis.Analysis.Forecasting;
using Apsis.Dynamics;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Lifetime;

/// <summary>A lifetime's window, the central descent and the samples behind it, and what a reader must know of them.</summary>
internal sealed record LifetimeSolution(Window Window, Descent Central, IReadOnlyList<LifetimeSample> Samples, string? Note);

/// <summary>Finds the window of one descent, by either method.</summary>
/// <param name="futures">The solar activity.</param>
/// <param name="satellite">The satellite's starting state.</param>
/// <param name="sampleCount">The number of cases to propagate in full, or zero for the quick window.</param>
internal sealed class LifetimeSolver(SolarFutures futures, StartingState satellite, int sampleCount)
{
    private readonly ForceModel forces = satellite.Forces(futures.Central);

    public LifetimeSolution Averaged(DescentCase start)
    {
        var propagator = new AveragedPropagator(forces);
        Descent central = start.PlainlyOutlives(propagator) ? Descent.Unfollowed(start) : Descent.Follow(start, propagator);
        double seconds = Window.Seconds(central.Reentry, start.Epoch);
        double uncertainty = ModelError.Of(satellite.Ballistic, seconds);
        var monteCarlo = new MonteCarlo(futures, satellite.IsDensityCorrected, uncertainty);
        Instant expected = start.Epoch + Math.Min(1.5 * seconds, start.Horizon - start.Epoch);
        string id = satellite.Satellite.Id;
        LifetimeSample[] samples = [.. Enumerable.Range(0, sampleCount).Select(sample => monteCarlo.Sample(id, sample, start, expected))];
        Window window = samples.Length > 0
            ? Window.Of([.. samples.Select(sample => Window.Seconds(sample.Reentry, start.Epoch))])
            : new QuickWindow(futures, forces, propagator, uncertainty).Find(start, central);

        // Where the Sun is taken as known, the other errors lie evenly about the central case, which is then the median exactly.
        bool sunIsKnown = !futures.Environment.Solar.IsUncertain || futures.Environment.Solar.UsesHindsight;
        return new(sunIsKnown ? window.Around(seconds) : window, central, samples, null);
    }

    /// <summary>Integrates the central case, and stretches the averaged method's window by as much as the two differ.</summary>
    public LifetimeSolution Numerical(DescentCase start)
    {
        var averaged = new AveragedPropagator(forces);
        if (start.PlainlyOutlives(averaged))
        {
            return Averaged(start) with { Note = "It plainly outlives the horizon, so it was not integrated." };
        }

        Instant? reentry = new NumericalPropagator(forces)
            .FindReentry(satellite.State, start.Epoch, start.Craft, start.Horizon, start.ReentryHeight);
        double seconds = Window.Seconds(reentry, start.Epoch);
        LifetimeSolution Alone(string why) =>
            new(Window.At(seconds), Descent.Unfollowed(start), [], $"The window is the one date alone: {why}");
        try
        {
            LifetimeSolution guide = Averaged(start);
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
