namespace Apsis.Analysis.Solar;

/// <summary>
/// How well some cycles explain the flux since the last minimum, quarter by quarter. The flux departs from their curve by the slow
/// drift of <see cref="SolarModel.Flux"/> and by noise, which a Kalman filter tells apart. Immutable.
/// </summary>
internal sealed class CycleLikelihood
{
    private const int QuarterMonths = 3;

    private readonly List<Quarter> quarters = [];

    /// <summary>Takes the monthly flux from <paramref name="first"/> on, in quarters that end with its last month.</summary>
    public CycleLikelihood(MonthlyIndex flux, int first, SolarModel choices)
    {
        Fluctuations model = choices.Flux;
        int end = (flux.Last ?? first) + 1;
        double variance = model.Drift.Variance;
        for (int start = end - (end - first) / QuarterMonths * QuarterMonths; start < end; start += QuarterMonths)
        {
            double[] months = [.. Enumerable.Range(start, QuarterMonths).Select(month => flux[month]).Where(double.IsFinite)];
            if (months.Length == 0)
            {
                continue;
            }

            double middle = start + (QuarterMonths - 1) / 2.0;
            double kept = quarters.Count == 0 ? 0 : Math.Exp((quarters[^1].Month - middle) * Months.Days / model.Drift.Days);
            variance = double.Lerp(model.Drift.Variance, variance, kept * kept);

            // The gain is taken at the level that was seen, so that the filter is the same for every curve.
            double level = LogActivity.OfFlux(months.Average());
            double gain = model.DriftGain(level);
            double missVariance = gain * gain * variance + choices.QuarterNoise * choices.QuarterNoise;
            double correction = gain * variance / missVariance;
            quarters.Add(new(middle, level, gain, kept, missVariance, correction));
            variance *= 1 - correction * gain;
        }
    }

    /// <summary>Whether any flux was seen.</summary>
    public bool HasData => quarters.Count > 0;

    /// <summary>The logarithm of the likelihood, but for a constant.</summary>
    public double Log(ReadOnlySpan<ModelCycle> cycles)
    {
        double drift = 0, squares = 0;
        foreach (Quarter quarter in quarters)
        {
            drift *= quarter.Kept;
            double miss = quarter.Level - LogActivity.OfFlux(ModelCycle.Flux(cycles, quarter.Month)) - quarter.DriftGain * drift;
            squares += miss * miss / quarter.MissVariance;
            drift += quarter.Correction * miss;
        }

        return -squares / 2;
    }

    private readonly record struct Quarter(
        double Month, double Level, double DriftGain, double Kept, double MissVariance, double Correction);
}
