using System.CommandLine;
using Apsis.Cli.Options;
using Apsis.Pipeline;
using Apsis.Pipeline.Requests;

namespace Apsis.Cli.Verbs;

internal sealed class IngestVerb : Verb
{
    private static readonly Argument<string[]> Paths = new("PATH") { Description = "Files or folders.", Arity = ArgumentArity.OneOrMore };

    private static readonly Option<DateTime?> Issued =
        Define.Time("--issued", "The date of issue, for a forecast or SATCAT that states none.");

    private static readonly Option<string> GivenName = Define.Value(
        "--name", "NAME", "The name of a gravity model (for --gravity) or of your own index CSV (for --solar).",
        text => text.Trim() is { Length: > 0 } name ? name : throw new RequestException("--name is empty."));

    private static readonly Option<double?> Gm =
        Define.Number("--gm", "GM in m^3/s^2, for a gravity model that states none.", 3.9e14, 4.1e14);

    private static readonly Option<double?> Radius =
        Define.Number("--radius", "The reference radius in metres, for a gravity model that states none.", 6.3e6, 6.4e6);

    private static readonly Option<DateTime?> Epoch =
        Define.Time("--epoch", "When to evaluate a time-variable gravity model. Default: its own reference epoch.");

    private static readonly Option<bool?> Normalised = Define.Choice<bool?>(
        "--normalised", "Whether a table of gravity coefficients is fully normalised. Default: as its C20 shows.",
        [("yes", true), ("no", false)]);

    public override string Name => "ingest";

    public override string Summary => "Load files or folders into the catalog. Formats are recognised by content.";

    public override string Examples => $"""
        Example:
          apsis ingest SW-All.csv EGM96.gfc.gz fleet.csv

        Formats:
          {string.Join("; ", ApsisCatalog.FileFormats.Order(StringComparer.OrdinalIgnoreCase))}
        """;

    public override IEnumerable<Symbol> Symbols => [Paths, Issued, GivenName, Gm, Radius, Epoch, Normalised];

    public override ExitCode Run(Invocation invocation) => invocation.Answer<IngestRequest>(catalog => catalog.Ingest, new()
    {
        Paths = invocation.Get(Paths) ?? [],
        Options = new()
        {
            Issued = invocation.Get(Issued),
            Name = invocation.Get(GivenName),
            Gm = invocation.Get(Gm),
            Radius = invocation.Get(Radius),
            Epoch = invocation.Get(Epoch),
            Normalised = invocation.Get(Normalised),
        },
    });
}
