using Apsis.Catalog;
using Apsis.Reports.Charts;
using Apsis.Reports.Tables;

namespace Apsis.Pipeline.Results;

/// <summary>What a call did, and the rows that the command prints for it. Stored rows are read from the catalog when asked for.</summary>
public class Result
{
    internal Result(Completion completion) => Completion = completion;

    /// <summary>How much of the request was done.</summary>
    public Completion Completion { get; internal set; }

    /// <summary>The run that the results are stored under, if they are stored.</summary>
    public long? RunId { get; internal init; }

    /// <summary>The defaults that were used, stale data, and what failed: the lines that the command prints on standard error.</summary>
    public IReadOnlyList<string> Notes { get; internal set; } = [];

    /// <summary>Hands the rows to a reader, which must be done with them when it returns. Null if there are none.</summary>
    internal Action<Action<Rows>>? Source { get; init; }

    /// <summary>Writes the rows for a terminal, where that is not the plain table.</summary>
    internal Action<TextWriter, Rows>? ForPeople { get; init; }

    /// <summary>What a person at a terminal gets in place of the rows.</summary>
    internal Action<Screen>? AtTerminal { get; set; }

    internal Action<TextWriter>? Oem { get; init; }

    internal Action<TextWriter>? Opm { get; init; }

    internal Func<Chart>? Chart { get; init; }

    /// <summary>Every row, with the columns of the command's CSV.</summary>
    public Rows ReadRows()
    {
        Rows all = new([], []);
        Source?.Invoke(rows => all = new(rows.Columns, [.. rows.Values]));
        return all;
    }

    /// <summary>Writes the rows as the command does. A call that failed may have none.</summary>
    /// <exception cref="RequestException">An OEM is asked of something other than one ephemeris.</exception>
    public void Write(TextWriter output, OutputFormat format)
    {
        if (Source is null)
        {
            return;
        }

        if (format == OutputFormat.Oem)
        {
            (Oem ?? throw new RequestException("An OEM holds the states of one satellite, from propagate."))(output);
        }
        else if (format == OutputFormat.Opm)
        {
            (Opm ?? throw new RequestException("An OPM holds the burns of one satellite, from frozen. Use --satellite."))(output);
        }
        else if (format == OutputFormat.Table && ForPeople is not null)
        {
            Source(rows => ForPeople(output, rows));
        }
        else
        {
            Source(rows => RowWriter.Write(output, format, rows));
        }

        output.Flush();
    }

    /// <summary>
    /// Writes the rows as a table that fits a terminal of so many columns, with long messages as notes beneath. A night gives a summary.
    /// </summary>
    public void WriteTable(TextWriter output, int width)
    {
        using var screen = new Screen(output, width);
        if (AtTerminal is null)
        {
            Write(screen, OutputFormat.Table);
        }
        else
        {
            AtTerminal(screen);
            screen.Flush();
        }
    }

    /// <summary>The chart that <c>--plot</c> draws, as SVG, or null if this result has none.</summary>
    public string? DrawSvg() => Chart is null ? null : Svg.Draw(Chart());
}

/// <summary>A result whose rows can be had as typed items too.</summary>
/// <typeparam name="TItem">What a row is about.</typeparam>
public sealed class Result<TItem> : Result
{
    private readonly Lazy<IReadOnlyList<TItem>> items;

    internal Result(Completion completion)
        : this(completion, _ => [])
    {
    }

    internal Result(Completion completion, Func<Result, IEnumerable<TItem>> read)
        : base(completion) => items = new(() => [.. read(this)]);

    /// <summary>The items, in the order of the rows.</summary>
    public IReadOnlyList<TItem> Items => items.Value;
}
