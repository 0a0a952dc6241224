using System.Diagnostics;
using System.Xml.Linq;
using Apsis.Pipeline.Scheduling;
using CsCheck;

namespace Apsis.Cli.Tests.Operations;

public sealed class ScheduleVerbTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void Systemd_gets_a_service_and_a_timer_that_expand_nothing()
    {
        string units = desk.Run("schedule", "systemd", "--at", "4:05", "--db", "/data/50% of \"$sky\".db", "--", "--offline")
            .Expect(ExitCode.Done).Output;
        Assert.Contains(" nightly --db \"/data/50%% of \\\"$$sky\\\".db\" --offline\n", units);
        Assert.Contains("OnCalendar=*-*-* 04:05:00\n", units);
        Assert.False(File.Exists(desk.Catalog));
    }

    [Fact]
    public void Cron_gets_one_line_with_its_percent_signs_escaped()
    {
        string line = desk.Run("schedule", "cron", "--db", "/data/50%.db").Expect(ExitCode.Done).Output;
        Assert.Matches(@"\A17 3 \* \* \* cd .* nightly --db '/data/50\\%\.db' --wait-for-network 5 >/dev/null\n\z", line);
    }

    [Fact]
    public void A_job_gets_the_proxy_from_its_schedule_and_every_secret_from_a_file_of_the_users()
    {
        desk.Variables["XDG_CONFIG_HOME"] = desk.Files.PathOf("my config");
        desk.Variables["HTTPS_PROXY"] = "http://proxy.invalid:3128";
        desk.Variables["http_proxy"] = "http://me:secret@proxy.invalid:3128";
        desk.Variables["SPACETRACK_PASSWORD"] = "secret";
        Outcome systemd = desk.Run("schedule", "systemd").Expect(ExitCode.Done), cron = desk.Run("schedule", "cron").Expect(ExitCode.Done);
        string file = desk.Files.PathOf("my config/apsis/environment");
        Assert.Contains($"Environment=\"HTTPS_PROXY=http://proxy.invalid:3128\"\nEnvironmentFile=-{file}\n", systemd.Output);
        Assert.Contains($"http_proxy, SPACETRACK_PASSWORD into {file}", cron.Error);
        Assert.DoesNotContain("secret", systemd.Output + cron.Output + desk.Run("schedule", "windows").Output);

        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        File.WriteAllText(file, "SPACETRACK_PASSWORD='a $b'\n");
        var job = new DailyJob
        {
            Words = ["sh", "-c", "printenv HTTPS_PROXY SPACETRACK_PASSWORD > seen"],
            Folder = desk.Files.PathOf(""),
            At = default,
            Variables = new Dictionary<string, string> { ["HTTPS_PROXY"] = "proxy" },
            EnvironmentFile = file,
        };
        using Process shell = Process.Start("sh", ["-c", Schedules.Cron(job)[0].Text["0 0 * * * ".Length..]]);
        shell.WaitForExit();
        Assert.Equal("proxy\na $b\n", File.ReadAllText(desk.Files.PathOf("seen")));
    }

    [Fact]
    public void Windows_gets_a_task_whose_arguments_follow_its_rules()
    {
        XElement task = XElement.Parse(desk.Run("schedule", "windows", "--", "--satellite", "a&b").Expect(ExitCode.Done).Output);
        Assert.EndsWith("--satellite \"a&b\"", task.Descendants().Single(node => node.Name.LocalName == "Arguments").Value);
        Assert.Equal("""  "C:\a b\\" "say \"x\\\""  """.Trim(), Quoting.ForWindows([@"C:\a b\", "say \"x\\\""]));
    }

    [Fact]
    public void A_shell_reads_back_any_words()
    {
        Gen.String[Gen.Char["a -'\"\\$`*?~#!&;|(){}\né"], 0, 8].Array[30].Check(
            words =>
            {
                using Process shell = Process.Start(
                    new ProcessStartInfo("sh", ["-c", $"printf '%s\\0' {Quoting.ForShell(words)}"]) { RedirectStandardOutput = true })!;
                Assert.Equal(words, shell.StandardOutput.ReadToEnd().Split('\0')[..^1]);
            },
            cases: 10);
    }

    [Theory]
    [InlineData("crontab", "no scheduler")]
    [InlineData("cron --at 25:00", "23:59")]
    [InlineData("cron -- --ofline", "no option of nightly")]
    [InlineData("cron -- --solar sunny", "forecast")]
    [InlineData("cron -- --satellite a\nb", "line break")]
    public void A_mistake_is_found_now_and_not_in_the_night(string words, string hint) =>
        Assert.Contains(hint, Assert.Single(desk.Run(["schedule", .. words.Split(' ')]).Expect(ExitCode.WrongUsage).ErrorLines));
}
