using System.CommandLine;
using System.Globalization;
using Apsis.Cli.Options;
using Apsis.Pipeline;
using Apsis.Pipeline.Scheduling;

namespace Apsis.Cli.Verbs;

internal sealed class ScheduleVerb : Verb
{
    /// <summary>A job that was missed starts as soon as the computer wakes, which is before its network is up.</summary>
    private const string NetworkWaitMinutes = "5";

    private static readonly Argument<string[]> Words = new("SCHEDULER")
    {
        Description = "systemd (the default, except on Windows), cron or windows. Paths and options for nightly follow after --.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private static readonly Option<TimeOnly?> At = Define.Value<TimeOnly?>("--at", "HH:MM", "The local time. Default: 03:17.", text =>
        TimeOnly.TryParseExact(text, "H:mm", CultureInfo.InvariantCulture, DateTimeStyles.None, out TimeOnly time)
            ? time
            : throw UserInput.Mistake(text, "--at", "Write a time from 00:00 to 23:59."));

    private static readonly Option<string> Folder = Define.Path(
        "--folder", "DIR", "Write the files into this folder instead of printing them.");

    private static readonly Dictionary<string, Func<DailyJob, ScheduleFile[]>> Schedulers = new(StringComparer.OrdinalIgnoreCase)
    {
        ["systemd"] = Schedules.Systemd,
        ["cron"] = Schedules.Cron,
        ["windows"] = Schedules.Windows,
    };

    public override string Name => "schedule";

    public override string Summary => "Print a systemd service and timer, a cron line or a Windows task that runs nightly.";

    public override string Examples => """
        Examples:
          apsis schedule systemd --folder ~/.config/systemd/user -- fleet.csv --keep-detail-days 30
          apsis schedule cron --at 04:40
        """;

    public override IEnumerable<Symbol> Symbols => [Words, At, Folder];

    public override ExitCode Run(Invocation invocation)
    {
        string[] words = invocation.Get(Words) ?? [];
        (string scheduler, string[] nightly) = words is [var first, .. var rest] && Schedulers.ContainsKey(first)
            ? (first, rest)
            : (OperatingSystem.IsWindows() ? "windows" : "systemd", words);
        bool needsNoWait = nightly.Any(word => word.Split('=')[0] is "--offline" or "--wait-for-network");
        string[] wait = needsNoWait ? [] : ["--wait-for-network", NetworkWaitMinutes];
        var environment = new JobEnvironment(invocation.Terminal.Variable);
        var job = new DailyJob
        {
            Words = [.. ThisProgram.Words, "nightly", "--db", Path.GetFullPath(invocation.CatalogPath), .. wait, .. nightly],
            Folder = Environment.CurrentDirectory,
            At = invocation.Get(At) ?? new(3, 17),
            DotnetRoot = invocation.Terminal.Variable("DOTNET_ROOT") is { Length: > 0 } root ? root : null,
            Variables = environment.Open,
            EnvironmentFile = environment.SecretsFile,
        };
        Check(invocation, job);
        Deliver(invocation, Schedulers[scheduler](job));
        if (environment.Advice(isWindows: Schedulers[scheduler] == Schedules.Windows) is { } advice)
        {
            invocation.Terminal.Tell(advice);
        }

        return ExitCode.Done;
    }

    /// <summary>A mistake is better found now than in the night.</summary>
    private static void Check(Invocation invocation, DailyJob job)
    {
        ParseResult parsed = invocation.Parsed.RootCommandResult.Command.Parse(
            [.. job.Words.Skip(ThisProgram.Words.Count)], invocation.Parsed.Configuration);
        if (parsed.Errors is [var error, ..])
        {
            throw new RequestException($"For nightly: {error.Message}");
        }

        if (parsed.GetValue(BatchOptionSet.Paths)?.FirstOrDefault(path => !Path.Exists(path)) is { } unknown)
        {
            throw new RequestException(
                $"'{unknown}' is no scheduler ({string.Join(", ", Schedulers.Keys)}), no option of nightly, and no path.");
        }

        if (job.Words.Concat(job.Variables.Values).Append(job.Folder).Append(job.EnvironmentFile ?? "")
            .Any(word => word.Any(char.IsControl)))
        {
            throw new RequestException("A scheduler cannot take a path or a value with a line break or another control character in it.");
        }
    }

    private static void Deliver(Invocation invocation, ScheduleFile[] files)
    {
        if (invocation.Get(Folder) is not { } folder)
        {
            invocation.Terminal.Output.Write(
                files is [var only] ? only.Text : string.Join('\n', files.Select(file => $"# {file.Name}\n{file.Text}")));
            invocation.Terminal.Output.Flush();
            return;
        }

        Directory.CreateDirectory(folder);
        foreach (ScheduleFile file in files)
        {
            File.WriteAllText(Path.Combine(folder, file.Name), file.Text);
            invocation.Terminal.Tell($"Wrote {Path.Combine(folder, file.Name)}");
        }
    }
}
