using System.CommandLine;
using Apsis.Cli.Options;
using Apsis.Pipeline.Requests;

namespace Apsis.Cli.Verbs;

internal sealed class ForgetVerb : Verb
{
    private static readonly Argument<string[]> Files = new("FILE")
    {
        Description = "A file that was loaded: its path, its name, or the first digits of its SHA-256.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private static readonly Option<string[]> Satellites = new("--satellite")
    {
        Description = "Forget all that any file states of this satellite. It can be repeated.",
        HelpName = "ID",
    };

    private static readonly Option<bool> DryRun = Define.Flag("--dry-run", "Show what would go, and change nothing.");

    public override string Name => "forget";

    public override string Summary => "Take back a file or a satellite. What it hid stands again, and old runs keep their results.";

    public override string Examples => """
        Examples:
          apsis forget wrong.tle --dry-run
          apsis forget 3f9a01c2
          apsis forget --satellite 99999
        """;

    public override IEnumerable<Symbol> Symbols => [Files, Satellites, DryRun];

    public override ExitCode Run(Invocation invocation)
    {
        var request = new ForgetRequest
        {
            Files = invocation.Get(Files) ?? [],
            Satellites = invocation.Get(Satellites) ?? [],
            DryRun = invocation.Get(DryRun),
        };
        if (!request.DryRun && invocation.Terminal.Input is { } person)
        {
            invocation.Answer(catalog => catalog.Forget, request with { DryRun = true });
            invocation.Terminal.Error.Write("Forget this? [y/N] ");
            if (person.ReadLine()?.Trim().ToUpperInvariant() is not ("Y" or "YES") || invocation.Stop.IsCancellationRequested)
            {
                invocation.Terminal.Tell("Nothing was forgotten.");
                return ExitCode.Failed;
            }
        }

        return invocation.Answer(catalog => catalog.Forget, request);
    }
}
