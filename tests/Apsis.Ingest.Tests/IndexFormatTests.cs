using Apsis.Analysis.Solar;
using Apsis.Catalog.Sources;
using Apsis.Catalog.SpaceWeather;
using Apsis.Ingest.SpaceWeather;
using Apsis.Ingest.Tests.Samples;

namespace Apsis.Ingest.Tests;

public sealed class IndexFormatTests
{
    private static readonly DateOnly Day = new(2031, 1, 4);

    [Theory]
    [InlineData("GfzDaily")]
    [InlineData("GfzThreeHourly")]
    [InlineData("GfzTab")]
    [InlineData("Wdc")]
    [InlineData("Ngdc")]
    [InlineData("CelestrakText")]
    [InlineData("CelestrakCsv")]
    public void Every_spelling_of_Kp_gives_the_same_day(string name)
    {
        GeomagneticDay day = Sample.Read(Sample.All[name]).Geomagnetic[0];
        Assert.Equal((Day, 4.0), (day.Date, day.Ap));
        Assert.Equal([2.667, 0, 1, 1, 1, 1, 1, 1], day.Kp);
        Assert.Equal([12, 0, 4, 4, 4, 4, 4, 4], day.ThreeHourlyAp);
    }

    [Theory]
    [InlineData("27")]
    [InlineData("27.0")]
    [InlineData("2.667")]
    [InlineData("2.7")]
    [InlineData("3-")]
    public void A_column_of_Kp_in_tenths_may_hold_the_other_spellings(string text) => Assert.Equal(2.667, Indices.KpInTenths(text));

    [Fact]
    public void Marks_for_a_missing_value_are_null_but_zero_is_a_real_index()
    {
        Assert.All((string[])["-1", "-1.0", ".0", "0.0", "", " ", "---", "-999"], text => Assert.Null(Indices.Flux(text)));
        Assert.Equal((0.0, 0.0, 0.0), (Indices.Kp("0.000"), Indices.Ap("0"), Indices.Sunspots("0")));
    }

    [Fact]
    public void An_unfinished_day_keeps_its_intervals_and_has_no_Ap()
    {
        GeomagneticDay daily = Sample.Read(IndexSamples.GfzDaily).Geomagnetic[1],
            json = Sample.Read(IndexSamples.GfzJson).Geomagnetic.Single();
        Assert.Equal((null, 400, null, false), (daily.Ap, daily.ThreeHourlyAp[0], daily.ThreeHourlyAp[1], daily.Definitive));
        Assert.Equal((null, 12, 0, true), (json.Ap, json.ThreeHourlyAp[0], json.ThreeHourlyAp[1], json.Definitive));
    }

    [Theory]
    [InlineData("Kp_def2031.wdc", true)]
    [InlineData("kp3101.wdc", true)]
    [InlineData("Kp_now2031.wdc", false)]
    [InlineData("download", false)]
    public void Only_its_name_makes_a_WDC_file_definitive(string name, bool definitive) =>
        Assert.Equal(definitive, Sample.Read(IndexSamples.Wdc, name: name).Geomagnetic[0].Definitive);

    [Theory]
    [InlineData("DraoTable")]
    [InlineData("GfzDaily")]
    [InlineData("CelestrakText")]
    [InlineData("CelestrakCsv")]
    public void Observed_and_adjusted_flux_keep_their_names_in_any_column_order(string name) =>
        Assert.Equal(new Flux(104.4, 101.0, null), Sample.Read(Sample.All[name]).Flux.Last(reading => reading.Date == Day).Flux);

    [Fact]
    public void Ngdc_has_adjusted_flux_and_version_1_sunspots()
    {
        FileContents file = Sample.Read(IndexSamples.Ngdc);

        // At perihelion the Earth is 0.9833 AU from the Sun.
        Assert.Equal(new FluxReading(Day, null, new(Math.Round(100 / 0.9833 / 0.9833, 1), 100, FluxKind.Observed)), file.Flux[0]);
        Assert.Equal((Day.AddDays(2), true), (file.Flux[1].Date, file.Flux[1].Interpolated));
        Assert.Equal([(1, 17.0), (1, 0.0)], file.Sunspots.Select(day => (day.Version, day.Number)));
        Assert.Equal(1.333, file.Geomagnetic[1].Kp[1]);
    }

    [Fact]
    public void Draos_older_files_pass_over_failed_readings_and_a_missing_comma()
    {
        Assert.Equal(
            [(null, 120.0), (null, 121.0)], Sample.Read(IndexSamples.DraoOldest).Flux.Select(r => (r.SecondOfDay, r.Flux.Observed)));
        Assert.Equal([(63000, 90.0), (72000, 91.0)], Sample.Read(IndexSamples.DraoMiddle)
            .Flux.Select(r => (r.SecondOfDay!.Value, r.Flux.Observed)));
    }

    [Fact]
    public void Silsos_daily_layouts_are_told_apart()
    {
        Assert.Equal([new(Day, 2, 0, true), new(Day.AddDays(1), 2, 24, false)], Sample.Read(IndexSamples.SilsoDaily).Sunspots[..2]);
        Assert.Equal([new(Day, 2, 30, true, 12, 18), new(Day.AddDays(1), 2, 24, false, 24, 0)], Sample.Read(IndexSamples.SilsoHemispheres)
            .Sunspots);
        Assert.Equal(new(Day, 2, 31, false), Sample.Read(IndexSamples.SilsoEstimate).Sunspots[0]);
        Assert.Equal(new(new(2001, 1, 4), 1, 101, true), Sample.Read(IndexSamples.SilsoVersion1).Sunspots[0]);
    }

