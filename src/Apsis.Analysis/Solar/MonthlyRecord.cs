namespace Apsis.Analysis.Solar;

/// <summary>Monthly means of the flux at one astronomical unit, and of Ap.</summary>
internal sealed record MonthlyRecord(MonthlyIndex Flux, MonthlyIndex Ap)
{
    public static MonthlyRecord Of(ObservedRecord record) => new(
        record.LastFluxDay is { } lastFlux
            ? MonthlyIndex.Means(record.FirstDay, lastFlux, day => record.Flux(day) / SolarDistance.Tabulated(day.DayNumber))
            : MonthlyIndex.Empty,
        record.LastApDay is { } lastAp ? MonthlyIndex.Means(record.FirstDay, lastAp, record.Ap) : MonthlyIndex.Empty);

    /// <summary>
    /// The flux that goes with a sunspot number of version 2: a line that levels off at a spotless Sun. It is fitted to the smoothed
    /// months of 1947 to 2000, which scatter about it by 6 sfu.
    /// </summary>
    public static double FluxOfSunspots(double number) => 54.1 + 0.682 * number + 11.5 * Math.Exp(-number / 40);

    /// <summary>The record, with the months that lack a flux estimated from sunspot numbers. That takes it back to 1749.</summary>
    public MonthlyRecord ExtendedBy(MonthlyIndex sunspots)
    {
        if (sunspots.Last is not { } last)
        {
            return this;
        }

        int first = Flux.Last is null ? sunspots.First : Math.Min(sunspots.First, Flux.First);
        double Best(int month) => double.IsFinite(Flux[month]) ? Flux[month] : FluxOfSunspots(sunspots[month]);
        return this with { Flux = MonthlyIndex.Of(first, Math.Max(last, Flux.Last ?? last), Best) };
    }

    public SmoothedRecord Smoothed() => new(Flux.Smoothed(), Ap.Smoothed());
}
