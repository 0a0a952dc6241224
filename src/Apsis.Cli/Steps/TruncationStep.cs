using System.CommandLine;
using Apsis.Analysis.GravityStudies;
using Apsis.Analysis.Satellites;
using Apsis.Catalog;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Sources;
using Apsis.Cli.Options;
using Apsis.Dynamics;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Time;
using Apsis.Ingest;
using Apsis.Ingest.Orbits;
using Apsis.Ingest.Text;
using Apsis.Reports.Charts;
using Apsis.Reports.Tables;
using static System.FormattableString;

namespace Apsis.Cli.Steps;

/// <summary>Runs the truncation study for the satellites that were named. Nothing is stored.</summary>
internal static class TruncationStep
{
    private const double UsualTolerance = 1e-9;

    private static readonly Option<double?> Tolerance = Define.Number(
        "--tolerance-m-s2", "With --truncation, the largest error of acceleration that is allowed. Default: 1e-9.", 1e-30, 10);

    private static readonly Option<double?> Days =
        Define.Number("--days", "How long the orbit is followed from its epoch. Default: 1.", 0.001, 366);

    private static readonly Option<string[]> Named = new("--satellite")
    {
        Description = "A satellite in the file, or in the catalog if there is no file; repeatable.",
        HelpName = "ID",
    };

    public static IEnumerable<Symbol> Symbols =>
        [Tolerance, Days, PlotOption.Option, Named, ModelOptionSet.AsOf, .. OrbitOptionSet.Symbols];

    public static ExitCode Run(Invocation invocation, CatalogDatabase catalog, string? path, Func<GravityField> readField)
    {
        (IReadOnlyList<Satellite> satellites, bool whole) = Choose(invocation, catalog, path);
        GravityField field = readField();
        if (field.Degree == 0)
        {
            throw new UsageException("--truncation compares lower degrees with --degree, which must be above 0.");
        }

        var study = new TruncationStudy(field);
        List<Truncation> results = [.. satellites.Select(satellite => Study(invocation, study, satellite)).OfType<Truncation>()];
        if (results.Count == 0)
        {
            return ExitCode.Failed;
        }

        invocation.Print(TruncationTable.Of(results));
        PlotOption.Write(invocation, () => TruncationChart.Of(field, results));
        results.ForEach(result => invocation.Terminal.Tell(Verdict(result, field)));
        return whole && results.Count == satellites.Count ? ExitCode.Done : ExitCode.DoneInPart;
    }

    private static Truncation? Study(Invocation invocation, TruncationStudy study, Satellite satellite)
    {
        try
        {
            IReadOnlyList<Vector3d> path = TruncationStudy.Path(satellite.Latest, (invocation.Get(Days) ?? 1) * Instant.SecondsPerDay);
            return new(satellite.Id, study.Along(path, invocation.Stop), invocation.Get(Tolerance) ?? UsualTolerance);
        }
        catch (DynamicsException failure)
        {
            invocation.Terminal.Tell($"Satellite {satellite.Id}: {failure.Message}");
            return null;
        }
    }

    private static string Verdict(Truncation result, GravityField field)
    {
        string goal = Invariant($"within {result.Tolerance:0.###e0} m/s² of {field.Name} at degree {field.Degree}");
        return result.LowestDegree is { } lowest
            ? Invariant($"Satellite {result.SatelliteId}: degree {lowest} is the lowest that stays {goal}.")
                + (lowest > 0.9 * field.Degree ? " That is too near the reference to trust; try a higher one." : "")
            : $"Satellite {result.SatelliteId}: no lower degree stays {goal}. It needs at least that degree; try a higher reference.";
    }

    /// <summary>
    /// The typed satellite, else those of the file, else those named in the catalog; and whether none was lost in reading.
    /// </summary>
    private static (IReadOnlyList<Satellite> Satellites, bool Whole) Choose(Invocation invocation, CatalogDatabase catalog, string? path)
    {
        string[]? ids = invocation.Get(Named) is { Length: > 0 } named ? [.. named.Select(CatalogueNumber.OfTyped)] : null;
        TypedSatellite? typed = OrbitOptionSet.Read(invocation);
        if (typed is null == (path is null && ids is null))
        {
            throw new UsageException(
                "--truncation needs one source of orbits: a file, --satellite, or --perigee-km, --apogee-km and --i-deg.");
        }

        if (typed is not null)
        {
            return ([new(typed.Id, [typed.Orbit!.ToOrbit()])], true);
        }

        if (path is null)
        {
            return (Load(invocation, catalog, ids), true);
        }

        var file = InputFile.Open(path);
        (IFileFormat format, FileContents contents) = Formats.Read(file);
        contents.Rejections.ForEach(rejection => invocation.Terminal.Tell(Invariant($"{path}, line {rejection.Line}: {rejection.Reason}")));
        using var scratch = CatalogDatabase.InMemory();
        SourceFiles.Store(scratch, new(path, file.Sha256, file.SizeBytes, format.Name), contents, invocation.Terminal.Now);
        return Load(invocation, scratch, ids) is { Count: > 0 } satellites
            ? (satellites, contents.Rejections.Count == 0)
            : throw file.Refusal(null, "the file has no orbit from before the as-of date. Give element sets or a satellites CSV.");
    }

    private static List<Satellite> Load(Invocation invocation, CatalogDatabase catalog, string[]? ids) =>
    [
        .. SatelliteReader.List(catalog, new(ids, []), invocation.Get(ModelOptionSet.AsOf) ?? new(invocation.Terminal.Now))
            .Select(entry => SatelliteReader.Load(catalog, entry, TimeSpan.Zero).Satellite),
    ];
}
