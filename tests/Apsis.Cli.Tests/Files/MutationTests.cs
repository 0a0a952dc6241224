using System.Globalization;
using System.Text.RegularExpressions;
using Apsis.Ingest;
using Apsis.Ingest.Tests.Samples;
using CsCheck;

namespace Apsis.Cli.Tests.Files;

/// <summary>
/// A file that is changed and still loads must not break the forecast that reads it. APSIS_MUTATIONS sets the copies of each sample.
/// </summary>
public sealed partial class MutationTests
{
    private const string Orbit = "id,epoch,perigee_km,apogee_km,i_deg,mass_kg,area_m2\nprobe,2031-01-03,340,340,51.6,4,0.04\n";

    private static readonly string[] Values =
        ["0", "1", "-1", "2", "31", "99", "400", "9999", "0.0001", "1e-300", "1e300", "1957", "2056", "2499", "PRM", "OBS", ""];

    private static readonly int Copies =
        int.Parse(Environment.GetEnvironmentVariable("APSIS_MUTATIONS") ?? "2", CultureInfo.InvariantCulture);

    public static TheoryData<string> Names => Sample.Names;

    [Theory]
    [MemberData(nameof(Names))]
    public void A_changed_file_that_loads_is_followed_by_a_forecast_or_a_plain_message(string name)
    {
        HashSet<string> seen = [string.Concat(Sample.Read(Sample.All[name]).Records())];
        int forecasts = 0;
        Gen.Select(Gen.Int[0, 5], Gen.Double.Unit, Gen.Double.Unit).Array[1, 3].Check(
            edits =>
            {
                string text = edits.Aggregate(Sample.All[name], (before, edit) => Mutate(before, edit.Item1, edit.Item2, edit.Item3));
                if (forecasts < Copies && RecordsOf(text) is { } records && seen.Add(records))
                {
                    forecasts++;
                    Forecast(text);
                }
            },
            cases: 50 * Copies);
        Assert.True(forecasts > 0, "No changed copy loaded.");
    }

    [Fact]
    public void A_fault_that_escapes_is_one_line_and_exit_code_1()
    {
        using var desk = new Desk();
        string file = desk.Files.Write("orbit.csv", Orbit);
        bool hasFailed = false;
        desk.OnError = _ =>
        {
            if (!hasFailed)
            {
                hasFailed = true;
                throw new InvalidCastException("Out of the blue.");
            }
        };
        Outcome outcome = desk.Run("propagate", file, "--days", "0.001").Expect(ExitCode.Failed);
        Assert.Contains("Internal error (InvalidCastException): Out of the blue.", outcome.ErrorLines[^1]);
    }

    private static string? RecordsOf(string text)
    {
        try
        {
            return string.Concat(Sample.Read(text).Records());
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static void Forecast(string text)
    {
        using var desk = new Desk();
        desk.Clock.Now = new(2031, 1, 10, 0, 0, 0, DateTimeKind.Utc);
        void Run(params string[] arguments)
        {
            Outcome outcome = desk.Run(arguments);
            Assert.False(Fault().IsMatch(outcome.Error + outcome.Output), $"{arguments[0]}: {outcome.Error}{outcome.Output} after\n{text}");
        }

        var contents = Sample.Read(text);
        string[] use = contents.Gravity is not null ? ["--gravity", "mine"]
            : contents.Source.StartsWith("user:", StringComparison.Ordinal) ? ["--solar", "user:mine"]
            : [];
        string file = desk.Files.Write("changed", text), orbit = desk.Files.Write("orbit.csv", Orbit);
        Run("ingest", file, "--name", "mine", "--gm", "3.986004415e14", "--radius", "6378136.3");
        Run(["lifetime", contents.SatelliteIds.Any() ? file : orbit, "--horizon-years", "1", "--format", "csv", .. use]);
        if (contents.Orientation.Count + contents.LeapSeconds.Count > 0 || contents.Gravity is not null)
        {
            Run(["propagate", orbit, "--days", "0.01", .. use]);
        }
    }

    /// <summary>Changes a field to another of the file's or to an extreme, changes a digit, or repeats, drops or moves a line.</summary>
    private static string Mutate(string text, int kind, double where, double what)
    {
        List<string> lines = [.. text.Split('\n')];
        string line = lines[(int)(where * lines.Count)];
        if (kind >= 3 || Token().Matches(text) is not { Count: > 0 } tokens)
        {
            lines.RemoveRange((int)(where * lines.Count), kind == 3 ? 0 : 1);
            lines.InsertRange((int)(what * lines.Count), kind == 4 ? [] : [line]);
            return string.Join('\n', lines);
        }

        Match token = tokens[(int)(where * tokens.Count)];
        int place = (int)(what * token.Length);
        string changed = kind switch
        {
            0 => tokens[(int)(what * tokens.Count)].Value,
            1 => Values[(int)(what * Values.Length)],
            _ => token.Value[..place] + (char)('0' + (int)(1000 * what) % 10) + token.Value[(place + 1)..],
        };
        return Resigned(text[..token.Index] + changed.PadLeft(kind == 1 && line.Contains("  ") ? token.Length : 0)
            + text[(token.Index + token.Length)..]);
    }

    /// <summary>A changed element set gets past its reader only with a new checksum.</summary>
    private static string Resigned(string text) =>
        SetLine().Replace(text, line => line.Value[..^1] + (char)('0' + Ingest.Orbits.TleLines.Checksum(line.ValueSpan[..^1])));

    [GeneratedRegex(@"[A-Za-z]+|[0-9.]+")]
    private static partial Regex Token();

    [GeneratedRegex("^[12] A0123.{62}$", RegexOptions.Multiline)]
    private static partial Regex SetLine();

    [GeneratedRegex(@"Internal error|Exception|\bNaN\b|∞|Infinity|rolled back|could not store|--help'\.")]
    private static partial Regex Fault();
}
