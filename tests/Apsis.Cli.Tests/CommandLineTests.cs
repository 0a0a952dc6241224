namespace Apsis.Cli.Tests;

public sealed class CommandLineTests : IDisposable
{
    private readonly Desk desk = new();

    public static TheoryData<string> Verbs => [.. CommandLine.Verbs.Select(verb => verb.Name)];

    public void Dispose() => desk.Dispose();

    [Theory]
    [MemberData(nameof(Verbs))]
    public void Every_verb_has_help_with_an_example(string verb) =>
        Assert.Contains($"  apsis {verb}", desk.Run(verb, "--help").Expect(ExitCode.Done).Output.Split("Example")[^1]);

    [Fact]
    public void A_mistyped_verb_gets_the_valid_ones() =>
        Assert.Contains("lifetime", Assert.Single(desk.Run("lifetme").Expect(ExitCode.WrongUsage).ErrorLines));

    [Fact]
    public void A_mistake_in_a_typed_orbit_is_told_by_its_options_name()
    {
        Outcome outcome = desk.Run("lifetime", "--perigee-km", "6878", "--apogee-km", "520", "--i-deg", "97").Expect(ExitCode.WrongUsage);
        Assert.StartsWith("--perigee-km is 6878, above --apogee-km (520). Is it a radius?", outcome.Error);
        Assert.False(File.Exists(desk.Catalog));
    }

    [Fact]
    public void A_typed_orbit_gives_what_the_same_row_in_a_file_gives()
    {
        string file = desk.Files.Write(
            "one.csv", "id,epoch,perigee_km,apogee_km,i_deg,mass_kg,area_m2\ntyped,2026-12-20,350,360,97.4,4,0.03\n");
        string[] orbit = ["--perigee-km", "350", "--apogee-km", "360", "--i-deg", "97.4", "--mass-kg", "4", "--area-m2", "0.03"];
        double typed = desk.Json(["lifetime", .. orbit]).Single().Number("lifetime_days");
        Assert.Equal(desk.Json("lifetime", file).Single().Number("lifetime_days"), typed);
    }
}
