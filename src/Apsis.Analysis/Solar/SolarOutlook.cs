namespace Apsis.Analysis.Solar;

/// <summary>All that the futures from one date share. It is made from what was known then, and sees nothing else. Immutable.</summary>
internal sealed class SolarOutlook
{
    private readonly Trend trend;
    private readonly IndexOutlook flux;
    private readonly IndexOutlook ap;

    /// <summary>With <paramref name="followsIssued"/> false, the publishers' forecasts are left aside for our own.</summary>
    public SolarOutlook(SolarData known, DateOnly today, bool followsIssued)
    {
        Known = known;
        var smoothed = SmoothedRecord.Of(known.Observed);
        Climatology = Climatology.KnownAt(today, smoothed);
        Own = McNishLincoln.From(smoothed, known.Sunspots, Climatology);
        Monthly = followsIssued ? Publishers.Monthly(known, Own, Climatology) : null;
        trend = new(Climatology, Own, Monthly);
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

    public SolarTimeline Central(DateOnly first, DateOnly last)
    {
        var course = Course.Central(trend, Climatology, LastMonth(last));
        return Timeline(first, last, (index, series) => index.FillCentral(series, course));
    }

    public SolarTimeline Member(DateOnly first, DateOnly last, int seed, int member)
    {
        var course = Course.Drawn(trend, Climatology, Months.At(flux.FirstDay), LastMonth(last), new(seed, member, stream: 0));
        return Timeline(first, last, (index, series) => index.FillDrawn(series, course, seed, member));
    }

    private static int LastMonth(DateOnly last) => (int)Months.At(last.DayNumber + ObservedRecord.HalfWindow) + 1;

    private SolarTimeline Timeline(DateOnly first, DateOnly last, Action<IndexOutlook, DailySeries> fillFuture)
    {
        using DailySeries fluxDays = new(first, last), apDays = new(first, last);
        fluxDays.FillPast(SolarIndex.Flux, Known.Observed, Climatology, flux.FirstDay);
        apDays.FillPast(SolarIndex.Ap, Known.Observed, Climatology, ap.FirstDay);
        fillFuture(flux, fluxDays);
        fillFuture(ap, apDays);
        return DailySeries.Join(fluxDays, apDays);
    }
}
