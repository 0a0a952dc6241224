namespace Apsis.Cli.Tests.Operations;

public sealed class ReportVerbTests : IDisposable
{
    private readonly Desk desk = new();

    public ReportVerbTests() => desk.Run("ingest", desk.Files.Write("fleet.csv", """
        id,name,epoch,perigee_km,apogee_km,i_deg,cd_area_over_mass_m2_kg
        ../up,<b>Bold</b>,2027-01-01,300,310,51.6,0.02
        """), desk.Files.Write("bad.csv", Samples.FailingSet)).Expect(ExitCode.Done);

    public void Dispose() => desk.Dispose();

    [Fact]
    public void The_front_page_has_the_forecast_its_move_and_the_failure_and_links_to_a_page_with_charts()
    {
        desk.Run("nightly", "--offline", "--solar", "constant:100,10", "--as-of", "2026-12-01");
        desk.Run("nightly", "--offline", "--solar", "constant:200,10", "--as-of", "2026-12-02");
        string path = desk.Json("report").Single().Text("front_page")!, front = File.ReadAllText(path);
        var change = desk.Query(
            "select substr(reentry_utc, 1, 10) as day, printf('%+.1f', shift_days) as shift from lifetime_changes where shift_days")
            .Single();

        Assert.Equal(desk.Files.PathOf("apsis-report/index.html"), path);
        Assert.Contains(change.Text("day")!, front);
        Assert.Contains($">{change.Text("shift")}<", front);
        Assert.Contains("SGP4 fails", front);
        Assert.Contains("&lt;b&gt;Bold&lt;/b&gt;", front);
        Assert.DoesNotContain("<b>Bold", front);
        string page = Assert.Single(Directory.GetFiles(desk.Files.PathOf("apsis-report/satellites"), "up-*.html"));
        Assert.Contains($"href=\"satellites/{Path.GetFileName(page)}\"", front);
        Assert.Contains("Perigee and apogee", File.ReadAllText(page));
        Assert.Contains("night to night", File.ReadAllText(page));
    }

    [Fact]
    public void A_page_that_is_no_longer_asked_for_goes_and_a_users_own_file_stays()
    {
        string pages = desk.Files.PathOf("apsis-report/satellites");
        Assert.Equal(1, desk.Json("report", "--satellite", "90002").Single().Number("satellite_pages"));
        string own = desk.Files.Write("apsis-report/satellites/notes.html", "mine");
        desk.Run("report").Expect(ExitCode.Done);
        Assert.Equal([Path.GetFullPath(own)], Directory.GetFiles(pages).Select(Path.GetFullPath));
    }

    [Fact]
    public void Another_sites_front_page_is_not_overwritten()
    {
        string index = desk.Files.Write("site/index.html", "mine");
        desk.Run("report", "--output", desk.Files.PathOf("site")).Expect(ExitCode.Failed);
        Assert.Equal("mine", File.ReadAllText(index));
    }
}
