using System.CommandLine;
using System.CommandLine.Help;
using Apsis.Catalog;
using Apsis.Cli.Help;
using Apsis.Cli.Options;
using Apsis.Cli.Verbs;
using Apsis.Dynamics;
using Apsis.Pipeline;
using Apsis.Reports.Tables;

namespace Apsis.Cli;

/// <summary>The <c>apsis</c> command: its verbs, and how a failure becomes one line and an exit code.</summary>
internal static class CommandLine
{
    private const string Summary = "Orbital lifetimes and frozen orbits, from publishers' files to SQL.";

    /// <summary>How long a verb has after Ctrl-C to store what it has finished.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(30);

    public static IReadOnlyList<Verb> Verbs { get; } =
    [
        .. typeof(Verb).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Verb)) && !type.IsAbstract)
            .Select(type => (Verb)Activator.CreateInstance(type)!).OrderBy(verb => verb.Name, StringComparer.Ordinal),
    ];

    /// <summary>Runs a command. No exception leaves it: a fault of our own is one line and exit code 1.</summary>
    public static async Task<int> RunAsync(string[] arguments, Terminal terminal, CancellationToken stop = default)
    {
        try
        {
            return await DispatchAsync(arguments, terminal, stop);
        }
        catch (Exception fault)
        {
            return (int)ReportFault(fault, terminal);
        }
    }

    public static ExitCode ReportFault(Exception fault, Terminal terminal)
    {
        Exception cause = fault.GetBaseException();
        terminal.Tell($"Internal error ({cause.GetType().Name}): {cause.Message.ReplaceLineEndings(" ")} "
            + "This is a fault in Apsis. Please report it, with the command and its files.");
        return ExitCode.Failed;
    }

    private static async Task<int> DispatchAsync(string[] arguments, Terminal terminal, CancellationToken stop)
    {
        ParseResult parsed = Root.Value.Parse(arguments.Length > 0 ? arguments : ["--help"], new() { ResponseFileTokenReplacer = null });
        Verb? verb = Verbs.FirstOrDefault(verb => verb.Name == parsed.CommandResult.Command.Name);
        string? mistake = verb is null && parsed.Errors.Count > 0
            ? NoSuchVerb(parsed)
            : UnknownOption(parsed, arguments) ?? (parsed.Errors is [var first, ..] ? first.Message : null);
        if (mistake is not null)
        {
            return (int)WrongUsage(terminal, verb, mistake);
        }

        if (verb is null || parsed.Action is not null)
        {
            int code = (int)ExitCode.Done;
            if (parsed.Action is HelpAction)
            {
                await terminal.Output.WriteAsync(verb is null ? HelpText.OfProgram(Summary, Verbs) : HelpText.Of(verb));
            }
            else
            {
                code = await parsed.InvokeAsync(new() { Output = terminal.Output, Error = terminal.Error }, stop);
            }

            await terminal.Output.FlushAsync(stop);
            return code;
        }

        using var interruption = new Interruption(Grace, stop);
        return (int)Guarded(verb, new(parsed, terminal, interruption.Token));
    }

    private static Lazy<Command> Root { get; } = new(() =>
    {
        var root = new RootCommand(Summary)
        {
            CommonOptions.Db,
            CommonOptions.Format,
        };
        foreach (Verb verb in Verbs)
        {
            var command = new Command(verb.Name, verb.Summary);
            verb.Symbols.OfType<Argument>().ToList().ForEach(command.Add);
            verb.Symbols.OfType<Option>().ToList().ForEach(command.Add);
            root.Add(command);
        }

        return root;
    });

    private static string NoSuchVerb(ParseResult parsed)
    {
        string mistake = parsed.UnmatchedTokens is [var typed, ..] ? $"There is no verb '{typed}'" : "A verb is needed";
        return $"{mistake}. Choose from {string.Join(", ", Verbs.Select(verb => verb.Name))}.";
    }

    /// <summary>The parser would take a mistyped option for a path.</summary>
    private static string? UnknownOption(ParseResult parsed, string[] arguments)
    {
        string[] known = [.. parsed.CommandResult.Command.Options.Concat(Root.Value.Options).Select(option => option.Name).Distinct()];
        return arguments.TakeWhile(word => word != "--").Select(word => word.Split('=', ':')[0])
            .FirstOrDefault(word => word is ['-', '-', >= 'a' and <= 'z', ..] && !known.Contains(word)) is { } unknown
            ? $"There is no option {unknown}. Choose from {string.Join(", ", known)}."
            : null;
    }

    private static ExitCode Guarded(Verb verb, Invocation invocation)
    {
        try
        {
            if (invocation.Format == OutputFormat.Oem && verb is not PropagateVerb)
            {
                throw new RequestException("--format oem is for propagate. Choose from table, csv, json.");
            }

            if (invocation.Format == OutputFormat.Opm && verb is not FrozenVerb)
            {
                throw new RequestException("--format opm is for frozen. Choose from table, csv, json.");
            }

            ExitCode code = verb.Run(invocation);
            if (verb.CatalogIsOptional && code == ExitCode.Done && invocation.Get(CommonOptions.Db) is { } named && !File.Exists(named))
            {
                invocation.Terminal.Tell($"There is no catalog at {named}, so nothing was read from one.");
            }

            return code;
        }
        catch (RequestException mistake)
        {
            return WrongUsage(invocation.Terminal, verb, mistake.Message);
        }
        catch (Exception failure)
            when (failure is ApsisException or DynamicsException or IOException
                or UnauthorizedAccessException or OperationCanceledException)
        {
            invocation.Terminal.Tell(failure is OperationCanceledException ? "Interrupted." : failure.Message);
        }
        catch (System.Data.Common.DbException failure)
        {
            invocation.Terminal.Tell($"{invocation.CatalogPath}: {failure.Message} What was being written was rolled back.");
        }

        return ExitCode.Failed;
    }

    private static ExitCode WrongUsage(Terminal terminal, Verb? verb, string mistake)
    {
        terminal.Tell($"{mistake} See 'apsis {(verb is null ? "" : verb.Name + " ")}--help'.");
        return ExitCode.WrongUsage;
    }
}
