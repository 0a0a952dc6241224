using System.Text.Json;

namespace Apsis.Cli.Tests;

/// <summary>A satellites CSV as people really write it, and what a mistake beside it may change.</summary>
public sealed class FleetFileTests : IDisposable
{
    private const string Columns = "id,epoch,perigee_km,apogee_km,i_deg,mass_kg,area_m2,cd", Row = "a,2027-01-15,300,300,50,4,0.04,2";

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void A_row_without_an_orbit_amends_the_earlier_properties_and_its_own_next_draft_replaces_it()
    {
        double Drag(string name, string text, int savedOnDay)
        {
            string file = desk.Files.Write(name, text);
            File.SetLastWriteTimeUtc(file, new DateTime(2026, 12, savedOnDay));
            return desk.Json("lifetime", file, "--solar", "constant:150,15").Single().Number("cd_area_over_mass_m2_kg");
        }

        Assert.Equal(0.02, Drag("fleet.csv", $"{Columns}\n{Row}\n", 1), 1e-12);
        Assert.Equal(0.03, Drag("marks.csv", "id,cd\na,3\n", 2), 1e-12);
        Assert.Equal(0.02, Drag("marks.csv", "id,frozen\na,yes\n", 3), 1e-12);
    }

    [Theory]
    [InlineData("true_anomaly_deg", "mean_anomaly_deg")]
    [InlineData("arg_perigee", "argp_deg")]
    [InlineData("RAAN", "raan_deg")]
    public void Another_name_for_a_column_is_refused_and_not_ignored(string column, string ours)
    {
        Outcome outcome = desk.Run("ingest", desk.Files.Write("fleet.csv", $"{Columns},{column}\n{Row},90\n")).Expect(ExitCode.Failed);
        Assert.Contains($"Is it '{ours}'?", outcome.Error);
    }

    [Fact]
    public void A_users_own_columns_are_listed_even_when_one_is_there_twice()
    {
        string file = desk.Files.Write("fleet.csv", $"{Columns},notes,notes,operator\n{Row},x,y,z\n");
        Assert.Contains("not read: 'notes', 'operator'.", desk.Run("ingest", file).Expect(ExitCode.Done).Error);
        Assert.Contains("twice", desk.Run("ingest", desk.Files.Write("b.csv", $"{Columns},cd\n{Row},3\n")).Expect(ExitCode.Failed).Error);
    }

    [Theory]
    [InlineData("1/15/27 0:00")]
    [InlineData("15-Jan-27")]
    public void A_spreadsheets_short_year_is_read_where_it_is_certain(string epoch)
    {
        desk.Run("ingest", desk.Files.Write("fleet.csv", $"{Columns}\n#1,{epoch},300,300,50,4,0.04,2\n")).Expect(ExitCode.Done);
        JsonElement row = Assert.Single(desk.Query("select satellite_id, epoch_utc from orbit_history"));
        Assert.Equal(("#1", "2027-01-15T00:00:00.000000Z"), (row.Text("satellite_id"), row.Text("epoch_utc")));
    }

    [Fact]
    public void Exit_code_1_leaves_no_catalog_and_a_failure_after_storing_is_3()
    {
        string file = desk.Files.Write("fleet.csv", $"{Columns}\n{Row}\n");
        desk.Run("lifetime", file, "--gravity", "nope").Expect(ExitCode.Failed);
        desk.Run("lifetime", "--perigee-km", "300", "--apogee-km", "300", "--i-deg", "50", "--degree", "71").Expect(ExitCode.Failed);
        desk.Run("lifetime", file, "--db", "").Expect(ExitCode.WrongUsage);
        desk.Run("lifetime", file, "--forces", "none,drag").Expect(ExitCode.WrongUsage);
        Assert.False(File.Exists(desk.Catalog));
        desk.Run("lifetime", file, "--satellite", "nope").Expect(ExitCode.DoneInPart);
    }
}
