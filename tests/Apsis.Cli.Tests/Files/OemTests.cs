using System.Globalization;
using System.Text.RegularExpressions;

namespace Apsis.Cli.Tests.Files;

/// <summary>Ephemerides as other programs get them, and the labels of their times.</summary>
public sealed class OemTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    /// <summary>The states between the rows come from a second run with a step that meets none of them.</summary>
    [Theory]
    [InlineData(300, 300, 2.00001)]
    [InlineData(300, 300, 0.002)]
    [InlineData(250, 35786, 2)]
    [InlineData(35786, 35786, 30)]
    public void At_the_default_step_the_stated_interpolation_is_good_to_a_metre(double perigee, double apogee, double days)
    {
        string[] command = Propagate("2027-01-01", perigee, apogee, days, "--format", "oem", "--tolerance-m", "0.01");
        Outcome oem = desk.Run(command).Expect(ExitCode.Done);
        Assert.Contains("INTERPOLATION = LAGRANGE\nINTERPOLATION_DEGREE = 7\n", oem.Output);
        Assert.DoesNotContain("interpolate", oem.Error);
        double[][] rows = States(oem.Output);
        foreach (double[] truth in States(desk.Run([.. command, "--step-s", Text(Math.Round(days * 86400 / 701.3, 3))]).Output))
        {
            int first = Math.Clamp(Array.FindLastIndex(rows, row => row[0] <= truth[0]) - 3, 0, rows.Length - 8);
            double[][] near = rows[first..(first + 8)];
            double Weight(double[] row) =>
                near.Where(other => other != row).Aggregate(1.0, (product, other) => product * (truth[0] - other[0]) / (row[0] - other[0]));
            double Miss(int axis) => near.Sum(row => Weight(row) * row[axis]) - truth[axis];
            Assert.InRange(1000 * Math.Sqrt(Enumerable.Range(1, 3).Sum(axis => Miss(axis) * Miss(axis))), 0, 1);
        }
    }

    [Theory]
    [InlineData(300, "600")]
    [InlineData(35786, "86164")]
    public void A_step_that_is_too_long_gets_a_warning(double height, string step)
    {
        double days = 12 * double.Parse(step, CultureInfo.InvariantCulture) / 86400;
        Outcome oem = desk.Run(Propagate("2027-01-01", height, height, days, "--format", "oem", "--step-s", step)).Expect(ExitCode.Done);
        Assert.All([oem.Error, oem.Output], text => Assert.Contains("too far apart for other programs to interpolate", text));
    }

    [Fact]
    public void A_long_comment_goes_on_in_the_next_line_and_the_file_can_be_read_again()
    {
        Outcome oem = desk.Run(
            "propagate", "--perigee-km", "130", "--apogee-km", "135", "--i-deg", "51", "--days", "1", "--degree", "4", "--format", "oem");
        Assert.All(oem.Output.Split('\n'), line => Assert.InRange(line.Length, 0, 254));
        Assert.Contains(Regex.Match(oem.Error, "It re-enters at .* end there").Value, oem.Output.Replace("\nCOMMENT", ""));
        desk.Run("ingest", desk.Files.Write("own.oem", oem.Output)).Expect(ExitCode.Done);
    }

    [Theory]
    [InlineData("2016-12-31T23:59:59.5", "23:59:59.5", "23:59:60.0", "23:59:60.5", "00:00:00.0")]
    [InlineData("2017-01-01T08:59:60.5+09:00", "23:59:60.5", "00:00:00.0", "00:00:00.5", "00:00:01.0")]
    public void A_leap_second_has_its_own_label_in_and_out(string epoch, params string[] times)
    {
        string[] command = Propagate(epoch, 500, 500, 1.5 / 86400, "--step-s", "0.5");
        Assert.Equal(times, desk.Json([.. command, "--store"]).Select(row => row.Text("time_utc")![11..21]));
        Assert.Equal(times[0], desk.Query("select epoch_utc from orbit_history").Single().Text("epoch_utc")![11..21]);
        Assert.All(times, time => Assert.Contains($"T{time}00000 ", desk.Run([.. command, "--format", "oem"]).Output));
        desk.Run("lifetime", command[1], "--as-of", "epoch", "--horizon-years", "1").Expect(ExitCode.Done);
    }

    [Fact]
    public void A_second_60_that_UTC_never_had_is_refused() =>
        Assert.Contains("no leap second", desk.Run(Propagate("2017-12-31T23:59:60", 500, 500, 0.01)).Expect(ExitCode.Failed).Error);

    private static string Text(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    /// <summary>Each row as seconds into 2027, and kilometres.</summary>
    private static double[][] States(string oem) =>
    [
        .. from line in oem.Split('\n')
           where line.StartsWith("20", StringComparison.Ordinal)
           let words = line.Split(' ')
           let time = DateTime.Parse(words[0], CultureInfo.InvariantCulture) - new DateTime(2027, 1, 1)
           select (double[])[time.TotalSeconds, .. words[1..4].Select(word => double.Parse(word, CultureInfo.InvariantCulture))],
    ];

    private string[] Propagate(string epoch, double perigee, double apogee, double days, params string[] more) =>
    [
        "propagate", desk.Files.Write("a.csv", $"id,epoch,perigee_km,apogee_km,i_deg\na,{epoch},{Text(perigee)},{Text(apogee)},28\n"),
        "--days", Text(days), "--degree", "4", "--forces", "none", .. more,
    ];
}
