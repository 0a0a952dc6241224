using System.CommandLine;
using Apsis.Catalog;
using Apsis.Cli.Options;
using Apsis.Reports.Tables;

namespace Apsis.Cli;

/// <summary>One use of a verb: what was typed, where to answer, and the signal to stop.</summary>
internal sealed record Invocation(ParseResult Parsed, Terminal Terminal, CancellationToken Stop)
{
    public string CatalogPath => Get(CommonOptions.Db) ?? (Terminal.Variable("APSIS_DB") is { Length: > 0 } named ? named : "apsis.db");

    public OutputFormat Format => Get(CommonOptions.Format);

    public T? Get<T>(Option<T> option) => Parsed.GetValue(option);

    public T? Get<T>(Argument<T> argument) => Parsed.GetValue(argument);

    /// <summary>Writes a result to standard output in the format that was asked for.</summary>
    public void Print(Rows rows) => RowWriter.Write(Terminal.Output, Format, rows);
}

/// <summary>The options that were typed cannot be used together, or a needed one is missing.</summary>
internal sealed class UsageException(string message) : Exception(message);
