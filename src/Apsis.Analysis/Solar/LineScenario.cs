namespace Apsis.Analysis.Solar;

/// <summary>What was observed, and after it a smooth line as it is given.</summary>
internal abstract record LineScenario : SolarScenario
{
    internal override SolarTimeline Build(SolarData data, DateTime asOf, DateOnly first, DateOnly last)
    {
        SolarOutlook outlook = data.OutlookAt(asOf, followsIssued: true);
        using DailySeries flux = new(first, last), ap = new(first, last);
        foreach ((SolarIndex index, DailySeries series) in new[] { (SolarIndex.Flux, flux), (SolarIndex.Ap, ap) })
        {
            int from = Math.Max(series.FirstDay, index.LastObserved(outlook.Known.Observed)?.DayNumber + 1 ?? 0);
            series.FillPast(index, outlook.Known.Observed, outlook.Climatology, from);
            Fill(series, index, from, outlook);
        }

        return DailySeries.Join(flux, ap);
    }

    /// <summary>Sets and credits the days from <paramref name="from"/> on.</summary>
    protected abstract void Fill(DailySeries series, SolarIndex index, int from, SolarOutlook outlook);
}
