using System.Net;
using System.Security.Cryptography;
using System.Text.RegularExpressions;

namespace Apsis.Cli.Tests.Filing;

public sealed partial class DocumentTests : IDisposable
{
    private const string Steady = "--as-of 2026-08-07 --solar constant:140,15";

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    /// <summary>A line of the manual is compared by its words, with numbers to 5%, as the last digits differ between processors.</summary>
    [Fact]
    public void The_worked_example_prints_what_the_manual_shows_and_writes_its_document()
    {
        string path = desk.Files.PathOf("filing.html");
        MatchCollection steps = ConsoleBlock().Matches(File.ReadAllText(Repository.PathOf("docs/filing.md")));

        Assert.Equal(2, steps.Count);
        foreach (Match step in steps)
        {
            string[] command = [.. step.Groups[1].Value.Split(' ').Select(word => word == "filing.html" ? path : word)];
            string[] printed = desk.Run(command).Expect(ExitCode.Done).Output.Split('\n');
            Assert.All(
                step.Groups[2].Value.Split('\n').Where(line => line is not ("" or "...")),
                shown => Assert.Contains(printed, line => Agree(shown, line)));
        }

        string document = File.ReadAllText(path);
        Assert.Equal(3, Regex.Count(document, "<svg"));
        Assert.All(
            ["47 CFR 25.283(e)", "ESSB-ST-U-007", "lifetime criterion met", "best estimate", "By the plain convention", "not assessed"],
            words => Assert.Contains(words, document));
        Assert.DoesNotMatch(@"<script|(src|href)=""(?!data:)|NaN|Infinity|∞", document);
    }

    [Fact]
    public void The_command_in_a_document_writes_the_same_document_in_another_catalog()
    {
        string fleet = desk.Files.Write("fleet.csv", """
            id,name,epoch,altitude_km,i_deg,mass_kg,area_m2,mission_years
            low,<b>Low & slow,2027-01-01,520,51.6,4,0.03,2
            lost,,2027-01-01,90,51.6,4,0.03,2
            geo,,2027-01-01,36100,0.1,2000,40,15
            """);
        desk.Json(["lifetime", .. $"--altitude-km 300 --i-deg 0 --cd-area-over-mass-m2-kg 0.02 {Steady}".Split(' ')]);
        string first = Document(desk, ["comply", fleet, .. $"{Steady} --sail-area-m2 0.2 --threads 1".Split(' ')]);
        string command = WebUtility.HtmlDecode(Regex.Replace(Regex.Match(first, "<pre>(.*)</pre>").Groups[1].Value, "<[^>]*>", ""));

        using var elsewhere = new Desk();
        Assert.Equal(first, Document(elsewhere, command.Split(' ')[1..^2]));
        Assert.Contains(Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(fleet))), first);
        Assert.Contains("graveyard criterion", first);
        Assert.Contains("&lt;b&gt;Low &amp; slow", first);
    }

    [Fact]
    public void A_risk_over_its_limit_is_missed_in_the_rows_and_in_the_document()
    {
        desk.Ingest("people.csv", "lat_south_deg,lat_north_deg,people_per_km2\n-90,90,20\n").Expect(ExitCode.Done);
        string document =
            Document(desk, $"comply {Steady} --altitude-km 400 --i-deg 50 --mass-kg 500 --area-m2 4 --casualty-area-m2 8".Split(' '));

        // 8 m² × 20 per km² is 1.6e-4.
        var nasa = desk.Query("SELECT * FROM compliance_latest WHERE rule = 'nasa'")[0];
        Assert.Equal(("not met", "not assessed"), (nasa.Text("casualty_verdict"), nasa.Text("collision_verdict")));
        Assert.Matches("1.6.×.10⁻⁴</td><td><span [^>]*>not met", WebUtility.HtmlDecode(document));
    }

    [Theory]
    [InlineData("filing.pdf", ".html")]
    [InlineData("nowhere/filing.html", "no such folder")]
    public void A_document_that_cannot_be_written_is_refused_before_any_work(string name, string hint)
    {
        string[] command = ["comply", "--altitude-km", "400", "--i-deg", "50", "--document", desk.Files.PathOf(name)];

        Assert.Contains(hint, desk.Run(command).Expect(ExitCode.WrongUsage).Error);
        Assert.False(File.Exists(desk.Catalog));
    }

    private static string Document(Desk at, string[] command)
    {
        string path = at.Files.PathOf("document.html");
        at.Run([.. command, "--document", path]).Expect(ExitCode.Done);
        return File.ReadAllText(path);
    }

    private static bool Agree(string shown, string printed)
    {
        static string Words(string line) => Regex.Replace(Number().Replace(line, "0"), "[ -]+", " ").Trim();
        static IEnumerable<double> Numbers(string line) =>
            Number().Matches(line).Select(number => double.Parse(number.Value, System.Globalization.CultureInfo.InvariantCulture));
        return Words(shown) == Words(printed)
            && Numbers(shown).Zip(Numbers(printed)).All(pair => Math.Abs(pair.First - pair.Second) <= 0.05 * pair.First);
    }

    [GeneratedRegex(@"```console\n\$ apsis ([^\n]*)\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex ConsoleBlock();

    [GeneratedRegex(@"\d+(\.\d+)?")]
    private static partial Regex Number();
}
