using Apsis.Analysis.Solar;
using CsCheck;
using static Apsis.Analysis.Tests.Solar.MadeUpSun;

namespace Apsis.Analysis.Tests.Solar;

public class SolarFutureTests
{
    private const string OwnModel = "cycle model without the sunspot record";

    private static readonly DateOnly Today = new(2023, 3, 1), Begin = new(2017, 1, 1);
    private static readonly IssuedForecast Msafe = Monthly("msafe", new(2023, 2, 10), 200, Wave);
    private static readonly ObservedDay[] OnTrack = Days(Begin, Today, Wave);
    private static readonly SolarData Usual = new(OnTrack, [Msafe]);

    [Fact]
    public void A_days_values_do_not_depend_on_the_span_that_is_asked_for() =>
        Gen.Select(Gen.Int[-3000, 9000], Gen.Int[0, 400], Gen.Int[0, 4000], Gen.Int[-1, 20]).Check(draw =>
        {
            (int lead, int before, int after, int member) = draw;
            DateOnly day = Today.AddDays(lead);

            Assert.Equal(Future(Usual, day, day, member).On(day), Future(Usual, day.AddDays(-before), day.AddDays(after), member).On(day));
        });

    [Fact]
    public void Nothing_dated_from_the_as_of_date_on_changes_any_future()
    {
        // What follows holds a burst, a deep minimum, other sunspots and new forecasts.
        ObservedDay[] later = Days(Today, new(2045, 1, 1), day => day == Today ? 900 : Wave(day.AddYears(3)));
        MonthlyIndex Spots(int last) => MonthlyIndex.Of(12 * 1900, last, month => 1.5 * (Wave(Months.FirstDay(month)) - 70));
        var cut = new SolarData(OnTrack, [Msafe]) { Sunspots = Spots(Months.Of(Today) - 1) };
        IssuedForecast[] issues = [Msafe, Monthly("msafe", Today, 200, _ => 250), Daily("swpc", Today, 45, 300)];
        var whole = new SolarData(OnTrack.Concat(later).ToArray(), issues) { Sunspots = Spots(12 * 2045) };

        AssertSameFutures(cut, whole, Today);
    }

    [ReferenceTheory]
    [InlineData(1987, 3, 1)]
    [InlineData(2009, 6, 10)]
    [InlineData(2011, 3, 8)]
    [InlineData(2020, 9, 15)]
    public void Deleting_the_real_data_after_a_date_changes_no_future(int year, int month, int day)
    {
        var today = new DateOnly(year, month, day);
        SolarData whole = RealSun.Data;
        var cut = new SolarData(
            RealSun.Days().Where(seen => seen.Date < today).ToArray(), [.. whole.Forecasts.Where(issue => issue.Issued < today.Midnight())])
        {
            Sunspots = MonthlyIndex.Of(whole.Sunspots.First, Months.Of(today) - 1, known => whole.Sunspots[known]),
        };

        AssertSameFutures(cut, whole, today);
    }

    [Fact]
    public void Members_share_the_past_and_continue_from_its_last_day()
    {
        var data = new SolarData(Days(Begin, Today, day => Wave(day) + Math.Max(0, 60 - 3 * (Today.DayNumber - day.DayNumber))), [Msafe]);
        double last = Wave(Today) + 57;
        SolarTimeline[] members = [.. Enumerable.Range(0, 40).Select(member => Future(data, Today.AddDays(-5), Today.AddDays(5), member))];

        Assert.All(members, member => Near.Relative(last, member.Adjusted(Today.AddDays(-1)), 2e-3));
        Near.Relative(last, members.Average(member => member.Adjusted(Today)), 0.04);
        Assert.Equal(40, members.Select(member => member.Adjusted(Today.AddDays(3))).Distinct().Count());
    }

    [Fact]
    public void The_seed_chooses_the_future()
    {
        double Flux(int seed) => Forecast.Member(Usual, Today.Midnight(), Today, Today.AddDays(99), seed, 0).On(Today.AddDays(99)).F107;

        Assert.Equal(Flux(1), Flux(1));
        Assert.NotEqual(Flux(1), Flux(2));
    }