    [Fact]
    public void Monthly_means_and_smoothed_values_are_told_apart()
    {
        DateOnly month = new(2031, 1, 1);
        Assert.Equal(new(month, MonthlySeries.SunspotNumber, 25.5, true), Sample.Read(IndexSamples.SilsoMonthly).Months[0]);
        Assert.Equal([new(month, MonthlySeries.SunspotSmoothed, 28.5, false)], Sample.Read(IndexSamples.SilsoSmoothed).Months);
        Assert.Equal([103.4, 100], Sample.Read(IndexSamples.DraoMonthly).Months[..2].Select(value => value.Value));
    }

    [Theory]
    [InlineData("CelestrakText", "2031-01-06T02:30:00")]
    [InlineData("CelestrakCsv", "2031-01-06T00:00:00")]
    public void Celestraks_predictions_are_a_dated_forecast_and_no_observations(string name, string issued)
    {
        FileContents file = Sample.Read(Sample.All[name]);
        Assert.Equal([false, true], file.Flux.Select(reading => reading.Interpolated));
        Assert.Equal(new(new(2031, 3, 1), new(96.7, 95, null)) { SunspotNumber = 30 }, file.Forecasts.Single().Values.Single());
        Assert.Equal(issued, $"{file.Issued:s}");
    }

    [Fact]
    public void Msafe_has_its_high_bound_first_and_begins_six_months_before_its_issue()
    {
        FileContents file = Sample.Read(IndexSamples.Msafe);
        ForecastValue july = file.Forecasts.Single().Values[0];
        Assert.Equal((new(2030, 7, 1), 70, 80, 90), (july.Date, july.FluxLow, july.Flux.Adjusted, july.FluxHigh));
        Assert.Equal((6, 9, 12), (july.ApLow, july.Ap, july.ApHigh));
        Assert.Equal(new DateTime(2031, 1, 10), file.Issued);
        Assert.Equal(new DateTime(2031, 1, 3), Sample.Read(IndexSamples.Msafe, new() { Issued = new(2031, 1, 3) }).Issued);
    }

    [Fact]
    public void Swpcs_cycle_ends_where_the_next_would_begin_and_loses_an_impossible_bound()
    {
        ForecastRecord forecast = Sample.Read(IndexSamples.SwpcCycle).Forecasts.Single();
        Assert.Equal(new DateOnly(2030, 8, 1), forecast.End);
        Assert.Equal([87, null], forecast.Values.Select(value => value.FluxHigh));
    }

    [Theory]
    [InlineData("Swpc45Text")]
    [InlineData("Swpc45Json")]
    public void A_forecast_that_states_its_issue_keeps_it(string name)
    {
        FileContents file = Sample.Read(Sample.All[name], new() { Issued = new(2020, 1, 1) });
        Assert.Equal(("swpc-45-day", new DateTime(2031, 1, 3, 21, 15, 0)), (file.Source, file.Issued));
        Assert.Equal([(Day, 104, 8), (Day.AddDays(1), 98, 12)], file.Forecasts.Single()
            .Values.Select(day => (day.Date, day.Flux.Observed, day.Ap)));
    }

    [Theory]
    [InlineData("date,f107,ap\n2031-01,150,12\n2031-02,140,", true)]
    [InlineData("Date,F10.7,Ap\n2031-01-15,150,12\n2031-02-15,140,-1", true)]
    [InlineData("date,f107,kp\n2031-01-01,150,3-\n2031-01-02,140,", false)]
    [InlineData("date,f107,kp\n2031-01-01,150,27\n2031-01-02,140,\n2031-01-03,-999,3", false)]
    public void A_users_indices_are_a_scenario_under_the_files_name(string text, bool monthly)
    {
        FileContents file = Sample.Read(text, name: "plans/stormy.csv");
        ForecastRecord scenario = file.Forecasts.Single();
        Assert.Equal(("user:stormy", Sample.Saved), (file.Source, file.Issued));
        Assert.Equal((monthly, new(2031, 1, 1)), (scenario.Resolution == ForecastResolution.Month, scenario.Values[0].Date));
        Assert.Equal([(150, 12), (140, null)], scenario.Values.Select(value => (value.Flux.Observed, value.Ap)));
        Assert.Empty(file.ObservedDays);
    }

    [Theory]
    [InlineData("LeapIers")]
    [InlineData("LeapUsno")]
    public void Leap_seconds_begin_in_1972(string name) =>
        Assert.Equal([new(new(1972, 1, 1), 10), new(new(1972, 7, 1), 11)], Sample.Read(Sample.All[name]).LeapSeconds);

    [Fact]
    public void Earth_orientation_is_Bulletin_B_where_there_is_one() => Assert.Equal(
        [new(Day, -0.251, 0.121, 0.301, false), new(Day.AddDays(1), -0.252, 0.118, 0.302, true)],
            Sample.Read(IndexSamples.Finals).Orientation);
}
