using System.CommandLine;
using Apsis.Cli.Options;
using Apsis.Pipeline;
using Apsis.Pipeline.Results;
using Apsis.Reports.Tables;

namespace Apsis.Cli;

/// <summary>One use of a verb: what was typed, where to answer, and the signal to stop.</summary>
internal sealed record Invocation(ParseResult Parsed, Terminal Terminal, CancellationToken Stop)
{
    public string CatalogPath => Get(CommonOptions.Db) ?? (Terminal.Variable("APSIS_DB") is { Length: > 0 } named ? named : "apsis.db");

    public OutputFormat Format => Get(CommonOptions.Format);

    public T? Get<T>(Option<T> option) => Parsed.GetValue(option);

    public T? Get<T>(Argument<T> argument) => Parsed.GetValue(argument);

    /// <summary>The name of the first of some options that was typed, or null.</summary>
    public string? FirstTyped(IEnumerable<Symbol> symbols) =>
        symbols.OfType<Option>().FirstOrDefault(option => Parsed.GetResult(option) is { Implicit: false })?.Name;

    /// <summary>Makes one call on the catalog. Its notes go to standard error, its rows to standard output, its chart to a file.</summary>
    public ExitCode Answer<TRequest>(Func<ApsisCatalog, Func<TRequest, CancellationToken, Result>> verb, TRequest request)
    {
        Result result;
        using (var display = new ProgressDisplay(Terminal))
        {
            result = verb(new(CatalogPath) { Clock = Terminal.Clock, Variable = Terminal.Variable, Progress = display })(request, Stop);
        }

        if (Format == OutputFormat.Table && Terminal.Width is { } width)
        {
            result.WriteTable(Terminal.Output, width);
        }
        else
        {
            result.Write(Terminal.Output, Format);
        }

        if (Get(PlotOption.Option) is { } path && result.DrawSvg() is { } svg)
        {
            File.WriteAllText(path, svg);
        }

        return (ExitCode)result.Completion;
    }
}
