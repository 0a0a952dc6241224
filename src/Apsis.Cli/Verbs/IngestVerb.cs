using System.CommandLine;
using Apsis.Catalog.Storage;
using Apsis.Cli.Steps;
using Apsis.Ingest;

namespace Apsis.Cli.Verbs;

internal sealed class IngestVerb : Verb
{
    private static readonly Argument<string[]> Paths = new("PATH") { Description = "Files or folders.", Arity = ArgumentArity.OneOrMore };

    public override string Name => "ingest";

    public override string Summary => "Load files or folders into the catalog. Formats are recognised by content.";

    public override string Examples => $"""
        Formats:
          {string.Join("\n  ", Formats.All.Select(format => format.Name).Order(StringComparer.OrdinalIgnoreCase))}

        Example:
          apsis ingest SW-All.csv EGM96.gfc.gz fleet.csv
        """;

    public override IEnumerable<Symbol> Symbols => [Paths];

    public override ExitCode Run(Invocation invocation)
    {
        (IReadOnlyList<FileReport> files, ExitCode code) = IngestStep.Run(invocation, invocation.Get(Paths)!);
        if (code != ExitCode.Failed)
        {
            invocation.Print(new(
                ["file", "status", "format", "records", "rejected"],
                files.Select(file => (IReadOnlyList<object?>)[file.Path, SqlText.Of(file.Status), file.Format, file.Records, file.Rejections.Count])));
        }

        return code;
    }
}
