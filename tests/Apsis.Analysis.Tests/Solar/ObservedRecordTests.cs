using Apsis.Analysis.Solar;
using CsCheck;

namespace Apsis.Analysis.Tests.Solar;

public class ObservedRecordTests
{
    private static readonly DateOnly Start = new(2020, 1, 1);

    [Fact]
    public void A_burst_gives_way_to_the_median_of_its_neighbours()
    {
        ObservedRecord record = Of(140, 150, 900, 160, 170);

        Assert.Equal(155, record.Flux(Start.AddDays(2)));
        Assert.Equal([2], Enumerable.Range(0, 5).Where(day => record.IsBurst(Start.AddDays(day))));
        Assert.Equal((155, 5), record.MeanFlux(Start.AddDays(-9), Start.AddDays(9)));
    }

    [Fact]
    public void A_sharp_real_peak_is_kept() => Assert.Equal(250, Of(190, 210, 250, 215, 195).Flux(Start.AddDays(2)));

    [Theory]
    [InlineData(ObservedRecord.LongestGap, true)]
    [InlineData(ObservedRecord.LongestGap + 1, false)]
    public void Only_a_short_gap_is_filled(int gap, bool filled)
    {
        ObservedRecord record = Of([100, .. new double?[gap], 101 + gap]);

        Assert.Equal(filled ? 103 : null, record.Flux(Start.AddDays(3)) is { } flux ? Math.Round(flux, 9) : (double?)null);
        Assert.Equal(filled, record.FluxIsFilled(Start.AddDays(3)));
    }

    [Fact]
    public void Flux_and_Ap_each_end_on_their_own_last_day()
    {
        ObservedRecord record = Of(100, 101, null, null);

        Assert.Equal((Start.AddDays(1), Start.AddDays(3)), (record.LastFluxDay, record.LastApDay));
        Assert.Null(new ObservedRecord([]).LastFluxDay);
    }

    [Fact]
    public void No_value_depends_on_a_day_beyond_its_reach() => Seeded.Uniform(0, 1).Array[160].Check(draws =>
    {
        double?[] flux = [.. draws.Select(draw => draw < 0.3 ? (double?)null : draw > 0.95 ? 700 : 100 + 20 * draw)];
        (ObservedRecord whole, ObservedRecord cut) = (Of(flux), Of(flux[..(80 + ObservedRecord.Reach)]));

        Assert.Equal(whole.MeanFlux(Start.AddDays(39), Start.AddDays(119)), cut.MeanFlux(Start.AddDays(39), Start.AddDays(119)));
    });

    [ReferenceFact]
    public void The_known_bursts_of_the_real_record_are_removed_and_the_peak_of_October_2003_is_not()
    {
        ObservedRecord record = RealSun.Data.Observed;

        Assert.All<DateOnly>([new(2001, 4, 6), new(2003, 11, 4), new(2005, 9, 9), new(2011, 3, 7), new(2024, 7, 30)], day =>
            Assert.True(record.IsBurst(day)));
        Assert.InRange(record.Flux(new(2011, 3, 7))!.Value, 140, 165);
        Assert.False(record.IsBurst(new(2003, 10, 26)));
    }

    [Fact]
    public void The_table_of_the_Suns_distance_holds_for_centuries() => Gen.Int[0, 146_000].Check(days =>
    {
        DateOnly day = new DateOnly(1900, 1, 1).AddDays(days);
        Near.Relative(SolarDistance.ObservedOverAdjusted(day), SolarDistance.Tabulated(day.DayNumber), 5e-4);
    });

    private static ObservedRecord Of(params double?[] flux) =>
        new([.. flux.Select((value, day) => new ObservedDay(Start.AddDays(day), value, 5))]);
}
