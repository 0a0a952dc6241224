namespace Apsis.Analysis.Solar;

/// <summary>
/// The regression of McNish and Lincoln (1949): a cycle will depart from the mean of its forerunners, at the same age, in proportion to
/// its latest departure. It is done here on <see cref="LogActivity"/>'s scale.
/// </summary>
internal sealed class McNishLincoln
{
    // A slope fitted to a handful of cycles is mostly noise. It is drawn towards a plain decay, which counts as this many cycles.
    private const double PriorCycles = 6, PriorDecayMonths = 48;

    private readonly IReadOnlyList<SolarCycle> cycles;
    private readonly Climatology climatology;
    private readonly MonthlyIndex flux;
    private readonly double[] departures;
    private readonly double departure;

    private McNishLincoln(IReadOnlyList<SolarCycle> cycles, Climatology climatology, MonthlyIndex flux, int anchor)
    {
        (this.cycles, this.climatology, this.flux, Anchor) = (cycles, climatology, flux, anchor);
        double[] levels = AtSameAge(anchor);
        double mean = levels.Average();
        departures = [.. levels.Select(level => level - mean)];
        departure = LogActivity.OfFlux(flux[anchor]) - mean;
    }

    /// <summary>The last month of the smoothed record, from which the forecast starts.</summary>
    public int Anchor { get; }

    public int CycleCount => cycles.Count;

    /// <summary>
    /// The forecast from a record, or null if that does not reach the present cycle. It learns from the cycles before, unless
    /// <paramref name="cycles"/> are given.
    /// </summary>
    public static McNishLincoln? From(SmoothedRecord record, Climatology climatology, IReadOnlyList<SolarCycle>? cycles)
    {
        const int OverlapMonths = 48;
        MonthlyIndex flux = record.Flux;
        if (flux.Last is not { } anchor || anchor < climatology.LastMinimum)
        {
            return null;
        }

        IEnumerable<SolarCycle> older = SolarCycle.In(record)
            .Where(cycle => cycle.End < climatology.Cycles[0].Start + OverlapMonths);
        return new(cycles ?? [.. older, .. climatology.Cycles], climatology, flux, anchor);
    }

    /// <summary>
    /// The smoothed flux in a month, as <see cref="LogActivity.LogFlux"/>: as observed up to the anchor, and as forecast after it.
    /// </summary>
    public double LogFlux(int month)
    {
        if (month <= Anchor)
        {
            return double.IsFinite(flux[month]) ? LogActivity.OfFlux(flux[month]) : climatology.At(month).LogFlux;
        }

        double[] levels = AtSameAge(month);
        double mean = levels.Average(), squares = 0, products = 0;
        for (int index = 0; index < levels.Length; index++)
        {
            squares += departures[index] * departures[index];
            products += departures[index] * (levels[index] - mean);
        }

        double fitted = squares > 0 ? Math.Clamp(products / squares, -1, 1.5) : 0, prior = Math.Exp((Anchor - month) / PriorDecayMonths);
        return mean + departure * double.Lerp(prior, fitted, (levels.Length - 1) / (levels.Length - 1 + PriorCycles));
    }

    /// <summary>
    /// Each past cycle's flux at the age that the present one has in a month. A cycle that had ended runs on into the next.
    /// </summary>
    private double[] AtSameAge(int month)
    {
        var levels = new double[cycles.Count];
        for (int index = 0; index < levels.Length; index++)
        {
            (double age, int next) = (month - climatology.LastMinimum, index);
            while (next < cycles.Count && age >= cycles[next].Length)
            {
                age -= cycles[next++].Length;
            }

            levels[index] = (next < cycles.Count ? cycles[next] : climatology.Mean).After(age).LogFlux;
        }

        return levels;
    }
}