    [Fact]
    public void The_mean_is_that_of_the_81_days_around()
    {
        SolarTimeline member = Future(Usual, Today.AddDays(-60), Today.AddDays(60), 3);

        Near.Relative(
            Today.AddDays(-39).DaysUntil(Today.AddDays(42)).Average(day => member.On(day).F107), member.On(Today).F107Mean81, 1e-6);
    }

    [Fact]
    public void Members_average_to_the_forecast_that_the_Sun_has_been_following()
    {
        DateOnly end = Today.AddYears(1);
        double mean = Enumerable.Range(0, 100).Select(member => Future(Usual, Today, end, member))
            .Average(member => Today.DaysUntil(end).Where(day => day.Day % 5 == 0).Average(member.Adjusted));

        Near.Relative(Today.DaysUntil(end).Average(Wave), mean, 0.04);
    }

    [Fact]
    public void A_lasting_excess_over_the_forecast_persists_and_then_fades()
    {
        SolarTimeline usual = Future(Usual, Today, Today.AddYears(7), -1);
        var data = new SolarData(Days(Begin, Today, day => Wave(day) + (day > Today.AddDays(-200) ? 30 : 0)), [Msafe]);
        SolarTimeline raised = Future(data, Today, Today.AddYears(7), -1);
        double Excess(int days) => raised.On(Today.AddDays(days)).F107Mean81 - usual.On(Today.AddDays(days)).F107Mean81;

        Assert.InRange(Excess(90), 10, 30);
        Assert.InRange(Excess(730), 1, Excess(90));
        Assert.InRange(Excess(2500), -1, 1);
    }

    [Fact]
    public void A_fresh_daily_forecast_is_followed_and_an_overtaken_one_is_not()
    {
        SolarTimeline With(int age) =>
            Future(new(OnTrack, [Msafe, Daily("swpc", Today.AddDays(-age), 45, 200)]), Today, Today.AddDays(99), -1);

        Near.Relative(200, With(1).Adjusted(Today), 0.1);
        Assert.Equal("swpc 2023-02-28 daily, msafe 2023-02-10 with " + OwnModel, With(1).Describe(Today, Today.AddDays(99)));
        Assert.Equal(Future(Usual, Today, Today, -1).On(Today), With(30).On(Today));
    }

    [Theory]
    [InlineData("2022-09-10", "2023-02-01", "msafe 2022-09-10 with " + OwnModel)]
    [InlineData("2021-09-10", "2023-02-01", "swpc 2023-02-01 with " + OwnModel)]
    [InlineData("2019-09-10", "2020-02-01", OwnModel)]
    public void The_forecast_tied_to_the_latest_observations_is_chosen(string msafe, string swpc, string expected)
    {
        DateOnly Day(string text) => DateOnly.ParseExact(text, "O");
        IssuedForecast[] issues =
            [Monthly("msafe", Day(msafe), 200, Wave), Monthly("swpc", Day(swpc), 200, Wave),
                Monthly("user:mine", Today.AddDays(-1), 200, Wave)];

        Assert.Equal(expected, Future(new(OnTrack, issues), Today, Today.AddDays(99), -1).Describe(Today, Today.AddDays(99)));
    }

    [Fact]
    public void An_issued_forecast_has_about_a_quarter_of_the_say_at_first_and_little_years_ahead()
    {
        // The forecasts agree about the past and part from today, so the observations have no say in the difference.
        double Excess(double factor, DateOnly on)
        {
            IssuedForecast issued = Monthly(
                "msafe", new(2023, 2, 10), 200, day => day < Today ? Wave(day) : 60 + factor * (Wave(day) - 60));
            return Future(new(OnTrack, [issued]), Today, on.AddDays(2), -1).Adjusted(on) - 60;
        }

        double Followed(DateOnly on) => Math.Log2(Excess(2, on) / Excess(1, on));
        Assert.InRange(Followed(Today.AddMonths(2)), 0.17, 0.25);
        Assert.InRange(Followed(Today.AddYears(5)), 0.005, 0.05);
    }

    [Fact]
    public void A_users_scenario_never_enters_the_ordinary_forecast() => AssertSameFutures(
        new(OnTrack, []),
            new(OnTrack, [Monthly("user:hot", Today.AddDays(-1), 200, _ => 250), Daily("user:day", Today.AddDays(-1), 45, 250)]), Today);

