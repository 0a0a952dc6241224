using System.CommandLine;
using Apsis.Cli.Options;
using Apsis.Pipeline;
using Apsis.Pipeline.Requests;

namespace Apsis.Cli.Verbs;

internal sealed class GravityVerb : Verb
{
    private static readonly Argument<string?> Path = new("PATH")
    {
        Description = "A table of Earth-fixed points with the columns x_m, y_m and z_m. With --truncation, a file of orbits.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static readonly Option<HarmonicSummation> Method =
        Define.Choice<HarmonicSummation>("--method", "How the harmonics are summed. Default: clenshaw.");
    private static readonly Option<bool> NonCentral =
        Define.Flag("--noncentral", "Leave the central term out of potential and acceleration.");
    private static readonly Option<bool> Jacobian = Define.Flag("--jacobian", "Add the Jacobian of the central and zonal acceleration.");
    private static readonly Option<bool> Truncation = Define.Flag("--truncation", "Show the error of each lower degree along an orbit.");
    private static readonly Symbol[] PointSymbols = [Method, NonCentral, Jacobian];

    private static readonly Option<double?> Tolerance = Define.Number(
        "--tolerance-m-s2", "With --truncation, the largest error of acceleration that is allowed. Default: 1e-9.", 1e-30, 10);

    private static readonly Option<double?> Days =
        Define.Number("--days", "How long the orbit is followed from its epoch. Default: 1.", 0.001, 366);

    private static readonly Option<string[]> Satellite = new("--satellite")
    {
        Description = "A satellite in the file, or in the catalog if there is no file; repeatable.",
        HelpName = "ID",
    };

    private static readonly Symbol[] TruncationSymbols =
        [Tolerance, Days, PlotOption.Option, Satellite, ModelOptionSet.AsOf, .. OrbitOptionSet.Symbols];

    public override string Name => "gravity";

    public override string Summary => "Evaluate the gravity field at points, or find the degree that an orbit needs.";

    public override string Examples => """
        Without --degree the model's whole degree is used. With --truncation, --degree is the reference.

        Examples:
          apsis gravity points.csv --gravity EGM96 --degree 70 --format csv
          apsis gravity --truncation --perigee-km 750 --apogee-km 750 --i-deg 25 --degree 220 --plot scd.svg
          apsis gravity --truncation --satellite 25544 --tolerance-m-s2 1e-7
        """;

    public override IEnumerable<Symbol> Symbols =>
        [Path, .. ModelOptionSet.GravitySymbols, .. PointSymbols, Truncation, .. TruncationSymbols];

    public override bool CatalogIsOptional => true;

    public override ExitCode Run(Invocation invocation)
    {
        bool study = invocation.Get(Truncation);
        if (invocation.FirstTyped(study ? PointSymbols : TruncationSymbols) is { } misplaced)
        {
            throw new RequestException($"{misplaced} {(study ? "is for points, and does not go with" : "needs")} --truncation.");
        }

        return study
            ? invocation.Answer(catalog => catalog.Truncation, ReadTruncation(invocation))
            : invocation.Answer(catalog => catalog.Gravity, ReadPoints(invocation));
    }

    private static GravityRequest ReadPoints(Invocation invocation) => new()
    {
        PointsFile = invocation.Get(Path) ?? throw new RequestException("Give a file of points, or --truncation."),
        Gravity = ModelOptionSet.ReadGravity(invocation),
        Method = invocation.Get(Method),
        NonCentral = invocation.Get(NonCentral),
        Jacobian = invocation.Get(Jacobian),
    };

    private static TruncationRequest ReadTruncation(Invocation invocation)
    {
        TruncationRequest defaults = BatchOptionSet.FillSatellites(invocation, new TruncationRequest());
        return defaults with
        {
            Paths = invocation.Get(Path) is { } path ? [path] : [],
            Satellites = invocation.Get(Satellite) ?? [],
            Tolerance = invocation.Get(Tolerance) ?? defaults.Tolerance,
            Days = invocation.Get(Days) ?? defaults.Days,
        };
    }
}
