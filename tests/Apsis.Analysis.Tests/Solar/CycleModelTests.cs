using Apsis.Analysis.Solar;
using MathNet.Numerics.Statistics;
using static Apsis.Analysis.Tests.Solar.MadeUpSun;

namespace Apsis.Analysis.Tests.Solar;

/// <summary>What the futures know of solar cycles, against the sunspot record.</summary>
public class CycleModelTests
{
    /// <summary>A sample of the benchmark suite "cycles".</summary>
    [ReferenceFact]
    public void On_cycles_that_it_has_not_seen_the_windows_hold_about_as_often_as_they_claim()
    {
        List<ReplayedLife> lives = SunspotReplay.Run(SolarModel.Default, everyMonths: 31);

        Assert.Equal(24, lives.DistinctBy(life => life.Cycle).Count());
        Assert.InRange(lives.Average(life => life.Holds ? 1.0 : 0), 0.84, 0.95);
        Assert.InRange(lives.Select(life => life.Ratios.Median).Median(), 0.92, 1.08);
    }

    [ReferenceFact]
    public void The_built_in_statistics_are_those_of_the_sunspot_record()
    {
        CycleStatistics published = CycleStatistics.Published;
        CycleStatistics recorded = RealSun.Data.OutlookAt(new(2026, 1, 1), followsIssued: true).Statistics!;

        Assert.Equal(published.Count, recorded.Count);
        Near.Relative(recorded.Strength.Mean, published.Strength.Mean, 0.03);
        Near.Relative(recorded.Strength.Spread, published.Strength.Spread, 0.1);
        Assert.Equal(recorded.LogLength, published.LogLength, 0.01);
        Near.Relative(recorded.LogLengthSpread, published.LogLengthSpread, 0.15);
        Assert.Equal(recorded.StrengthWithLength, published.StrengthWithLength, 0.1);
        Assert.Equal(recorded.LengthWithNextStrength, published.LengthWithNextStrength, 0.1);
    }

    [ReferenceFact]
    public void The_precursors_cases_are_those_of_the_record_and_none_is_used_before_its_peak_was_known()
    {
        MonthlyRecord record = MonthlyRecord.Of(RealSun.Data.Observed).ExtendedBy(RealSun.Data.Sunspots);
        MonthlyIndex smoothed = record.Flux.Smoothed();

        Assert.All(GeomagneticPrecursor.Cases, past =>
        {
            int peak = Enumerable.Range(past.Minimum, 96).Where(month => double.IsFinite(smoothed[month])).MaxBy(month => smoothed[month]);
            Assert.Equal(GeomagneticPrecursor.Excesses(record.Ap, past.Minimum).Average(), past.Excess, 0.01);
            Assert.Equal(Math.Sqrt(smoothed[peak] - ModelCycle.QuietFlux), past.Strength, 0.1);
            Assert.DoesNotContain(past, GeomagneticPrecursor.CasesKnownAt(Months.FirstDay(peak + MonthlyIndex.SmoothingReach)));
        });
    }

    /// <summary>
    /// Of cycles 1 to 24, a third peaked at a sunspot number under 145, a flux of 153, and a sixth over 240, a flux of 218.
    /// </summary>
    [Fact]
    public void Without_the_sunspot_record_the_futures_still_have_weak_and_strong_cycles()
    {
        DateOnly first = new(2040, 1, 1), last = first.AddYears(330);
        double[] peaks =
        [
            .. from member in Enumerable.Range(0, 8)
               let future = Forecast.Member(SolarData.None, new(2026, 1, 1), first, last, seed: 1, member)
               let flux = MonthlyIndex.Of(Months.Of(first), Months.Of(last), month => future.On(Months.FirstDay(month)).F107Mean81)
               from cycle in SolarCycle.In(new(flux.Smoothed(), MonthlyIndex.Empty))
               select cycle.Levels.Max(level => level.Flux),
        ];

        Assert.InRange(peaks.Average(peak => peak < 153 ? 1.0 : 0), 0.25, 0.45);
        Assert.InRange(peaks.Average(peak => peak > 218 ? 1.0 : 0), 0.08, 0.25);
    }

    [Fact]
    public void A_quiet_minimum_foretells_a_weaker_cycle_than_a_stormy_one()
    {
        var today = new DateOnly(2020, 6, 1);
        double Maximum(double ap) => MaximumAfter(today, [.. Days(new(2014, 1, 1), today, Wave).Select(day => day with { Ap = ap })]);

        Assert.True(Maximum(ap: 7) < 0.85 * Maximum(ap: 15));
    }

    [Fact]
    public void A_steep_rise_foretells_a_stronger_maximum_than_a_slow_one()
    {
        var today = new DateOnly(2022, 7, 1);
        double Maximum(double strength) => MaximumAfter(today, Days(new(2018, 1, 1), today, day => 70 + strength * (Wave(day) - 70)));

        Assert.True(Maximum(0.6) < 0.9 * Maximum(1.2) && Maximum(1.2) < 0.9 * Maximum(2.4));
    }

    private static double MaximumAfter(DateOnly today, ObservedDay[] seen)
    {
        var maximum = new DateOnly(2024, 6, 1);
        return Forecast.Build(new(seen, []), today.Midnight(), maximum, maximum).On(maximum).F107Mean81;
    }
}
