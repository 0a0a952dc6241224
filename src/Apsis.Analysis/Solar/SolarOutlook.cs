using System.Collections.Concurrent;
using Apsis.Dynamics.Atmosphere;

namespace Apsis.Analysis.Solar;

/// <summary>All that the futures from one date share. It is made from what was known then, and sees nothing else. Immutable.</summary>
internal sealed class SolarOutlook
{
    private readonly Trend trend;
    private readonly IndexOutlook flux;
    private readonly IndexOutlook ap;
    private readonly DateOnly today;
    private readonly ConcurrentDictionary<int, SpaceWeather> pasts = new();

    /// <summary>With <paramref name="followsIssued"/> false, the publishers' forecasts are left aside for our own.</summary>
    public SolarOutlook(SolarData known, DateOnly today, bool followsIssued)
    {
        Known = known;
        this.today = today;
        var smoothed = SmoothedRecord.Of(known.Observed);
        Climatology = Climatology.KnownAt(today, smoothed);
        Own = McNishLincoln.From(smoothed, known.Sunspots, Climatology);
        Monthly = followsIssued ? Publishers.Monthly(known, Own, Climatology) : null;
        trend = new(Climatology, Own, Monthly, known.Observed.LastFluxDay);
        IssuedForecast? daily = followsIssued ? Publishers.Daily(known) : null;
        flux = new(SolarIndex.Flux, known.Observed, trend, daily);
        ap = new(SolarIndex.Ap, known.Observed, trend, daily);
    }

    public SolarData Known { get; }

    public Climatology Climatology { get; }

    /// <summary>Our own forecast, if the record allows one.</summary>
    public McNishLincoln? Own { get; }

    /// <summary>The issued forecast that the trend follows, if any.</summary>
    public IssuedForecast? Monthly { get; }

    /// <summary>The activity from the start of a year to the as-of date, which the satellites of a run share.</summary>
    public SpaceWeather Past(int firstYear) => pasts.GetOrAdd(firstYear, year => Central(new(year, 1, 1), today.AddDays(1)).Weather);

    public SolarTimeline Central(DateOnly first, DateOnly last)
    {
        using DailySeries fluxDays = new(first, last), apDays = new(first, last);
        FillCentral(fluxDays, apDays);
        return DailySeries.Join(fluxDays, apDays);
    }

    public void FillCentral(DailySeries fluxDays, DailySeries apDays)
    {
        var course = CycleSequence.Central(trend, Climatology, LastMonth(fluxDays));
        FillPast(fluxDays, apDays);
        flux.FillCentral(fluxDays, course);
        ap.FillCentral(apDays, course);
    }

    public SolarTimeline Member(DateOnly first, DateOnly last, int seed, int member)
    {
        using DailySeries fluxDays = new(first, last), apDays = new(first, last);
        var course = CycleSequence.Drawn(trend, Climatology, Months.At(flux.FirstDay), LastMonth(fluxDays), new(seed, member, stream: 0));
        FillPast(fluxDays, apDays);
        flux.FillDrawn(fluxDays, course, seed, member);
        ap.FillDrawn(apDays, course, seed, member);
        return DailySeries.Join(fluxDays, apDays);
    }

    private static int LastMonth(DailySeries series) => (int)Months.At(series.LastDay) + 1;

    private void FillPast(DailySeries fluxDays, DailySeries apDays)
    {
        fluxDays.FillPast(SolarIndex.Flux, Known.Observed, Climatology, flux.FirstDay);
        apDays.FillPast(SolarIndex.Ap, Known.Observed, Climatology, ap.FirstDay);
    }
}
