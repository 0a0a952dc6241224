using System.CommandLine;
using System.Diagnostics;
using Apsis.Cli.Tests.Operations;

namespace Apsis.Cli.Tests;

/// <summary>Help, tables and completion, as they meet a person at a terminal.</summary>
public sealed class TerminalTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void Help_fits_80_columns_has_its_examples_first_and_lists_every_option()
    {
        Assert.All(desk.Run("--help").Expect(ExitCode.Done).Output.Split('\n'), line => Assert.True(line.Length <= 80, line));
        foreach (Verb verb in CommandLine.Verbs)
        {
            string help = desk.Run(verb.Name, "--help").Expect(ExitCode.Done).Output;
            Assert.All(help.Split('\n'), line => Assert.True(line.Length <= 80, line));
            string options = help[help.IndexOf("\nExample", StringComparison.Ordinal)..];
            Assert.All(verb.Symbols.OfType<Option>(), option => Assert.Matches($"\n  {option.Name}[ \n]", options));
        }
    }

    [Theory]
    [InlineData(40)]
    [InlineData(80)]
    public void A_table_fits_the_terminal_and_loses_no_word(int width)
    {
        string[] command = ["lifetime", Repository.PathOf("docs/examples/fleet.csv"), .. Samples.Quick];
        static IEnumerable<string> Cells(string table) => table.Split('\n').Skip(2).SelectMany(line => line.Split(' ')).Distinct();
        string piped = desk.Run(command).Output;
        desk.Width = width;
        string fitted = desk.Run(command).Output;

        Assert.Contains(piped.Split('\n'), line => line.Length > width);
        Assert.All(fitted.Split('\n'), line => Assert.True(line.Length <= width, line));
        Assert.Empty(Cells(piped).Except(Cells(fitted)));
    }

    [Theory]
    [InlineData("apsis lifet", "lifetime")]
    [InlineData("apsis nightly --off", "--offline")]
    [InlineData("apsis lifetime --method num", "numerical")]
    public void Bash_completes_verbs_options_and_choices(string typed, string completed)
    {
        string script = desk.Run("completion", "bash").Expect(ExitCode.Done).Output
            + $"COMP_WORDS=({typed}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1)); _apsis; echo \"${{COMPREPLY[@]}}\"";
        using Process bash = Process.Start(new ProcessStartInfo("bash", ["-c", script]) { RedirectStandardOutput = true })!;
        Assert.Equal(completed, bash.StandardOutput.ReadToEnd().Trim());
    }
}
