using System.Collections.Concurrent;
using Apsis.Dynamics.Atmosphere;

namespace Apsis.Analysis.Solar;

/// <summary>All that the futures from one date share. It is made from what was known then, and sees nothing else. Immutable.</summary>
internal sealed class SolarOutlook
{
    /// <summary>The days of so many months are enough to tell how far the Sun now stands from its trend.</summary>
    public const int FilteredMonths = 24;

    /// <summary>An issued forecast that is this much newer than the last flux knows what we do not, and is followed in full.</summary>
    private const int UnseenMonths = 12;

    private readonly Trend trend;
    private readonly IndexOutlook flux;
    private readonly IndexOutlook ap;
    private readonly DateOnly today;
    private readonly ConcurrentDictionary<int, SpaceWeather> pasts = new();

    /// <summary>With <paramref name="followsIssued"/> false, the publishers' forecasts give way to <see cref="Regression"/>.</summary>
    public SolarOutlook(SolarData known, DateOnly today, bool followsIssued)
    {
        Known = known;
        this.today = today;
        var measured = MonthlyRecord.Of(known.Observed);
        MonthlyRecord extended = measured.ExtendedBy(known.Sunspots);
        SmoothedRecord smoothed = extended.Smoothed();
        Climatology = Climatology.KnownAt(today, measured.Smoothed());
        SolarModel model = known.Model;
        ModelCycle[] recorded = [.. SolarCycle.In(smoothed).Select(ModelCycle.Of)];
        Statistics = CycleStatistics.Of(model.Cycles?.Select(ModelCycle.Of).ToArray() ?? recorded);
        ModelCycle previous = recorded is [.., var last] && last.End == Climatology.LastMinimum ? last : Climatology.Previous;
        var precursor = new GeomagneticPrecursor(extended.Ap, model.Precursors ?? GeomagneticPrecursor.CasesKnownAt(today));
        var ensemble = new CycleEnsemble(Statistics ?? CycleStatistics.Published, previous, extended.Flux, precursor, model);

        int minimum = (int)Climatology.LastMinimum;
        int lastSeen = Math.Max(minimum, extended.Flux.Last ?? 0);
        int start = Math.Max(minimum, known.Observed.LastFluxDay is { } lastDay ? Months.Of(lastDay) - FilteredMonths : 0);
        Monthly = followsIssued ? Publishers.Monthly(known, lastSeen) : null;
        Regression = McNishLincoln.From(smoothed, Climatology, model.Cycles);
        trend = new(ensemble, Climatology, start, SourceOf(ensemble), [.. Guides(followsIssued, start, lastSeen)]);
        IssuedForecast? daily = followsIssued ? Publishers.Daily(known) : null;
        flux = new(SolarIndex.Flux, model.Flux, known.Observed, trend, daily);
        ap = new(SolarIndex.Ap, Fluctuations.OfAp, known.Observed, trend, daily);
    }

    public SolarData Known { get; }

    public Climatology Climatology { get; }

    /// <summary>The figures of the catalog's own cycles, or null if it lacks the sunspot record.</summary>
    public CycleStatistics? Statistics { get; }

    /// <summary>The regression that has a say in the trend, if the record allows one.</summary>
    public McNishLincoln? Regression { get; }

    /// <summary>The issued forecast that has a say in the trend, if any.</summary>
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
        CycleSequence course = trend.Central(LastMonth(fluxDays));
        FillPast(fluxDays, apDays);
        flux.FillCentral(fluxDays, course);
        ap.FillCentral(apDays, course);
    }

    public SolarTimeline Member(DateOnly first, DateOnly last, int seed, int member)
    {
        using DailySeries fluxDays = new(first, last), apDays = new(first, last);
        CycleSequence course = trend.Member(seed, member, LastMonth(fluxDays));
        FillPast(fluxDays, apDays);
        flux.FillDrawn(fluxDays, course, seed, member);
        ap.FillDrawn(apDays, course, seed, member);
        return DailySeries.Join(fluxDays, apDays);
    }

    private static int LastMonth(DailySeries series) => (int)Months.At(series.LastDay) + 2;

    private IEnumerable<Guide> Guides(bool followsIssued, int start, int lastSeen)
    {
        SolarModel model = Known.Model;
        if (Monthly is not null)
        {
            var issued = Guide.Of(Monthly);
            if (issued.Made > lastSeen + UnseenMonths)
            {
                yield return issued;
                yield break;
            }

            yield return issued with { Weight = (model.IssuedShare, model.GuideMonths) };
        }

        if (Regression is not null)
        {
            var own = Guide.Of(Regression, start);
            yield return followsIssued ? own with { Source = null, Weight = (model.RegressionShare, model.GuideMonths) } : own;
        }
    }

    private string SourceOf(CycleEnsemble ensemble) =>
        Statistics is not null ? FormattableString.Invariant($"cycle model on {Statistics.Count} cycles")
        : ensemble.HasData ? "cycle model without the sunspot record"
        : Trend.ClimatologySource;

    private void FillPast(DailySeries fluxDays, DailySeries apDays)
    {
        fluxDays.FillPast(SolarIndex.Flux, Known.Observed, Climatology, flux.FirstDay);
        apDays.FillPast(SolarIndex.Ap, Known.Observed, Climatology, ap.FirstDay);
    }
}
