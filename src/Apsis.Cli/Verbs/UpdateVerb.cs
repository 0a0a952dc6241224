using System.CommandLine;
using Apsis.Catalog.Storage;
using Apsis.Cli.Options;
using Apsis.Cli.Steps;
using Apsis.Ingest.Updates;

namespace Apsis.Cli.Verbs;

internal sealed class UpdateVerb : Verb
{
    private static readonly Option<bool> PrintSources = Define.Flag(
        "--print-sources", "Print the built-in list of sources, and download nothing.");

    public override string Name => "update";

    public override string Summary => "Download indices, forecasts, element sets and a gravity model, and ingest them.";

    public override string Examples => """
        Examples:
          apsis update
          apsis update --print-sources > sources.json
          apsis update --sources sources.json
        """;

    public override IEnumerable<Symbol> Symbols => [UpdateStep.Sources, PrintSources];

    public override ExitCode Run(Invocation invocation)
    {
        if (invocation.Get(PrintSources))
        {
            invocation.Terminal.Output.Write(invocation.Get(UpdateStep.Sources) is null
                ? SourceList.BuiltInText
                : throw new UsageException("--print-sources prints the built-in list. Leave out --sources."));
            invocation.Terminal.Output.Flush();
            return ExitCode.Done;
        }

        (IReadOnlyList<SourceReport> sources, ExitCode code) = UpdateStep.Run(invocation);
        invocation.Print(new(
            ["source", "status", "records", "rejected", "message"],
            sources.Select(source => (IReadOnlyList<object?>)
            [
                source.Name, SqlText.Of(source.Status), source.Files.Sum(file => file.Records),
                source.Files.Sum(file => file.Rejections.Count), source.Message,
            ])));
        return code;
    }
}
