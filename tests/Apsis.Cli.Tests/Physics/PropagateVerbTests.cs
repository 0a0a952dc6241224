using System.Globalization;
using System.Text.Json;
using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;

namespace Apsis.Cli.Tests.Physics;

public sealed class PropagateVerbTests : IDisposable
{
    private const string Header = "id,epoch,a_km,e,i_deg,cd_area_over_mass_m2_kg\n";

    private static readonly string[] TwoBody = ["--degree", "0", "--forces", "none"];
    private static readonly string[] Quiet = ["--solar", "constant:150,15"];

    private readonly Desk desk = new();

    private string Circle => desk.Files.Write("circle.csv", Header + "one,2020-01-01,7000,0,0,0.02\n");

    public void Dispose() => desk.Dispose();

    [Fact]
    public void The_rows_have_the_fixed_columns_and_end_at_exactly_the_span_without_making_a_catalog()
    {
        IReadOnlyList<JsonElement> rows = desk.Json(["propagate", Circle, "--days", "0.51", "--step-s", "3600", .. TwoBody]);
        Assert.Equal(["satellite_id", "time_utc", "x_m", "y_m", "z_m", "vx_m_s", "vy_m_s", "vz_m_s"],
            rows[0].EnumerateObject().Select(cell => cell.Name));
        Assert.Equal(14, rows.Count);
        Assert.Equal("2020-01-01T12:14:24.000000Z", rows[^1].Text("time_utc"));
        (double sin, double cos) = Math.SinCos(0.51 * 86400 * Math.Sqrt(Earth.Gm / 343e18));
        Near.Within(new(7e6 * cos, 7e6 * sin, 0), Position(rows[^1]), 0.01);
        Assert.False(File.Exists(desk.Catalog));
    }

    [Fact]
    public void It_tells_its_choice_its_error_and_what_it_assumed()
    {
        Outcome outcome = desk.Run(["propagate", "--perigee-km", "500", "--apogee-km", "500", "--i-deg", "97", "--days", "0.1"])
            .Expect(ExitCode.Done);
        Assert.All(
            ["built-in EGM96", "no Earth orientation", "By ks-te with", "estimated error", "assumed Cd·A/m"],
            (string part) => Assert.Contains(part, outcome.Error));
    }

    [Fact]
    public void Only_store_changes_the_catalog()
    {
        desk.Run("ingest", desk.Files.Write("other.csv", Header + "other,2020-01-01,8000,0,0,0.02\n")).Expect(ExitCode.Done);
        string[] command = ["propagate", Circle, "--days", "0.01", .. Quiet];
        IReadOnlyList<JsonElement> printed = desk.Json(command);
        Assert.Single(desk.Query("SELECT id FROM satellites"));

        desk.Json([.. command, "--store"]);
        desk.Json([.. command, "--store"]);
        IReadOnlyList<JsonElement> stored = desk.Query("SELECT * FROM ephemeris_latest ORDER BY elapsed_s");
        Assert.Equal(printed.Select(Position), stored.Select(Position));
        Assert.Equal(2 * printed.Count, desk.Query("SELECT * FROM ephemeris_results").Count);
        Assert.Equal(
            printed.Select(Position), desk.Json(["propagate", "--satellite", "one", "--days", "0.01", .. Quiet]).Select(Position));
    }

    [Fact]
    public void A_satellite_that_comes_down_ends_at_the_reentry_height_and_the_others_go_on()
    {
        string file = desk.Files.Write("two.csv", Header + "high,2020-01-01,7000,0,50,0.02\nlow,2020-01-01,6530,0,0,0.02\n");
        Outcome outcome = desk.Run(["propagate", file, "--days", "1", "--format", "json", .. Quiet]).Expect(ExitCode.DoneInPart);
        Assert.Contains("re-enters at 2020-01-01", outcome.Error);
        Assert.Equal(Earth.Radius + 120e3, Position(outcome.Rows.Last(row => row.Text("satellite_id") == "low")).Length, 1.0);
        Assert.Equal(1441, outcome.Rows.Count(row => row.Text("satellite_id") == "high"));
    }

    [Theory]
    [InlineData("averaged")]
    [InlineData("brouwer")]
    public void The_other_methods_stay_near_the_numerical_one(string method)
    {
        string[] command =
            ["propagate", "--a-km", "7100", "--e", "0.01", "--i-deg", "50", "--days", "1", "--degree", "4", "--order", "0", "--forces",
                "none"];
        Near.Within(Position(desk.Json(command)[^1]), Position(desk.Json([.. command, "--method", method])[^1]), 500);
    }

    [Fact]
    public void Elements_are_osculating_or_mean_and_say_which()
    {
        JsonElement osculating = desk.Json(["propagate", Circle, "--days", "1", "--output", "elements", .. TwoBody])[^1];
        Assert.Equal(7000, osculating.Number("a_km"), 1e-6);
        Assert.Equal("osculating", osculating.Text("elements"));

        JsonElement mean = desk.Json(["propagate", Circle, "--days", "3650", "--method", "averaged", .. Quiet])[^1];
        Assert.Equal("mean", mean.Text("elements"));
        Assert.InRange(mean.Number("a_km"), 6800, 6980);
    }

