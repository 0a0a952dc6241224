using System.Xml.Linq;
using static System.FormattableString;

namespace Apsis.Pipeline.Scheduling;

/// <summary>A command that is to run every day. As <c>apsis schedule</c>.</summary>
public sealed record DailyJob
{
    /// <summary>The program and its arguments.</summary>
    public required IReadOnlyList<string> Words { get; init; }

    /// <summary>The folder that it runs in.</summary>
    public required string Folder { get; init; }

    /// <summary>The local time.</summary>
    public required TimeOnly At { get; init; }

    /// <summary>Where .NET is, if the user's environment has to say so. A timer does not have that environment.</summary>
    public string? DotnetRoot { get; init; }

    /// <summary>Other variables that the job needs, such as a proxy's. They are written into the schedule, so none may be secret.</summary>
    public IReadOnlyDictionary<string, string> Variables { get; init; } = new Dictionary<string, string>();

    /// <summary>A file of <c>NAME='value'</c> lines, for secrets, that the job reads if it is there. Windows has no such thing.</summary>
    public string? EnvironmentFile { get; init; }

    internal IEnumerable<KeyValuePair<string, string>> AllVariables =>
        DotnetRoot is { } root ? Variables.Prepend(new("DOTNET_ROOT", root)) : Variables;
}

/// <summary>A file for a scheduler.</summary>
/// <param name="Name">The name to save it under.</param>
/// <param name="Text">What it holds.</param>
public sealed record ScheduleFile(string Name, string Text);

/// <summary>A daily job in the terms of each scheduler.</summary>
public static class Schedules
{
    private const string Description = "Apsis: update the catalog and forecast re-entries";

    /// <summary>A service and its timer.</summary>
    public static ScheduleFile[] Systemd(DailyJob job)
    {
        string environment =
            string.Concat(
                job.AllVariables.Select(variable => $"Environment={Quoting.InSystemdQuotes($"{variable.Key}={variable.Value}")}\n"))
            + (job.EnvironmentFile is { } file ? $"EnvironmentFile=-{file.Replace("%", "%%")}\n" : "");
        string service = $"""
            [Unit]
            Description={Description}
            Wants=network-online.target
            After=network-online.target

            [Service]
            Type=oneshot
            WorkingDirectory={job.Folder.Replace("%", "%%")}
            {environment}ExecStart={Quoting.InSystemdQuotes(job.Words[0])} {Quoting.ForSystemd(job.Words.Skip(1))}
            StandardOutput=null
            StandardError=journal
            Nice=10

            """;
        string timer = Invariant($"""
            [Unit]
            Description={Description}, every night

            [Timer]
            OnCalendar=*-*-* {job.At:HH:mm}:00
            RandomizedDelaySec=10min
            Persistent=true

            [Install]
            WantedBy=timers.target

            """);
        return [new("apsis-nightly.service", service), new("apsis-nightly.timer", timer)];
    }

    /// <summary>A line for a crontab. cron ends a command at a percent sign that has no backslash before it.</summary>
    public static ScheduleFile[] Cron(DailyJob job)
    {
        // As under systemd, the file wins over the variables.
        string settings =
            string.Concat(job.AllVariables.Select(variable => $"export {variable.Key}={Quoting.ForShell(variable.Value)} && "));
        string? file = job.EnvironmentFile is null ? null : Quoting.ForShell(job.EnvironmentFile);
        string secrets = file is null ? "" : $"if [ -e {file} ]; then set -a; . {file}; fi && ";
        string command = $"cd {Quoting.ForShell(job.Folder)} && {settings}{secrets}{Quoting.ForShell(job.Words)} >/dev/null";
        return [new("apsis-nightly.cron", Invariant($"{job.At.Minute} {job.At.Hour} * * * {command.Replace("%", @"\%")}\n"))];
    }

    /// <summary>A task for <c>schtasks /Create /XML</c>, whose <c>/TR</c> would take only 261 characters.</summary>
    public static ScheduleFile[] Windows(DailyJob job)
    {
        XNamespace space = "http://schemas.microsoft.com/windows/2004/02/mit/task";
        XElement Node(string name, params object[] content) => new(space + name, content);
        XElement task = Node(
            "Task",
            new XAttribute("version", "1.2"),
            Node("RegistrationInfo", Node("Description", Description)),
            Node("Triggers", Node(
                "CalendarTrigger",
                Node("StartBoundary", Invariant($"2020-01-01T{job.At:HH:mm}:00")),
                Node("RandomDelay", "PT10M"),
                Node("ScheduleByDay", Node("DaysInterval", 1)))),
            Node("Settings", Node("MultipleInstancesPolicy", "IgnoreNew"), Node("StartWhenAvailable", true)),
            Node("Actions", Node(
                "Exec",
                Node("Command", job.Words[0]),
                Node("Arguments", Quoting.ForWindows(job.Words.Skip(1))),
                Node("WorkingDirectory", job.Folder))));
        return [new("apsis-nightly.xml", task + "\n")];
    }
}
