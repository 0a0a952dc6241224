using Apsis.Analysis.Solar;
using Apsis.Catalog.Gravity;
using Apsis.Catalog.Sources;
using Apsis.Catalog.Time;
using Apsis.Dynamics.Gravity;
using Apsis.Ingest.SpaceWeather;
using Apsis.Ingest.Tests.Samples;

namespace Apsis.Ingest.Tests;

/// <summary>Indices, Earth orientation and gravity as other publishers and tools write them.</summary>
public sealed class OtherLayoutTests
{
    [Fact]
    public void A_first_row_of_SILSOs_with_a_word_in_it_is_no_title() => Assert.Equal(
        2, Sample.Read("Sunspots\n2031;01;NaN;25.5;3.0;900;1\n2031;02;2031.123;31.5;3.0;800;0").Months.Count);

    [Fact]
    public void JSON_is_read_inside_a_Markdown_fence() =>
        Assert.Equal(Sample.Read(OrbitSamples.OmmJson).Records(), Sample.Read($"```json\n{OrbitSamples.OmmJson}\n```").Records());

    [Theory]
    [InlineData("OrientationText")]
    [InlineData("OrientationCsv")]
    [InlineData("OrientationIersCsv")]
    [InlineData("C04Of2014")]
    [InlineData("C04Of2020")]
    public void Every_format_of_Earth_orientation_gives_the_same_days(string name) => Assert.Equal(
        [new(new(2031, 1, 4), -0.251, 0.121, 0.301, false), new(new(2031, 1, 5), -0.252, 0.118, 0.302, name[0] == 'O')],
        Sample.Read(Sample.All[name]).Orientation);

    [Fact]
    public void SWPCs_days_are_provisional_and_an_unfinished_one_has_no_Ap()
    {
        var days = Sample.Read(IndexSamples.SwpcGeomagnetic).Geomagnetic;
        Assert.Equal([(5, 2.667, 1, false), (null, 2, null, false)], days.Select(day => (day.Ap, day.Kp[0], day.Kp[7], day.Definitive)));
        Assert.Equal(104, Sample.Read(IndexSamples.SwpcSolar).Flux.Single().Flux.Observed);
    }

    [Theory]
    [InlineData("0 100.0 100.0 104.4", "0  100.0 100.0 104.4")]
    [InlineData("  ", " ")]
    public void CelesTraks_text_is_read_with_other_spacing(string old, string changed) => Assert.Equal(
        Sample.Read(IndexSamples.CelestrakText).Records(), Sample.Read(IndexSamples.CelestrakText.With(old, changed)).Records());

    [Fact]
    public void Days_that_are_marked_as_months_are_days()
    {
        string[] dates = ["01-30", "01-31", "02-01"];
        string days = string.Concat(dates.Select(date => $"2031-{date},7,7,7,7,7,7,7,7,3,3,3,3,3,3,3,3,3,20,100,97,PRM,100.0\n"));
        var forecasts = Sample.Read(IndexSamples.CelestrakCsv.With("2031-03-01", days + "2031-03-01")).Forecasts;
        Assert.Equal(
            [(ForecastResolution.Day, 3), (ForecastResolution.Month, 1)], forecasts.Select(one => (one.Resolution, one.Values.Count)));
    }

    [Theory]
    [InlineData("999")]
    [InlineData("999.9")]
    [InlineData("9999.0")]
    [InlineData("99999.9")]
    [InlineData("-99")]
    [InlineData("-999.99")]
    [InlineData("-1e31")]
    [InlineData("9.96921e36")]
    [InlineData("NULL")]
    [InlineData("#N/A")]
    public void A_fill_value_is_no_index(string fill) =>
        Assert.All([Indices.Flux(fill), Indices.Ap(fill), Indices.Sunspots(fill), Indices.Kp(fill), Indices.KpInTenths(fill)], Assert.Null);