    [Theory]
    [InlineData(30)]
    [InlineData(200)]
    public void There_is_no_jump_where_one_source_takes_over_from_another(int months)
    {
        DateOnly end = Today.AddYears(30);
        SolarTimeline central = Future(
            new(OnTrack, [Monthly("msafe", new(2023, 2, 10), months, day => 1.4 * Wave(day) - 20)]), Today, end, -1);

        Assert.EndsWith("mean cycle", central.Describe(Today, end));
        Assert.All(Today.AddDays(150).DaysUntil(end.AddDays(-2)), day =>
            Assert.InRange(central.Adjusted(day.AddDays(1)) - central.Adjusted(day), -0.5, 0.5));
    }

    [Fact]
    public void An_empty_catalog_gives_cycles_of_about_eleven_years_for_centuries()
    {
        DateOnly end = Today.AddYears(330);
        SolarTimeline member = Future(SolarData.None, Today, end, 0);
        var flux = MonthlyIndex.Of(Months.Of(Today), Months.Of(end) - 1, month => member.On(Months.FirstDay(month)).F107Mean81);

        Assert.All(flux.Known, month => Assert.InRange(flux[month], 60, 400));
        Assert.InRange(flux.Smoothed().Minima().Count(), 27, 33);
    }

    [Fact]
    public void A_few_weeks_of_flux_count_even_when_the_built_in_cycles_are_long_past()
    {
        var today = new DateOnly(2068, 1, 1);
        var data = new SolarData(Days(today.AddDays(-40), today, _ => 120), []);
        double next = Enumerable.Range(0, 20).Average(
            member => Forecast.Member(data, today.Midnight(), today, today.AddDays(1), 1, member).Adjusted(today));

        Near.Relative(120, next, 0.03);
    }

    [Fact]
    public void With_hindsight_the_members_differ_only_beyond_the_record()
    {
        var observed = new BestKnownScenario(Hindsight: true);
        SolarTimeline Member(int member) => observed.Member(Usual, new(2020, 1, 1), new(2020, 1, 1), Today.AddDays(30), 1, member);

        Assert.Equal(Member(0).On(Today.AddDays(-41)), Member(1).On(Today.AddDays(-41)));
        Assert.NotEqual(Member(0).On(Today.AddDays(20)), Member(1).On(Today.AddDays(20)));
        Assert.Equal("observed, msafe 2023-02-10 with " + OwnModel, Member(0).Describe(new(2020, 1, 1), Today.AddDays(30)));
    }

    [Fact]
    public void The_fan_is_a_line_in_the_past_and_widens_ahead()
    {
        IReadOnlyList<FanPoint> fan = SolarFan.Of(Forecast, Usual, Today.Midnight(), Today.AddDays(-100), Today.AddDays(500), seed: 1);
        FanPoint soon = fan.First(point => point.Date >= Today);

        Assert.Equal((Today.AddDays(-100), Today.AddDays(500), fan[0].P05), (fan[0].Date, fan[^1].Date, fan[0].P95));
        Assert.InRange(soon.P95 - soon.P05, 1, (fan[^1].P95 - fan[^1].P05) / 2);
        Assert.InRange(Wave(fan[^1].Date), fan[^1].P05, fan[^1].P95);
    }

    /// <summary>A member, or for −1 the central forecast.</summary>
    private static SolarTimeline Future(SolarData data, DateOnly first, DateOnly last, int member) =>
        member < 0 ? Forecast.Build(data, Today.Midnight(), first, last) : Forecast.Member(data, Today.Midnight(), first, last, 1, member);

    private static void AssertSameFutures(SolarData one, SolarData other, DateOnly today)
    {
        DateOnly first = today.AddDays(-100), last = today.AddYears(30);
        DateOnly[] days = [.. first.DaysUntil(last).Where(day => day < today.AddDays(50) || day.Day == 1)];
        SolarScenario[] scenarios = [Forecast, Forecast with { FollowsIssued = false }, new RepeatedCycleScenario(20)];
        foreach (SolarScenario scenario in scenarios)
        {
            DateTime asOf = today.Midnight();
            Assert.Equal(days.Select(scenario.Build(one, asOf, first, last).On), days.Select(scenario.Build(other, asOf, first, last).On));
            Assert.Equal(
                days.Select(scenario.Member(one, asOf, first, last, 1, 5).On),
                    days.Select(scenario.Member(other, asOf, first, last, 1, 5).On));
        }
    }
}
