using Apsis.Catalog.Gravity;
using Apsis.Catalog.Sources;
using Apsis.Dynamics.Gravity;
using Apsis.Ingest.Tests.Samples;

namespace Apsis.Ingest.Tests;

public sealed class GravityFormatTests
{
    [Theory]
    [InlineData("Icgem", "TINY")]
    [InlineData("Grv", "TINY")]
    [InlineData("Cof", "sample")]
    [InlineData("Shm", "sample")]
    [InlineData("Grgs", "sample")]
    [InlineData("Nga", "sample")]
    [InlineData("Table", "sample")]
    public void Every_format_gives_the_same_model(string sample, string name)
    {
        GravityRecord model = Sample.Read(Sample.All[sample]).Gravity!;
        Assert.Equal((name, 3.986004415e14, 6378136.3), (model.Name, model.Gm, model.Radius));
        Assert.Equal(
            [
                (2, 0, -4.8416e-4, 0), (3, 0, 9.5e-7, 0), (2, 1, 0, 0), (3, 1, 2e-6, 2.5e-7),
                (2, 2, 2.4e-6, -1.4e-6), (3, 2, 9e-7, -6.2e-7), (3, 3, 7.2e-7, 1.41e-6),
            ],
            model.Terms.Where(term => term.N >= 2));
    }

    [Fact]
    public void The_tide_system_is_recorded() => Assert.Equal(TideSystem.ZeroTide, Sample.Read(GravitySamples.Icgem).Gravity!.Tides);

    [Fact]
    public void An_unnormalised_table_is_known_by_its_C20_and_normalised()
    {
        var terms = Sample.Read("2 0 -1.0826e-3 0\n2 1 0 0\n2 2 1.5e-6 -9e-7").Gravity!.Terms.ToList();
        Near.Relative(-1.0826e-3 / Math.Sqrt(5), terms[0].C, 1e-14);
        Near.Relative(-9e-7 / Math.Sqrt(5.0 / 12), terms[2].S, 1e-14);
    }

    [Fact]
    public void A_normalisation_that_contradicts_C20_is_refused() =>
        Assert.Contains("not the Earth's", Sample.Refusal(GravitySamples.Nga, Sample.Constants with { Normalised = false }));

    [Fact]
    public void A_table_needs_its_constants_unless_the_model_is_known()
    {
        Assert.Contains("--gm", Sample.Refusal(GravitySamples.Nga, IngestOptions.None));
        string egm96 = GravitySamples.Nga.With("0.48416D", "0.484165371736D").With("0.24000D", "0.243914352398D");
        GravityRecord model = Sample.Read(egm96, IngestOptions.None).Gravity!;
        Assert.Equal(("EGM96", 3.986004415e14, 6378136.3, TideSystem.TideFree), (model.Name, model.Gm, model.Radius, model.Tides));
    }

    [Theory]
    [InlineData("Nga")]
    [InlineData("Table")]
    public void A_small_table_that_stops_within_a_degree_is_read_as_far_as_it_is_whole(string name)
    {
        FileContents file = Sample.Read(string.Join('\n', Sample.All[name].TrimEnd().Split('\n')[..^1]));
        Assert.Equal([(2, 0), (2, 1), (2, 2)], file.Gravity!.Terms.Select(term => (term.N, term.M)));
        Assert.Contains("stops at degree 3 and order 2", Assert.Single(file.Notes));
    }

    [Fact]
    public void A_large_table_that_stops_within_a_degree_was_cut()
    {
        IEnumerable<string> rows =
            from n in Enumerable.Range(2, 19)
            from m in Enumerable.Range(0, n + 1)
            select FormattableString.Invariant($"{n} {m} {((n, m) == (2, 0) ? -4.8416e-4 : 1e-8)} 0");
        Assert.Contains("cut short: it ends before degree 20 and order 20", Sample.Refusal(string.Join('\n', rows.SkipLast(1))));
    }

    [Fact]
    public void A_model_may_stop_at_an_order_below_its_degree_as_EGM2008_does()
    {
        IEnumerable<string> rows =
            from n in Enumerable.Range(2, 8)
            from m in Enumerable.Range(0, Math.Min(n, 4) + 1)
            select FormattableString.Invariant($"gfc {n} {m} {((n, m) == (2, 0) ? -4.8416e-4 : 1e-8)} 0");
        string header = GravitySamples.IcgemHeader.With("  3\n", " 9\n");
        Assert.Equal(37, Sample.Read(header + string.Join('\n', rows)).Records);
        Assert.Contains("cut short", Sample.Refusal(header + string.Join('\n', rows.SkipLast(1))));
    }

    [Theory]
    [InlineData("gfc 3 1  0.20000e-05", "gfc 3 0  0.20000e-05", "line 14: degree 3 and order 0 are there twice")]
    [InlineData("gfc 3 1 ", "gfc 4 1 ", "line 14: the degree is 4, outside 0 to 3")]
    [InlineData("0.20000e-05", "0.20000e-0x", "line 14: C is '0.20000e-0x'")]
    [InlineData("0.20000e-05", "0.20000e-01", "degree 3 and order 1 is (0.02, 2.5E-07), far too large")]
    [InlineData("0.3986004415E+15", "398600.4415", "GM is 398600.4415, outside")]
    public void One_bad_row_refuses_the_whole_model(string old, string changed, string message) =>
        Assert.Contains(message, Sample.Refusal(GravitySamples.Icgem.With(old, changed)));

    [Fact]
    public void A_time_variable_model_is_evaluated_in_the_interval_that_holds_the_epoch()
    {
        // Four Julian years on, the yearly cosine and the 16-year sine are both 1.
        FileContents at2004 = Sample.Read(GravitySamples.Varying, new() { Epoch = new(2004, 1, 1) });
        Near.Relative(9.5e-7 + 4e-9 + 2e-9 + 3e-9, C30(at2004), 1e-14);
        Assert.Equal(new DateTime(2004, 1, 1), at2004.Gravity!.Epoch);
        Assert.Contains("no value for 1999-01-01", Sample.Refusal(GravitySamples.Varying, new() { Epoch = new(1999, 1, 1) }));
    }

    [Fact]
    public void Without_an_epoch_the_models_own_is_used_and_told()
    {
        FileContents file = Sample.Read(GravitySamples.Varying);
        Assert.Equal(9.9e-7, C30(file));
        Assert.Contains("2010-01-01", Assert.Single(file.Notes));
    }

    [Fact]
    public void In_the_older_style_a_drift_counts_from_the_date_of_its_term()
    {
        string text = GravitySamples.Icgem.With("gfc 3 0  0.95000e-06 0.000000e+00", "gfct 3 0 0.95e-06 0.0 20040101\ndot 3 0 1e-9 0.0");
        Near.Relative(9.5e-7 - 4e-9, C30(Sample.Read(text, new() { Epoch = new(2000, 1, 1) })), 1e-14);
    }

    private static double C30(FileContents file) => file.Gravity!.Terms.Single(term => term is (3, 0, _, _)).C;
}
