namespace Apsis.Analysis.Solar;

/// <summary>
/// The ways in which the present solar cycle and those after it may run. Candidates are drawn from the statistics of past cycles and
/// the geomagnetic precursor, and weighted by how well each explains the flux since the last minimum. Immutable.
/// </summary>
internal sealed class CycleEnsemble
{
    private const int Candidates = 2048;

    private const int CandidateStream = 3;

    /// <summary>Candidates are ranked by the density of so many coming years, which goes about as the cube of the flux.</summary>
    private const int RankedYears = 8;

    /// <summary>
    /// One cycle is as often weak as strong, but in a sum of several the strong tell. So that the central line gives the median
    /// lifetime, the next cycle and the far ones are stronger than the mean by so many standard deviations.
    /// </summary>
    private const double NextExcess = 0.2, LongRunExcess = 0.6;

    private readonly CycleStatistics statistics;

    /// <summary>From the least active to the most. Each begins with the last cycle that has ended, and runs to one not yet seen.</summary>
    private readonly ModelCycle[][] candidates = new ModelCycle[Candidates][];
    private readonly double[] cumulativeWeights = new double[Candidates];
    private readonly ModelCycle[] mean;

    /// <param name="statistics">What cycles are like.</param>
    /// <param name="previous">The cycle that ended at the last minimum known.</param>
    /// <param name="flux">The monthly flux that is known.</param>
    /// <param name="precursor">What the geomagnetic activity foretells.</param>
    /// <param name="model">How the flux departs from a cycle's curve.</param>
    public CycleEnsemble(
        CycleStatistics statistics, ModelCycle previous, MonthlyIndex flux, GeomagneticPrecursor precursor, SolarModel model)
    {
        this.statistics = statistics;
        var likelihood = new CycleLikelihood(flux, (int)previous.End, model);
        double now = Math.Max(previous.End, flux.Last ?? 0);
        HasData = likelihood.HasData;
        for (int index = 0; index < Candidates; index++)
        {
            var draws = new Draws(seed: 0, index, CandidateStream);
            candidates[index] = Continue([previous], now, precursor, ref draws);
        }

        Array.Sort([.. candidates.Select(cycles => Activity(cycles, now))], candidates);
        double[] logWeights = [.. candidates.Select(cycles => likelihood.Log(cycles))];
        double highest = logWeights.Max();
        double[] weights = [.. logWeights.Select(logWeight => Math.Exp(logWeight - highest))];
        double total = weights.Sum(), sum = 0;
        for (int index = 0; index < Candidates; index++)
        {
            weights[index] /= total;
            cumulativeWeights[index] = sum += weights[index];
        }

        mean = [.. Enumerable.Range(0, candidates.Min(cycles => cycles.Length)).Select(place => MeanCycle(place, weights))];
        if (mean[^1].Start > now + Trend.NearMinimumMonths)
        {
            mean[^1] = mean[^1] with { Strength = mean[^1].Strength + NextExcess * statistics.Strength.Spread };
        }
    }

    /// <summary>Whether any flux since the last minimum was known.</summary>
    public bool HasData { get; }

    /// <summary>The weighted mean of the candidates, and then mean cycles, until one begins after a month.</summary>
    public ModelCycle[] Central(double lastMonth)
    {
        List<ModelCycle> cycles = [.. mean];
        double strength = statistics.Strength.Mean + LongRunExcess * statistics.Strength.Spread;
        while (cycles[^1].Start <= lastMonth)
        {
            cycles.Add(ModelCycle.Of(cycles[^1].End, strength, Math.Exp(statistics.LogLength)));
        }

        return [.. cycles];
    }

    /// <summary>
    /// One of the equally likely runs of cycles, until one begins after a month. Any few members cover the weights evenly.
    /// </summary>
    public ModelCycle[] Member(int seed, int member, double lastMonth)
    {
        int found = Array.BinarySearch(cumulativeWeights, MemberQuantiles.Of(seed, member, dimension: 0));
        var draws = new Draws(seed, member, stream: 0);
        return Continue([.. candidates[Math.Min(found < 0 ? ~found : found, Candidates - 1)]], lastMonth, precursor: null, ref draws);
    }

    private static double Activity(ModelCycle[] cycles, double from)
    {
        double sum = 0;
        for (int year = 1; year <= RankedYears; year++)
        {
            double flux = ModelCycle.Flux(cycles, from + 12 * year);
            sum += flux * flux * flux;
        }

        return sum;
    }

    /// <summary>Draws further cycles until one begins after a month.</summary>
    private ModelCycle[] Continue(List<ModelCycle> cycles, double lastMonth, GeomagneticPrecursor? precursor, ref Draws draws)
    {
        while (cycles[^1].Start <= lastMonth)
        {
            ModelCycle last = cycles[^1];
            StrengthEstimate expected = statistics.StrengthAfter(last.Length).With(precursor?.StrengthFrom(last.End, lastMonth));
            cycles.Add(statistics.Draw(last.End, expected, ref draws));
        }

        return [.. cycles];
    }

    private ModelCycle MeanCycle(int place, double[] weights)
    {
        double Mean(Func<ModelCycle, double> part) => candidates.Select((cycles, index) => weights[index] * part(cycles[place])).Sum();
        return new(Mean(cycle => cycle.Start), Mean(cycle => cycle.Strength), Mean(cycle => cycle.Length), Mean(cycle => cycle.Width));
    }
}
