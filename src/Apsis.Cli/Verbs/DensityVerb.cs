using System.CommandLine;
using Apsis.Analysis.Air;
using Apsis.Cli.Options;
using Apsis.Pipeline.Requests;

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
        "--alt-km", "Without a file: the geodetic height.", -1e4, double.MaxValue);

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
        Points, ModelOptionSet.Atmosphere, ModelOptionSet.Correction, ModelOptionSet.Solar, ModelOptionSet.AsOf,
        Profile, Time, Latitude, Longitude, Height, PlotOption.Option,
    ];

    public override bool CatalogIsOptional => true;

    public override ExitCode Run(Invocation invocation) => invocation.Answer<DensityRequest>(catalog => catalog.Density, new()
    {
        PointsFile = invocation.Get(Points),
        Time = invocation.Get(Time),
        LatitudeDeg = invocation.Get(Latitude),
        LongitudeDeg = invocation.Get(Longitude),
        HeightKm = invocation.Get(Height),
        Profile = invocation.Get(Profile),
        Model = ModelOptionSet.Read(invocation),
    });
}
