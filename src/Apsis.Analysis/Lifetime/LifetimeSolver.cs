using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Regions;
using Apsis.Dynamics;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Lifetime;

/// <summary>A lifetime's window, the central descent and the samples behind it, and what a reader must know of them.</summary>
internal sealed record LifetimeSolution(Window Window, Descent Central, IReadOnlyList<LifetimeSample> Samples, string? Note)
{
    /// <summary>Where the central case goes, if it stays up.</summary>
    public OrbitReach? Reach { get; init; }
}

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
        Descent central = Descent.Find(start, propagator);
        double seconds = Window.Seconds(central.Reentry, start.Epoch);
        double uncertainty = ModelError.Of(satellite.Ballistic, seconds);
        var monteCarlo = new MonteCarlo(futures, satellite, uncertainty);
        Instant expected = start.Epoch + Math.Min(1.5 * seconds, start.Horizon - start.Epoch);
        string id = satellite.Satellite.Id;
        var estimator = new WindowEstimator(futures, satellite, forces, propagator);
        LifetimeSample[] samples =
            [.. Enumerable.Range(0, sampleCount).Select(sample => monteCarlo.Sample(id, sample, estimator.Drawn(start, sample), expected))];
        Window window = samples.Length > 0
            ? Window.Of([.. samples.Select(sample => Window.Seconds(sample.Reentry, start.Epoch))])
            : estimator.Estimate(start, central, uncertainty);
        window = estimator.Complete(window, start, central);

        // Where the Sun is taken as known, the other errors lie evenly about the central case, which is then the median exactly.
        bool sunIsKnown = IsSunKnownUntil(central.Reentry ?? start.Horizon);
        return new(sunIsKnown ? window.Around(seconds) : window, central, samples, HandOverNote.Of(central.Passage))
        {
            Reach = central.Reentry is null ? new RegionSurvey(start, central, propagator).Reach : null,
        };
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
            guide = guide with { Note = null, Reach = reentry is null ? guide.Reach : null };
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

    private bool IsSunKnownUntil(Instant end)
    {
        ForecastEnvironment environment = futures.Environment;
        bool wasObserved = environment.Indices.LastObservedDay is { } last && end < Instant.FromUtc(last.AddDays(1));
        return !environment.Solar.IsUncertain || (environment.Solar.UsesHindsight && wasObserved);
    }
}