    [Fact]
    public void An_oem_has_the_same_states_in_kilometres()
    {
        string[] command = ["propagate", Circle, "--days", "0.01", .. TwoBody];
        string oem = desk.Run([.. command, "--format", "oem"]).Expect(ExitCode.Done).Output;
        string[] lines = oem.TrimEnd().Split('\n'), last = lines[^1].Split(' ');
        Assert.Equal("CCSDS_OEM_VERS = 2.0", lines[0]);
        Assert.Contains($"STOP_TIME = {last[0]}", lines);
        double[] numbers = [.. last.Skip(1).Select(text => 1000 * double.Parse(text, CultureInfo.InvariantCulture))];
        Near.Within(Position(desk.Json(command)[^1]), new(numbers[0], numbers[1], numbers[2]), 1e-4);
    }

    [Fact]
    public void The_budget_has_the_textbook_sizes_and_can_be_drawn()
    {
        JsonElement row = desk.Json(
            ["propagate", Circle, "--days", "0.05", "--budget", "--plot", desk.Files.PathOf("budget.svg"), .. Quiet])[0];
        Near.Relative(Earth.Gm / 49e12, row.Number("central_m_s2"), 1e-12);
        Near.Relative(1.5 * 1.08263e-3 * Math.Pow(6378.1363 / 7000, 2) * Earth.Gm / 49e12, row.Number("j2_m_s2"), 1e-4);
        Assert.InRange(row.Number("moon_m_s2"), 4e-7, 1.5e-6);
        Assert.Equal(0, row.Number("tides_m_s2"));
        Assert.Contains("drag", File.ReadAllText(desk.Files.PathOf("budget.svg")));
    }

    [Fact]
    public void The_comparison_ranks_Ks_above_Cowell_on_an_eccentric_orbit()
    {
        IReadOnlyList<JsonElement> rows = desk.Json(
            ["propagate", "--a-km", "34869", "--e", "0.6", "--i-deg", "15", "--days", "0.75", "--compare", "--integrator", "rk4",
                .. TwoBody]);
        double Error(string name) => rows.Last(row => row.Text("formulation") == name).Number("error_m");
        Assert.Equal(30, rows.Count);
        Assert.True(Error("cowell") > 10 * Error("sundman") && Error("sundman") > 10 * Error("ks-te"));
    }

    [Fact]
    public void Events_and_the_transition_matrix_are_printed()
    {
        string[] command = ["propagate", "--a-km", "8000", "--e", "0.1", "--i-deg", "40", "--days", "0.09", .. TwoBody];
        Assert.Equal(["apogee", "perigee"], desk.Json([.. command, "--events", "apsides"]).Select(row => row.Text("event")));
        Assert.Equal(60, desk.Json([.. command, "--stm"])[1].Number("stm_14"), 0.1);
    }

    [Fact]
    public void The_catalogs_Earth_orientation_is_used_and_an_unknown_leap_second_is_told()
    {
        string[] command = ["propagate", Circle, "--days", "1", "--forces", "none", "--format", "json"];
        Outcome without = desk.Run(command);
        const string Leaps = """
            #  Value of TAI-UTC
            #    MJD        Date        TAI-UTC (s)
                57754.0    1  1 2017       37
                58484.0    1  1 2019       38

            """;
        static string Finals(int day) => FormattableString.Invariant(
            $"20 1{day,2} {58848 + day}.00 I  0.076577 0.000032  0.282336 0.000027  I-0.1771554 0.0000054  0.4379 0.0041\n");
        desk.Run(
            "ingest",
            desk.Files.Write("finals2000A.data", Finals(1) + Finals(2) + Finals(3)),
            desk.Files.Write("Leap_Second.dat", Leaps))
            .Expect(ExitCode.Done);
        Outcome with = desk.Run(command).Expect(ExitCode.Done);
        Assert.DoesNotContain("Earth orientation", with.Error);
        Assert.Contains("leap second on 2019-01-01", with.Error);
        Assert.InRange((Position(with.Rows[^1]) - Position(without.Rows[^1])).Length, 0.01, 10);
    }

    [Theory]
    [InlineData("", 2, "--days is needed")]
    [InlineData("--days 1 --method averaged --stm", 2, "--stm belongs to --method numerical")]
    [InlineData("--days 1 --budget --compare", 2, "one at a time")]
    [InlineData("--days 1 --formulation encke", 2, "Choose from cowell")]
    [InlineData("--days 1 --events height:high", 2, "--events")]
    [InlineData("--days 1000 --step-s 1", 1, "Lengthen --step-s")]
    [InlineData("--days 1 --formulation cowell --integrator rk4 --steps-per-orbit 5", 1, "diverged")]
    public void A_mistake_gets_a_message_and_no_rows(string options, int code, string message)
    {
        Outcome outcome = desk.Run(["propagate", Circle, .. Quiet, .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)])
            .Expect((ExitCode)code);
        Assert.Contains(message, outcome.ErrorLines[^1]);
        Assert.Empty(outcome.Output);
    }

    private static Vector3d Position(JsonElement row) => new(row.Number("x_m"), row.Number("y_m"), row.Number("z_m"));
}
