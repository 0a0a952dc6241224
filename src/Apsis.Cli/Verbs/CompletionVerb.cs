using System.CommandLine;
using Apsis.Cli.Help;
using Apsis.Pipeline;

namespace Apsis.Cli.Verbs;

internal sealed class CompletionVerb : Verb
{
    private static readonly Argument<string> Shell = new("SHELL") { Description = "bash, zsh, fish or powershell." };

    public override string Name => "completion";

    public override string Summary => "Print a script with which a shell completes verbs and options.";

    public override string Examples => """
        Examples:
          apsis completion bash >> ~/.bashrc
          apsis completion fish > ~/.config/fish/completions/apsis.fish
        """;

    public override IEnumerable<Symbol> Symbols => [Shell];

    public override ExitCode Run(Invocation invocation)
    {
        Func<string> script = UserInput.Choice(invocation.Get(Shell) ?? "", "The shell", Completion.Shells);
        invocation.Terminal.Output.Write(script().ReplaceLineEndings("\n") + "\n");
        invocation.Terminal.Output.Flush();
        return ExitCode.Done;
    }
}
