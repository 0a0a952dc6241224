using System.Text.Json;

namespace Apsis.Cli.Tests.Operations;

public sealed class IngestVerbTests : IDisposable
{
    private const string Flux = """
        fluxdate    fluxtime    fluxjulian    fluxcarrington  fluxobsflux  fluxadjflux  fluxursi
        20210104    200000      2459219.322   2239.21         0104.4       0101.0       0090.9
        20210105    200000      2459220.322   2239.25         0106.5       0103.0       0092.7

        """;

    private const string Coefficients = "n,m,C,S\n2,0,-4.8416e-4,0\n2,1,0,0\n2,2,2.4e-6,-1.4e-6\n";

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Theory]
    [InlineData(null, ": there is no such file.")]
    [InlineData("", ", line 1: the file is empty.")]
    [InlineData("Dear all,\n", ", line 1: this is no format that Apsis reads")]
    [InlineData(Flux + "20210106    200000      2459221.322   2239.29         01", ", line 4: the file is cut short")]
    [InlineData(Flux + "20210106    200000      2459221.322   2239.29  0106.5  0103.0  009", ", line 4: the file is cut short")]
    public void A_file_that_cannot_be_read_gets_one_line_and_changes_nothing(string? text, string message)
    {
        string path = text is null ? desk.Files.PathOf("bad.txt") : desk.Files.Write("bad.txt", text);
        Outcome outcome = desk.Run("ingest", path).Expect(ExitCode.Failed);
        Assert.StartsWith(path + message, Assert.Single(outcome.ErrorLines));
        Assert.Equal("", outcome.Output);
        Assert.False(File.Exists(desk.Catalog));
    }

    [Fact]
    public void Loading_a_file_twice_changes_nothing()
    {
        string path = desk.Files.Write("flux.txt", Flux);
        Assert.Equal("loaded", desk.Json("ingest", path)[0].Text("status"));
        byte[] before = File.ReadAllBytes(desk.Catalog);
        Assert.Equal("unchanged", desk.Json("ingest", path)[0].Text("status"));
        Assert.Equal(before, File.ReadAllBytes(desk.Catalog));
    }

    [Fact]
    public void In_a_folder_other_files_are_listed_and_skipped_and_the_catalog_is_left_out()
    {
        desk.Run("ingest", desk.Files.Write("a/flux.txt", Flux)).Expect(ExitCode.Done);
        desk.Files.Write("README.txt", Flux.Replace("0104.4", "0144.4", StringComparison.Ordinal));
        desk.Files.Write("photo.png", [0x89, 0x50, 0, 0, 1]);
        Assert.Equal(["skipped", "unchanged", "skipped"], desk.Json("ingest", desk.Files.Folder).Select(row => row.Text("status")));
    }

    [Fact]
    public void A_bad_record_is_stored_with_its_place_and_reason_and_the_rest_is_loaded()
    {
        desk.Run("ingest", desk.Files.Write("flux.txt", Flux.Replace("0104.4", "01O4.4", StringComparison.Ordinal)))
            .Expect(ExitCode.DoneInPart);
        JsonElement bad = Assert.Single(desk.Query("select * from rejections"));
        Assert.Equal(
            ("flux.txt", 2, "the flux is '01O4.4', which is not a number."), (bad.Text("file"), bad.Number("line"), bad.Text("reason")));
        Assert.Equal(106.5, Assert.Single(desk.Query("select * from space_weather_daily")).Number("f107_observed"));
    }

    [Fact]
    public void A_table_of_coefficients_takes_its_constants_from_options_and_they_can_be_corrected()
    {
        string path = desk.Files.Write("mine.csv", Coefficients);
        Assert.Contains("--gm", desk.Run("ingest", path).Expect(ExitCode.Failed).Error);
        desk.Json("ingest", path, "--name", "Mine", "--gm", "3.986e14", "--radius", "6378000");
        desk.Json("ingest", path, "--name", "Mine", "--gm", "3.986e14", "--radius", "6378137");
        JsonElement model =
            Assert.Single(desk.Query("select name, radius_m, (select count(*) from gravity_coefficients) n from gravity_models"));
        Assert.Equal(("Mine", 6378137, 3), (model.Text("name"), model.Number("radius_m"), model.Number("n")));
        desk.Run("ingest", path, "--gm", "398600.44").Expect(ExitCode.WrongUsage);
    }

    [Fact]
    public void A_scenario_can_have_a_second_name_and_an_edit_can_be_undone()
    {
        foreach ((int day, string flux) in ((string[])["150", "170", "150"]).Index())
        {
            string path = desk.Files.Write("high.csv", $"date,f107\n2031-01,{flux}\n");
            File.SetLastWriteTimeUtc(path, new(2021, 1, 1 + day, 0, 0, 0, DateTimeKind.Utc));
            desk.Json("ingest", path);
        }

        desk.Json("ingest", desk.Files.PathOf("high.csv"), "--name", "stormy", "--issued", "2020-06-01");
        Assert.Equal(
            [("user:high", 150), ("user:stormy", 150)],
            desk.Query("select source, f107_observed_sfu f from solar_forecasts join solar_forecast_values on id = forecast_id "
                + "where (file_id, source) in (select file_id, name from current_files) order by source")
                .Select(row => (row.Text("source"), row.Number("f"))));
        Assert.Empty(desk.Query("select * from space_weather_daily"));
    }
}
