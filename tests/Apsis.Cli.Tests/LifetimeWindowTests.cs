using System.Text.Json;

namespace Apsis.Cli.Tests;

public sealed class LifetimeWindowTests : IDisposable
{
    private static readonly string[] Orbit =
        "lifetime --epoch 2027-01-01 --apogee-km 330 --i-deg 51.6 --cd-area-over-mass-m2-kg 0.02 --horizon-years 1".Split(' ');

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void Samples_are_stored_and_give_the_median_and_depend_on_the_seed_alone()
    {
        double[] Samples(params string[] options)
        {
            JsonElement result = desk.Json([.. Orbit, "--perigee-km", "300", .. options]).Single();
            double[] days =
            [
                .. desk.Query($"select lifetime_days from lifetime_samples where run_id = {result.Number("run_id")} order by sample")
                    .Select(row => row.Number("lifetime_days")),
            ];
            Assert.Equal(days.Order().ElementAt(days.Length / 2), result.Number("lifetime_days"), 1e-6);
            return days;
        }

        double[] few = Samples("--samples", "5");
        Assert.Equal(few, Samples("--samples", "21")[..5]);
        Assert.Empty(few.Intersect(Samples("--samples", "5", "--seed", "2")));
    }

    [Fact]
    public void Each_forecast_is_shown_beside_the_one_before()
    {
        string fleet = desk.Files.Write("fleet.csv", Operations.Samples.Fleet(1));
        double Days(string flux) =>
            desk.Json("nightly", "--offline", fleet, "--solar", $"constant:{flux},15").Single().Number("lifetime_days");
        double first = Days("200"), second = Days("100");
        IReadOnlyList<JsonElement> changes = desk.Query("select shift_days from lifetime_changes order by run_id");
        Assert.Equal(JsonValueKind.Null, changes[0].GetProperty("shift_days").ValueKind);
        Assert.Equal(second - first, changes[1].Number("shift_days"), 1e-4);
    }

    [Fact]
    public void A_typed_orbit_gets_the_plain_atmosphere_unless_the_correction_is_asked_for()
    {
        double Days(params string[] options) =>
            desk.Json([.. Orbit, "--perigee-km", "300", "--solar", "constant:70,5", .. options]).Single().Number("lifetime_days");
        Assert.Equal(Days("--density-correction", "off"), Days());

        // At solar minimum the correction thins the air.
        Assert.True(Days("--density-correction", "on") > Days());
    }

    [Fact]
    public void The_two_methods_agree_on_a_short_life()
    {
        JsonElement By(string method) =>
            desk.Json([.. Orbit, "--perigee-km", "200", "--solar", "constant:150,15", "--method", method]).Single();
        JsonElement numerical = By("numerical"), averaged = By("averaged");
        Near.Relative(numerical.Number("lifetime_days"), averaged.Number("lifetime_days"), 0.03);
        Assert.NotEqual(averaged.Text("reentry_utc"), numerical.Text("reentry_utc"));
        string?[] window = [numerical.Text("reentry_p05_utc"), numerical.Text("reentry_utc"), numerical.Text("reentry_p95_utc")];
        Assert.Equal(window.Distinct().Order(), window);
    }

    [Fact]
    public void The_table_and_the_chart_show_the_window()
    {
        string chart = desk.Files.PathOf("descent.svg");
        string table = desk.Run([.. Orbit, "--perigee-km", "300", "--plot", chart]).Expect(ExitCode.Done).Output;
        Assert.Contains(desk.Query("select date(reentry_p95_utc) as day from lifetime_latest").Single().Text("day")!, table);
        Assert.All(table.Split('\n'), line => Assert.InRange(line.Length, 0, 120));
        Assert.Contains("5 to 95%", File.ReadAllText(chart));
    }
}
