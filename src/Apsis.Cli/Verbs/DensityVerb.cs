using System.CommandLine;
using Apsis.Analysis.Air;
using Apsis.Batch.Inputs;
using Apsis.Catalog.Sources;
using Apsis.Cli.Options;
using Apsis.Dynamics.Atmosphere;
using Apsis.Ingest;
using Apsis.Ingest.Points;
using Apsis.Reports.Charts;
using Apsis.Reports.Tables;

namespace Apsis.Cli.Verbs;

internal sealed class DensityVerb : Verb
{
    private static readonly Argument<string?> Points = new("POINTS.csv")
    {
        Description = "Columns time_utc, lat_deg, lon_deg, alt_km, and optionally f107 (the day before's), f107_mean81, ap.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static readonly Option<AirProfile?> Profile = Define.Choice<AirProfile?>(
        "--profile", "A profile through each point: every 10 km up to 1000 km, or every half hour of local time.",
        [("height", AirProfile.Height), ("local-time", AirProfile.LocalTime)]);

    private static readonly Option<DateTime?> Time = Define.Time("--time", "Without a file: the time in UTC. Default: now.");
    private static readonly Option<double?> Latitude = Define.Number(
        "--lat-deg", "Without a file: the geodetic latitude. Default: 0.", -90, 90);
    private static readonly Option<double?> Longitude = Define.Number(
        "--lon-deg", "Without a file: the east longitude. Default: 0.", -360, 360);
    private static readonly Option<double?> Height = Define.Number(
        "--alt-km", "Without a file: the geodetic height.", -1e4, AirPointsFile.HighestKm);

    public override string Name => "density";

    public override string Summary => "Density, temperature and composition of the air at points, or along a profile.";

    public override string Examples => """
        Examples:
          apsis density docs/examples/air.csv --atmosphere jacchia77 --format csv
          apsis density --alt-km 400 --time 2024-05-11T06:00 --atmosphere nrlmsise00-3h
          apsis density --profile height --solar constant:150,15 --plot air.svg
          apsis density --profile local-time --alt-km 550 --lat-deg -23
        """;

    public override IEnumerable<Symbol> Symbols =>
    [
        Points, ModelOptionSet.Atmosphere, SolarOption.Option, ModelOptionSet.AsOf,
        Profile, Time, Latitude, Longitude, Height, PlotOption.Option,
    ];

    public override bool CatalogIsOptional => true;

    public override ExitCode Run(Invocation invocation)
    {
        ModelOptions options = ModelOptionSet.Read(invocation);
        DateTime asOf = options.AsOf.Time
            ?? throw new UsageException("--as-of needs a date here: there is no satellite to take an epoch from.");
        (IReadOnlyList<AirPoint> points, IReadOnlyList<Rejection> rejections) = ReadPoints(invocation, options.Atmosphere);
        (AirSurvey survey, IReadOnlyList<string> notes) =
            AirInputs.Read(invocation.CatalogPath, options.Atmosphere, options.Solar, asOf, points);
        AirProfile? profile = invocation.Get(Profile);
        (IReadOnlyList<AirReading[]> groups, IReadOnlyList<(int? Line, string Reason)> failures) = survey.Take(points, profile);
        foreach ((int? line, string reason) in rejections.Select(bad => ((int?)bad.Line, bad.Reason)).Concat(failures).Order())
        {
            string place = line is null ? "" : FormattableString.Invariant($"{invocation.Get(Points)}, line {line}: ");
            invocation.Terminal.Tell(place + reason);
        }

        if (groups.Count == 0)
        {
            return ExitCode.Failed;
        }

        notes.ToList().ForEach(invocation.Terminal.Tell);
        List<AirReading> readings = [.. groups.SelectMany(group => group)];
        string name = options.Atmosphere.Name;
        PlotOption.Write(
            invocation, () => profile is { } kind ? AirChart.OfProfiles(groups, kind, name) : AirChart.OfPoints(readings, name));
        invocation.Print(AirTable.Of(readings, name, invocation.Format));
        return rejections.Count + failures.Count > 0 ? ExitCode.DoneInPart : ExitCode.Done;
    }

    private static (IReadOnlyList<AirPoint>, IReadOnlyList<Rejection>) ReadPoints(Invocation invocation, AtmosphereModel model)
    {
        (DateTime? time, double? height) = (invocation.Get(Time), invocation.Get(Height));
        (double? latitude, double? longitude) = (invocation.Get(Latitude), invocation.Get(Longitude));
        if (invocation.Get(Points) is { } path)
        {
            return time is null && (latitude ?? longitude ?? height) is null
                ? AirPointsFile.Read(path, model)
                : throw new UsageException(
                    "--time, --lat-deg, --lon-deg and --alt-km describe a point in place of a file. Give one or the other.");
        }

        if ((invocation.Get(Profile) == AirProfile.Height) == height.HasValue)
        {
            throw new UsageException(height is null
                ? "Give a file of points, or --alt-km, or --profile height."
                : "--profile height runs through every height, so it takes no --alt-km.");
        }

        try
        {
            DateTime now = invocation.Terminal.Now;
            double km = height is { } typed ? AirPointsFile.InRange(typed, "--alt-km", model) : 0;
            return ([new(time ?? now.AddTicks(-(now.Ticks % TimeSpan.TicksPerSecond)), latitude ?? 0, longitude ?? 0, km)], []);
        }
        catch (BadRecordException outside)
        {
            throw new UsageException(outside.Message);
        }
    }
}