    [Fact]
    public void Nines_that_an_index_can_have_are_data() =>
        Assert.Equal([99.9, 99, 99, 9], [Indices.Flux("99.9"), Indices.Ap("99"), Indices.Sunspots("99"), Indices.Kp("9")]);

    [Theory]
    [InlineData("")]
    [InlineData("999.9")]
    public void A_scenarios_row_without_a_flux_is_named(string flux)
    {
        FileContents file = Sample.Read(IndexSamples.Scenario.With("150.5", flux));
        Assert.Equal((1, 2), (file.Records, file.Rejections.Single().Line));
    }

    [Theory]
    [InlineData("0.6378136300E+07, 0.3986004415E+15, 7.2921150E-5, 3, 3, 1, 0.0, 0.0")]
    [InlineData(" 6.3781363000000000E+03, 3.9860044150000000E+05, 0.0E+00,    3,    3,    1, 0.0E+00, 0.0E+00")]
    [InlineData("3.986004415D14 6378136.3")]
    [InlineData("% A model of 2019\n% GM = 398600.4415 km^3/s^2\n% R = 6378.1363 km")]
    public void A_tables_constants_are_found_above_its_rows(string head)
    {
        GravityRecord model = Sample.Read($"{head}\n{GravitySamples.Nga}", IngestOptions.None).Gravity!;
        Assert.Equal((3.986004415e14, 6378136.3, 7), (model.Gm, model.Radius, model.Terms.Count));
    }

    [Fact]
    public void A_table_that_stops_short_of_its_stated_degree_was_cut() =>
        Assert.Contains("cut short", Sample.Refusal($"6378136.3, 3.986004415e14, 0, 4, 4, 1\n{GravitySamples.Nga}"));

    [Theory]
    [InlineData("gfc 2 1", "comment 2 1 is zero\nA remark.\ngfc 2 1")]
    [InlineData("A model for tests.", "norm unnormalized was its parent's.\nradius 1\nbegin_of_head")]
    [InlineData("A model for tests.", "norm unnormalized was used by its parent.")]
    [InlineData("errors ", "norm : Fully Normalized\nerrors ")]
    [InlineData("zero_tide", "zero tide")]
    [InlineData("zero_tide", "Zero-Tide system")]
    public void Comments_and_spellings_in_an_ICGEM_file_change_nothing(string old, string changed)
    {
        FileContents file = Sample.Read(GravitySamples.Icgem.With(old, changed));
        Assert.Equal(Sample.Read(GravitySamples.Icgem).Records(), file.Records());
        Assert.Equal((TideSystem.ZeroTide, 6378136.3), (file.Gravity!.Tides, file.Gravity.Radius));
    }

    /// <summary>The C20 of GGM03S, which is zero-tide, and of EIGEN-5C, which is tide-free.</summary>
    [Theory]
    [InlineData("0.4841692638D", "zero-tide")]
    [InlineData("0.4841652705D", "tide-free")]
    public void A_tide_system_that_is_not_stated_follows_from_C20_with_a_note(string c20, string system)
    {
        FileContents file = Sample.Read(GravitySamples.Nga.With("0.48416D", c20));
        Assert.Equal(system == "zero-tide" ? TideSystem.ZeroTide : TideSystem.TideFree, file.Gravity!.Tides);
        Assert.Contains(system, Assert.Single(file.Notes));
    }

    [Theory]
    [InlineData("Residuals:\n   1   3  10  30\n   0   0   7  11", 3)]
    [InlineData("RMS BY DAY\n2 5 10.5 3.25\n1 3 10.2500 7\nEND", 4)]
    public void A_table_after_an_element_set_is_noted(string table, int lines)
    {
        FileContents file = Sample.Read($"{OrbitSamples.Tle}\n{table}");
        Assert.Equal((1, 0), (file.Records, file.Rejections.Count));
        Assert.Contains($": {lines}, from line 4", Assert.Single(file.Notes));
    }
}
