using Apsis.Analysis.Forecasting;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Apsis.Analysis.Frozen;

/// <summary>
/// The m/s a year that hold an orbit's height, and that hold its eccentricity. One burn serves both, so the larger counts.
/// </summary>
internal sealed record YearlyBudget(double ForHeight, double ForEccentricity)
{
    private const int Futures = 32;
    private const double SampleSpan = 30 * Instant.SecondsPerDay;
    private const int MaxSamples = 12;

    /// <summary>The strata of the error of the drag that each future meets.</summary>
    private const int Strata = 16;

    public double Total => Math.Max(ForHeight, ForEccentricity);

    /// <summary>The 5th and 95th percentiles of the total. The part for the height follows the drag in each solar future.</summary>
    public (double P05, double P95) Window(StartingState start, Spacecraft craft, Instant end)
    {
        double central = Decay(start, craft, end, member: null);
        double[] totals =
        [
            .. from member in Enumerable.Range(0, Futures)
               let ratio = central == 0 ? 1 : Decay(start, craft, end, member) / central
               from stratum in Enumerable.Range(0, Strata)
               let error = Math.Exp(start.DragUncertainty * Normal.InvCDF(0, 1, (stratum + 0.5) / Strata))
               select Math.Max(ForHeight * ratio * error, ForEccentricity),
        ];
        return (Math.Min(Total, totals.Quantile(0.05)), Math.Max(Total, totals.Quantile(0.95)));
    }

    /// <summary>The sum of the rates of decay of the starting orbit, over even parts of the span.</summary>
    private static double Decay(StartingState start, Spacecraft craft, Instant end, int? member)
    {
        ForecastEnvironment environment = start.OwnScenario() is { } own ? start.Environment with { Solar = own } : start.Environment;
        var propagator = new AveragedPropagator(start.Forces(environment.Timeline(start.Epoch.ToUtc(), end.ToUtc(), member)));
        int samples = Math.Min(MaxSamples, (int)Math.Ceiling((end - start.Epoch) / SampleSpan));
        double seconds = (end - start.Epoch) / samples;
        return Enumerable.Range(0, samples)
            .Sum(part => propagator.DecayRate(start.MeanOrbit, craft, start.Epoch + part * seconds, seconds));
    }
}
