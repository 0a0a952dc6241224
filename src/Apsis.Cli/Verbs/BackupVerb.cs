using System.CommandLine;

namespace Apsis.Cli.Verbs;

internal sealed class BackupVerb : Verb
{
    private static readonly Argument<string> Target = new("FILE") { Description = "The copy. An earlier backup there is replaced." };

    public override string Name => "backup";

    public override string Summary => "Copy the whole catalog to one file, even while a night runs.";

    public override string Examples => """
        Example:
          apsis backup /backups/apsis-monday.db
        """;

    public override IEnumerable<Symbol> Symbols => [Target];

    public override ExitCode Run(Invocation invocation) => invocation.Answer(catalog => catalog.Backup, invocation.Get(Target) ?? "");
}
