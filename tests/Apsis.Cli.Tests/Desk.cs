using System.Globalization;
using System.Text.Json;

namespace Apsis.Cli.Tests;

/// <summary>What one command did.</summary>
internal sealed record Outcome(int Code, string Output, string Error)
{
    /// <summary>The rows that it printed with <c>--format json</c>.</summary>
    public IReadOnlyList<JsonElement> Rows => [.. JsonSerializer.Deserialize<JsonElement>(Output).EnumerateArray()];

    public string[] ErrorLines => Error.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public Outcome Expect(ExitCode code)
    {
        Assert.True(Code == (int)code, $"The exit code was {Code}, not {(int)code}. {Error}");
        return this;
    }
}

/// <summary>
/// A user's desk: a scratch folder with a catalog of its own, where <c>apsis</c> runs in this process on a clock that stands still.
/// </summary>
internal sealed class Desk : IDisposable
{
    public Scratch Files { get; } = new();

    public FixedClock Clock { get; } = new();

    public string Catalog => Files.PathOf("apsis.db");

    /// <summary>What a person at the terminal types. Without it nobody is there.</summary>
    public string? Answers { get; set; }

    public Dictionary<string, string> Variables { get; } = [];

    /// <summary>The columns of its terminal. Without them, output goes to a pipe.</summary>
    public int? Width { get; set; }

    public bool IsOutputClosed { get; set; }

    /// <summary>Sees each line of standard error as it is written.</summary>
    public Action<string>? OnError { get; set; }

    public Outcome Run(params string[] arguments) => Run(arguments, CancellationToken.None);

    public Outcome Run(string[] arguments, CancellationToken stop)
    {
        using StringWriter output = new(), error = new WatchedWriter(OnError);
        var terminal = new Terminal(output, error, Clock, name => name == "APSIS_DB" ? Catalog : Variables.GetValueOrDefault(name))
        {
            Width = Width,
            Input = Answers is null ? null : new StringReader(Answers),
            IsOutputClosed = () => IsOutputClosed,
        };
        int code = CommandLine.RunAsync(arguments, terminal, stop).GetAwaiter().GetResult();
        return new(code, output.ToString(), error.ToString());
    }

    /// <summary>The rows of a command that must succeed.</summary>
    public IReadOnlyList<JsonElement> Json(params string[] arguments) => Run([.. arguments, "--format", "json"]).Expect(ExitCode.Done).Rows;

    public IReadOnlyList<JsonElement> Query(string sql) => Json("query", sql);

    public void Dispose() => Files.Dispose();

    private sealed class WatchedWriter(Action<string>? watch) : StringWriter(CultureInfo.InvariantCulture)
    {
        public override void Write(string? value)
        {
            base.Write(value);
            watch?.Invoke(value ?? "");
        }
    }
}

internal static class JsonRow
{
    public static double Number(this JsonElement row, string column) => row.GetProperty(column).GetDouble();

    public static string? Text(this JsonElement row, string column) => row.GetProperty(column).GetString();
}
