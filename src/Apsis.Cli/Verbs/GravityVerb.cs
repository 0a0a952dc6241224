using System.CommandLine;
using Apsis.Catalog;
using Apsis.Catalog.Gravity;
using Apsis.Catalog.Sources;
using Apsis.Cli.Options;
using Apsis.Cli.Steps;
using Apsis.Dynamics;
using Apsis.Dynamics.Gravity;
using Apsis.Ingest.Gravity;
using Apsis.Reports.Tables;
using static System.FormattableString;

namespace Apsis.Cli.Verbs;

internal sealed class GravityVerb : Verb
{
    private static readonly Argument<string?> Path = new("PATH")
    {
        Description = "A table of Earth-fixed points with the columns x_m, y_m and z_m. With --truncation, a file of orbits.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static readonly Option<Summation> Method =
        Define.Choice<Summation>("--method", "How the harmonics are summed. Default: clenshaw.");
    private static readonly Option<bool> NonCentral =
        Define.Flag("--noncentral", "Leave the central term out of potential and acceleration.");
    private static readonly Option<bool> Jacobian = Define.Flag("--jacobian", "Add the Jacobian of the central and zonal acceleration.");
    private static readonly Option<bool> Truncation = Define.Flag("--truncation", "Show the error of each lower degree along an orbit.");
    private static readonly Symbol[] PointSymbols = [Method, NonCentral, Jacobian];

    private enum Summation
    {
        Clenshaw,
        Pines,
    }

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
        [Path, .. ModelOptionSet.GravitySymbols, .. PointSymbols, Truncation, .. TruncationStep.Symbols];

    public override bool CatalogIsOptional => true;

    public override ExitCode Run(Invocation invocation)
    {
        bool study = invocation.Get(Truncation);
        IEnumerable<Symbol> others = study ? PointSymbols : TruncationStep.Symbols;
        if (TypedOptions.Of(invocation, others.OfType<Option>()).FirstOrDefault() is { } misplaced)
        {
            throw new UsageException($"{misplaced} {(study ? "is for points, and does not go with" : "needs")} --truncation.");
        }

        GravityChoice choice = ModelOptionSet.ReadGravity(invocation);
        using var catalog = CatalogDatabase.OpenToReadOrEmpty(invocation.CatalogPath);
        GravityField Field() => ReadField(invocation.Terminal, catalog, choice);
        return study
            ? TruncationStep.Run(invocation, catalog, invocation.Get(Path), Field)
            : AtPoints(invocation, invocation.Get(Path) ?? throw new UsageException("Give a file of points, or --truncation."), Field);
    }

    private static GravityField ReadField(Terminal terminal, CatalogDatabase catalog, GravityChoice choice)
    {
        (GravityField field, _, string? note) = GravityReader.Read(catalog, choice, Legendre.HighestDegree, zonalsOnly: false);
        if (note is not null)
        {
            terminal.Tell(note);
        }

        if (choice.Degree is null)
        {
            terminal.Tell(Invariant($"Using {field.Name} to degree {field.Degree} and order {field.Order}."));
        }

        return field;
    }

    private static ExitCode AtPoints(Invocation invocation, string path, Func<GravityField> readField)
    {
        (IReadOnlyList<Vector3d> points, IReadOnlyList<Rejection> rejections) = GravityPoints.Read(path);
        GravityField field = readField();
        Func<Vector3d, (double, Vector3d)> gravity = (invocation.Get(Method), invocation.Get(NonCentral)) switch
        {
            (Summation.Pines, true) => new PinesGeopotential(field).NonCentral,
            (Summation.Pines, false) => new PinesGeopotential(field).At,
            (_, true) => new Geopotential(field).NonCentral,
            _ => new Geopotential(field).At,
        };
        invocation.Print(GravityTable.Of(
            points.TakeWhile(_ => !invocation.Stop.IsCancellationRequested), gravity, invocation.Get(Jacobian) ? new(field) : null));
        invocation.Stop.ThrowIfCancellationRequested();
        foreach (Rejection rejection in rejections)
        {
            invocation.Terminal.Tell(Invariant($"{path}, line {rejection.Line}: {rejection.Reason}"));
        }

        return rejections.Count > 0 ? ExitCode.DoneInPart : ExitCode.Done;
    }
}
