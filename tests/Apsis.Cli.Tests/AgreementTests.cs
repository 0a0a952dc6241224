using System.Text.Json;
using Apsis.Cli.Tests.Keeping;
using CsCheck;
using static System.FormattableString;

namespace Apsis.Cli.Tests;

/// <summary>One way to an answer: for one satellite and date, every verb starts from the same orbit and drag.</summary>
public sealed class AgreementTests : IDisposable
{
    private const double Tolerance = 0.01, EarthRadiusKm = 6378.137;
    private const string Coefficient = "cd_area_over_mass_m2_kg";

    private static readonly string[] Scenarios = ["forecast", "constant:70,5", "ecss:high"];

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [ReferenceTheory]
    [InlineData("orbits/frozen/27386.tle", "27386", "epoch")]
    [InlineData("orbits/decayed/41998.tle", "41998", "2022-06-01")]
    public void Every_verb_starts_a_real_history_alike_under_any_Sun(string history, string id, string asOf)
    {
        desk.Run("ingest", ReferenceData.PathOf(history), ReferenceData.PathOf("space-weather/celestrak/SW-Last5Years.csv"));
        AssertVerbsAgree(id, asOf, Scenarios);
    }

    [Fact]
    public void Every_verb_starts_a_generated_history_alike_under_any_Sun()
    {
        desk.Load("flux.txt", Operations.Samples.Flux(new(2026, 1, 1), 350));
        int number = 0;
        Gen.Select(Seeded.Uniform(15.0, 15.6), Seeded.Uniform(2e-5, 3e-4), Gen.Int[1, 40], Gen.Int[0, Scenarios.Length - 1]).Check(
            draw =>
            {
                (double meanMotion, double dailyGain, int sets, int scenario) = draw;
                number++;
                IEnumerable<string> rows = Enumerable.Range(0, sets).Select(back => Statements.Set(
                    number, meanMotion - 2 * back * dailyGain, Invariant($"{new DateOnly(2026, 12, 10).AddDays(-2 * back):O}")));
                desk.Load(Invariant($"{number}.csv"), Statements.Sets([.. rows]));
                AssertVerbsAgree(Invariant($"{number}"), "2026-12-12", [Scenarios[scenario]]);
            },
            cases: 4);
    }

    [ReferenceFact]
    public void A_hindcast_replays_the_forecast_that_lifetime_gives_for_that_date()
    {
        string[] files = ["orbits/decayed/41998.tle", "orbits/decayed/truth.csv", "space-weather/celestrak/SW-Last5Years.csv"];
        desk.Run(["ingest", .. files.Select(ReferenceData.PathOf)]);
        desk.Json("hindcast", "--satellite", "41998", "--lead-days", "90");
        JsonElement replay = desk.Query("select * from hindcast_results").Single();
        JsonElement forecast = desk.Json("lifetime", "--satellite", "41998", "--as-of", replay.Text("as_of")!).Single();
        Assert.All(["epoch_utc", "reentry_utc"], column => Assert.Equal(forecast.Text(column), replay.Text(column)));
        Near.Relative(forecast.Number(Coefficient), replay.Number(Coefficient), Tolerance, "hindcast");
    }

    [Theory]
    [InlineData("averaged", 16.0, 0.001, 51)]
    [InlineData("numerical", 16.1, 0.001, 97)]
    [InlineData("averaged", 14.2, 0.09, 28)]
    [InlineData("averaged", 11.8, 0.2, 7)]
    [InlineData("numerical", 11.8, 0.202, 7)]
    public void Lifetime_and_propagate_give_one_date_by_one_method(string method, double meanMotion, double eccentricity, int inclination)
    {
        string set = Statements.Set(5, meanMotion).Replace(",0.0003,51,", Invariant($",{eccentricity},{inclination},"));
        desk.Load("set.csv", Statements.Sets(set));
        desk.Load("drag.csv", $"id,{Coefficient}\n5,0.1\n");
        string[] options = ["--satellite", "5", "--as-of", "epoch", "--method", method, "--solar", "constant:150,15", "--degree", "8"];
        double days = desk.Json(["lifetime", .. options]).Single().Number("lifetime_days");

        desk.Run(["propagate", .. options, "--days", Invariant($"{2 * days}"), "--store"]).Expect(ExitCode.DoneInPart);
        double flown = desk.Query("select max(elapsed_s) / 86400 as days from ephemeris_latest").Single().Number("days");
        Near.Relative(days, flown, Tolerance, method);
    }

    private void AssertVerbsAgree(string id, string asOf, string[] scenarios)
    {
        string[] satellite = ["--satellite", id, "--as-of", asOf];
        JsonElement first = desk.Json(["lifetime", .. satellite, "--horizon-years", "0.1"]).Single();
        double axisKm = EarthRadiusKm + (first.Number("perigee_km") + first.Number("apogee_km")) / 2;
        foreach (string[] options in scenarios.Select(scenario => (string[])[.. satellite, "--solar", scenario]))
        {
            JsonElement lifetime = desk.Json(["lifetime", .. options, "--horizon-years", "0.1"]).Single();
            JsonElement frozen = desk.Json(["frozen", .. options, "--days", "2"]).Single();
            JsonElement comply = desk.Json(["comply", .. options, "--rule", "fcc", "--horizon-years", "6"]).Single();
            JsonElement state = desk.Json(["propagate", .. options, "--days", "0.01", "--method", "averaged", "--store"])[0];
            JsonElement propagated = desk.Query("select * from propagations order by run_id desc limit 1").Single();

            Assert.All(
                [lifetime, frozen, comply, propagated],
                row => Near.Relative(first.Number(Coefficient), row.Number(Coefficient), Tolerance, options[^1]));
            Assert.All(
                [lifetime.Text("epoch_utc"), frozen.Text("epoch_utc"), state.Text("time_utc")],
                epoch => Assert.Equal(first.Text("epoch_utc")![..19], epoch![..19]));
            Assert.All([frozen.Number("mean_a_km"), state.Number("a_km")], km => Assert.Equal(axisKm, km, 0.01));
        }
    }
}
