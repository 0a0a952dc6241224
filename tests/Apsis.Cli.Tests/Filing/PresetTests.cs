using System.Globalization;
using System.Text.Json;
using CsvHelper;
using Xunit.Abstractions;

namespace Apsis.Cli.Tests.Filing;

public sealed class PresetTests(ITestOutputHelper output) : IDisposable
{
    private const string Orbit = "--as-of 2030-01-01 --i-deg 51.6 --mass-kg 100 --area-m2 10 --solar constant:140,15";

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [ReferenceFact]
    public void Lifetimes_are_within_4_percent_of_OSCAR_and_STELA_under_the_same_Sun()
    {
        desk.Run("ingest", ReferenceData.PathOf("filing/oscar-esa-latest-2024-12.csv")).Expect(ExitCode.Done);
        using var reader = new CsvReader(File.OpenText(ReferenceData.PathOf("filing/cases-lifetime.csv")), CultureInfo.InvariantCulture);
        var cases = reader.GetRecords<dynamic>().Cast<IDictionary<string, object>>()
            .Select(row => row.ToDictionary(cell => cell.Key, cell => (string)cell.Value))
            .Where(row => row["same_solar_input"] == "yes").ToList();

        Assert.Equal(8, cases.Count);
        Assert.All(cases, row =>
        {
            string[] columns = ["epoch", "elements", "a_km", "e", "i_deg", "raan_deg", "argp_deg", "mean_anomaly_deg", "cd", "cr"];
            JsonElement forecast = desk.Json(
            [
                "lifetime", "--like", row["case"].Split('-')[0], .. row["apsis_settings"].Split(' '),
                "--mass-kg", "1", "--area-m2", row["area_over_mass_m2_kg"],
                .. columns.SelectMany(column => new[] { "--" + column.Replace('_', '-'), row[column] }),
            ])[0];
            double ratio = forecast.Number("lifetime_days") / 365.25 / double.Parse(row["tool_years"], CultureInfo.InvariantCulture);
            output.WriteLine($"{row["case"]}: {ratio - 1:P1}");
            Assert.InRange(ratio, 0.96, 1.04);
        });
    }

    [Fact]
    public void A_preset_is_the_options_that_it_prints()
    {
        Outcome like = desk.Run($"lifetime {Orbit} --altitude-km 400 --like das --format json".Split(' ')).Expect(ExitCode.Done);
        string printed = like.ErrorLines.Single(line => line.Contains(" sets ")).Split(" sets ")[1].Split(',')[0];

        Assert.Equal(Days($"--altitude-km 400 {printed}"), like.Rows[0].Number("lifetime_days"));
        Assert.Contains("unconfirmed", like.Error);
    }

    [Theory]
    [InlineData(300, 2.11)]
    [InlineData(800, 2.55)]
    public void STELAs_Cd_grows_with_height_unless_one_is_stated(int height, double typicalCd)
    {
        // Most of a life is spent within a scale height of its start, where the table has about this Cd.
        double stated = Days($"--altitude-km {height} --like stela --cd 2.2");

        Near.Relative(2.2 / typicalCd, Days($"--altitude-km {height} --like stela") / stated, 0.05 * height / 800);
        Assert.Equal(Days($"--altitude-km {height}"), stated);
    }

    [Fact]
    public void A_typed_option_wins_and_stays_in_the_stored_command()
    {
        Assert.Equal(Days("--altitude-km 300"), Days("--altitude-km 300 --like das --atmosphere nrlmsise00"));

        Assert.Matches("--like das .*--atmosphere nrlmsise00", desk.Query("SELECT command FROM runs ORDER BY id DESC")[0].Text("command"));
    }

    private double Days(string options) => desk.Json($"lifetime {Orbit} {options}".Split(' '))[0].Number("lifetime_days");
}
