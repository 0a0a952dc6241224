using System.Globalization;
using System.Text.Json;
using Apsis.Dynamics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.LongPeriod;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;

namespace Apsis.Cli.Tests.Frozen;

/// <summary>Burns that an operator can act on.</summary>
public sealed class BurnPlanTests : IDisposable
{
    private const string Fleet = """
        id,epoch,a_km,e,i_deg,argp_deg,mean_anomaly_deg,elements,mass_kg,area_m2,cd,isp_s,argp_band_deg,e_band
        tight,2026-12-15,7080,0.0013,98.2,60,200,mean,500,4,2.2,220,1,0.00002
        loose,2026-12-15,6900,0.0012,97.5,92,10,mean,500,4,2.2,,,
        """;

    private static readonly string[] Model = ["--solar", "constant:150,15", "--degree", "8", "--days", "30"];

    private readonly Desk desk = new();

    public BurnPlanTests() => desk.Run("ingest", desk.Files.Write("fleet.csv", Fleet + "\n")).Expect(ExitCode.Done);

    public void Dispose() => desk.Dispose();

    [Fact]
    public void Each_satellite_has_the_box_of_its_row_unless_the_command_gives_one()
    {
        double[] Bands(params string[] more) =>
            [.. desk.Json(["frozen", .. Model, .. more]).Select(row => row.Number("argp_band_deg")).Order()];
        Assert.Equal([1, 10], Bands());
        Assert.Equal([10, 10], Bands("--argp-band", "10"));
    }

    [Fact]
    public void Burns_come_after_the_as_of_date_and_use_what_the_rocket_equation_says()
    {
        JsonElement row = desk.Json(["frozen", "--satellite", "tight", .. Model]).Single();
        DateTime first = Time(row.Text("burn1_utc")!), second = Time(row.Text("burn2_utc")!);
        Assert.InRange(first, desk.Clock.Now, desk.Clock.Now.AddHours(3));
        Assert.Equal(98.8 / 2, (second - first).TotalMinutes, 0.5);
        double propellant = row.Number("burn1_propellant_kg") + row.Number("burn2_propellant_kg");
        Assert.Equal(row.Number("total_dv_m_s"), 220 * 9.80665 * Math.Log(500 / (500 - propellant)), 1e-9);
    }

    [ReferenceFact]
    public void A_tracked_satellite_needs_no_area_for_its_propellant_and_keeps_its_fitted_drag()
    {
        string fleet = desk.Files.Write("tracked.csv", "id,mass_kg,isp_s\n27386,7800,220\n");
        desk.Run("ingest", fleet, ReferenceData.PathOf("orbits/frozen/27386.tle")).Expect(ExitCode.Done);
        JsonElement row = desk.Json(["frozen", "--satellite", "27386", "--as-of", "epoch", .. Model]).Single();
        Assert.Equal("history", row.Text("ballistic_source"));
        Near.Relative(7800 * Math.Abs(row.Number("burn1_dv_m_s")) / (220 * 9.80665), row.Number("burn1_propellant_kg"), 0.001);
    }

    [Fact]
    public void The_burns_of_the_OPM_flown_numerically_from_the_typed_orbit_end_inside_the_box()
    {
        string opm = desk.Run(["frozen", "--satellite", "tight", "--format", "opm", .. Model]).Expect(ExitCode.Done).Output;
        ILookup<string, string> values = opm.Split('\n').Select(line => line.Split(" = ")).Where(parts => parts.Length == 2)
            .ToLookup(parts => parts[0], parts => parts[1].Split(' ')[0]);
        JsonElement watch = desk.Query("select * from frozen_latest").Single();
        var forces = new ForceModel(GravityField.BuiltIn.Truncate(8, 0), SpaceWeather.Constant(150, 15));
        var averaging = new Averaging(forces.Gravity);
        Instant time = Instant.FromUtc(new DateOnly(2026, 12, 15));
        StateVector state = averaging.ToState(new(7080e3, 0.0013, 98.2 * Angle.Degree, 0, 60 * Angle.Degree, 200 * Angle.Degree), time);
        void FlyTo(string utc) => (time, state) = new NumericalPropagator(forces) { Tolerance = 10 }
            .Propagate(state, time, new(2.2 * 4 / 500, 1.3 * 4 / 500), [Instant.FromUtc(Time(utc))], 120e3).States.Single();

        FlyTo(values["EPOCH"].Single());
        var stated = new Vector3d(Number(values["X"].Single()), Number(values["Y"].Single()), Number(values["Z"].Single()));
        Assert.InRange((1000 * stated - state.Position).Length, 0, 10e3);
        foreach ((string ignition, string deltaV) in values["MAN_EPOCH_IGNITION"].Zip(values["MAN_DV_1"]))
        {
            FlyTo(ignition);
            state = state with { Velocity = state.Velocity + 1000 * Number(deltaV) * state.Velocity.Unit };
        }

        SlowOrbit end = SlowOrbit.Of(averaging.ToMean(OsculatingElements.FromState(state, forces.Gravity.Gm), time), time);
        Assert.Equal(watch.Number("frozen_argp_deg"), end.Eccentricity.Phase / Angle.Degree, watch.Number("argp_band_deg"));
        Assert.Equal(watch.Number("frozen_e"), end.Eccentricity.Magnitude, watch.Number("e_band"));
        Assert.Equal(1000 * watch.Number("target_a_km"), end.A, 30.0);
        desk.Run("ingest", desk.Files.Write("burns.opm", opm)).Expect(ExitCode.Done);
    }

    [Fact]
    public void The_yearly_budget_has_a_window_only_where_the_Sun_is_uncertain()
    {
        (double Low, double High) Window(string solar)
        {
            JsonElement row = desk.Json("frozen", "--satellite", "loose", "--degree", "8", "--solar", solar).Single();
            return (row.Number("yearly_dv_p05_m_s") / row.Number("yearly_dv_m_s"),
                row.Number("yearly_dv_p95_m_s") / row.Number("yearly_dv_m_s"));
        }

        Assert.Equal((1, 1), Window("constant:150,15"));
        (double low, double high) = Window("forecast");
        Assert.InRange(low, 0.1, 0.9);
        Assert.InRange(high, 1.1, 10);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static DateTime Time(string text) =>
        DateTime.Parse(text, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal | DateTimeStyles.AssumeUniversal);
}
