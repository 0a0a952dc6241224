using Apsis.Analysis.Solar;

namespace Apsis.Analysis.Tests.Solar;

public class ClimatologyTests
{
    private static readonly SmoothedRecord Nothing = new(MonthlyIndex.Empty, MonthlyIndex.Empty);

    [ReferenceFact]
    public void The_built_in_cycles_are_those_derived_from_the_real_record()
    {
        SolarCycle[] derived = [.. Climatology.Derive(SmoothedRecord.Of(RealSun.Data.Observed))];

        Assert.Equal(BuiltInCycles.All.Select(cycle => (cycle.Start, cycle.Length)), derived.Select(cycle => (cycle.Start, cycle.Length)));
        Assert.Equal(BuiltInCycles.All.SelectMany(cycle => cycle.Levels), derived.SelectMany(cycle => cycle.Levels));
    }

    [Fact]
    public void The_built_in_minima_are_within_three_months_of_the_published_minima_of_the_sunspot_number()
    {
        DateOnly[] published = [new(1954, 4, 1), new(1964, 10, 1), new(1976, 3, 1), new(1986, 9, 1), new(1996, 8, 1), new(2008, 12, 1)];

        Assert.All(published.Zip(BuiltInCycles.All), pair => Assert.InRange(pair.Second.Start - Months.Of(pair.First), -3, 3));
    }

    [ReferenceFact]
    public void A_built_in_cycle_is_used_only_once_the_record_of_the_time_would_have_shown_it() => Assert.All(BuiltInCycles.All, cycle =>
    {
        DateOnly firstUse = Months.FirstDay((int)cycle.End + Climatology.MonthsToRecogniseMinimum);

        Assert.Equal(cycle.Levels, Climatology.Derive(SmoothedRecord.Of(RealSun.Data.KnownAt(firstUse.Midnight()).Observed)).Last().Levels);
    });

    [ReferenceFact]
    public void No_false_minimum_is_ever_announced()
    {
        double[] minima = [BuiltInCycles.All[0].Start, .. BuiltInCycles.All.Select(cycle => cycle.End)];
        MonthlyIndex flux = SmoothedRecord.Of(RealSun.Data.Observed).Flux;

        Assert.All(flux.Known, month => Assert.All(flux.Before(month).Minima(), found => Assert.Contains(found, minima)));
    }

    [Theory]
    [InlineData(1980, 2, 1976)]
    [InlineData(2009, 4, 1996)]
    [InlineData(2020, 5, 2008)]
    [InlineData(2026, 6, 2019)]
    public void An_empty_catalog_knows_only_the_cycles_and_minima_before_the_date(int year, int cycles, int lastMinimum)
    {
        var known = Climatology.KnownAt(new(year, 1, 1), Nothing);

        Assert.Equal((cycles, lastMinimum, false), (known.Cycles.Count, (int)known.LastMinimum / 12, known.UsesHindsight));
    }

    [Fact]
    public void Before_any_whole_cycle_the_hindsight_is_admitted() =>
        Assert.Contains(MadeUpSun.Forecast.Warnings(SolarData.None, new(1960, 1, 1)), warning => warning.Contains("hindsight"));

    [Fact]
    public void A_cycle_that_ends_after_the_built_in_ones_is_learnt_from_the_record()
    {
        var today = new DateOnly(2034, 1, 1);
        var known = Climatology.KnownAt(today, SmoothedRecord.Of(new(MadeUpSun.Days(new(2015, 1, 1), today, MadeUpSun.Wave))));

        Assert.Equal((7, 132, Months.Of(new(2030, 12, 1))), (known.Cycles.Count, (int)known.Cycles[^1].Length, (int)known.LastMinimum));

        // A mean over one year of a wave of eleven keeps sinc(π/11) of its amplitude.
        Assert.Equal(120 + 50 * Math.Sin(Math.PI / 11) / (Math.PI / 11), known.Cycles[^1].After(66).Flux, 0.1);
    }

    [Fact]
    public void McNish_Lincoln_carries_a_strong_start_into_a_strong_maximum()
    {
        var today = new DateOnly(2022, 7, 1);
        double Maximum(double strength)
        {
            var data = new SolarData(MadeUpSun.Days(new(2018, 1, 1), today, day => 70 + strength * (MadeUpSun.Wave(day) - 70)), []);
            return Math.Exp(data.OutlookAt(today.Midnight(), followsIssued: false).Regression!.LogFlux(Months.Of(new(2024, 1, 1))));
        }

        Assert.True(Maximum(0.6) < 0.9 * Maximum(1.2) && Maximum(1.2) < 0.9 * Maximum(2.4));
    }

    [ReferenceFact]
    public void Sunspots_take_McNish_Lincoln_back_to_the_eighteenth_century()
    {
        var asOf = new DateTime(2026, 1, 1);

        Assert.Equal(24, RealSun.Data.OutlookAt(asOf, followsIssued: false).Regression!.CycleCount);
        Assert.Equal(6, new SolarData(RealSun.Days(), []).OutlookAt(asOf, followsIssued: false).Regression!.CycleCount);
    }
}
