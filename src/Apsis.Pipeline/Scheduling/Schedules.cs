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
        string environment = job.DotnetRoot is { } root ? $"Environment={Quoting.InSystemdQuotes($"DOTNET_ROOT={root}")}\n" : "";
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
            RandomizedDelaySec=20min
            Persistent=true

            [Install]
            WantedBy=timers.target

            """);
        return [new("apsis-nightly.service", service), new("apsis-nightly.timer", timer)];
    }

    /// <summary>A line for a crontab. cron ends a command at a percent sign that has no backslash before it.</summary>
    public static ScheduleFile[] Cron(DailyJob job)
    {
        string environment = job.DotnetRoot is { } root ? $"DOTNET_ROOT={Quoting.ForShell(root)} " : "";
        string command = $"cd {Quoting.ForShell(job.Folder)} && {environment}{Quoting.ForShell(job.Words)} >/dev/null";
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
                Node("RandomDelay", "PT20M"),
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
