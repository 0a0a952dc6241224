using Apsis.Analysis.Air;
using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Satellites;
using Apsis.Analysis.Solar;
using Apsis.Dynamics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Forecasting;

/// <summary>
/// The models and the data that every analysis rests on, as they were known at one time. Immutable, and safe on any number of threads.
/// </summary>
public sealed record ForecastEnvironment
{
    /// <summary>Zonals above this degree change a lifetime by less than a thousandth, away from the critical inclination.</summary>
    internal const int DefaultDegree = 8;

    /// <summary>The days of solar activity that are needed on either side of a span.</summary>
    internal const int MarginDays = CorrectedAtmosphere.LagDays + 5;

    /// <summary>The field of every drag fit, so that a coefficient does not depend on the degree that an analysis asks for.</summary>
    private static readonly GravityField DefaultGravity = GravityField.BuiltIn.Truncate(DefaultDegree, 0);

    private static readonly GravityField DefaultField = GravityField.BuiltIn.Truncate(DefaultDegree, DefaultDegree);

    private static readonly Averaging DefaultAveraging = new(DefaultGravity);

    /// <summary>Creates an environment with the built-in defaults.</summary>
    /// <param name="asOf">A time in UTC. No element set, observation or issued forecast from this time on is used.</param>
    public ForecastEnvironment(DateTime asOf) => AsOf = asOf;

    /// <summary>No element set, observation or issued forecast from this time on is used. It is in UTC.</summary>
    public DateTime AsOf { get; init => field = value.Kind == DateTimeKind.Local ? value.ToUniversalTime() : value; }

    /// <summary>The Earth's field. Unless set, the built-in EGM96 to degree and order 8.</summary>
    public GravityField Gravity { get; init; } = DefaultField;

    /// <summary>The atmosphere; NRLMSISE-00 unless set.</summary>
    public AtmosphereModel Atmosphere { get; init; } = Atmospheres.Nrlmsise00;

    /// <summary>Which satellites get the correction of NRLMSISE-00's density.</summary>
    public DensityCorrection DensityCorrection { get; init; }

    /// <summary>How carbon dioxide goes on cooling the thermosphere.</summary>
    public Co2Pathway Co2 { get; init; }

    /// <summary>The forces besides gravity; <see cref="Perturbations.Default"/> unless set.</summary>
    public Perturbations Perturbations { get; init; } = Perturbations.Default;

    /// <summary>The observed indices and the issued forecasts; none unless set.</summary>
    public SolarData Indices { get; init; } = SolarData.None;

    /// <summary>The future of solar activity. Drag is fitted to the observed past, whichever scenario this is.</summary>
    public SolarScenario Solar { get; init; } = SolarScenario.Forecast;

    /// <summary>The seed of everything that is drawn at random; 1 unless set.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>Whether a typed body without a stated Cd gets STELA's, which grows with height.</summary>
    internal bool TakesCdByHeight { get; init; }

    /// <summary>The observed record with our forecast after it, or null if no flux had been observed by the as-of time.</summary>
    internal SolarOutlook? ObservedOutlook =>
        Indices.OutlookAt(AsOf, followsIssued: true) is { Known.Observed.LastFluxDay: not null } outlook ? outlook : null;

    /// <summary>The defaults and the stale data that every result from this environment rests on, as sentences.</summary>
    public IReadOnlyList<string> Warnings() => EnvironmentWarnings.Of(this, fitsDrag: true);

    /// <summary>A satellite's orbit and drag at its newest epoch before the as-of time. Every analysis begins with this.</summary>
    /// <exception cref="DynamicsException">It has no orbit from before the as-of time, or SGP4 fails on the newest.</exception>
    public StartingState Start(Satellite satellite)
    {
        Satellite known = satellite.KnownAt(Instant.FromUtc(AsOf));
        Orbit newest = known.Latest;
        bool corrected = CorrectsDensity(byDefault: IsCorrectedByDefault(known));
        (Satellite trusted, IReadOnlyList<SetAside> setsAside) = SetScreen.Apply(known, DefaultAveraging);
        BallisticEstimate ballistic = newest.ElementSet is null ? BallisticEstimator.FromProperties(known.Properties)
            : UntrackedSets.ForDragFit(trusted) is { } tracked ? Estimator(known, corrected).Estimate(tracked, newest.Epoch)
            : BallisticEstimator.WithoutTracking(known);
        if (corrected && StatedBody.Decides(known, ballistic))
        {
            ballistic = StatedBody.BestEstimate(ballistic, known.Properties);
        }

        return new(this, satellite, trusted, ballistic, corrected, setsAside, laterSets: satellite.Orbits.Count - known.Orbits.Count);
    }

    internal bool CorrectsDensity(bool byDefault) => Atmosphere == CorrectedAtmosphere.Plain
        && (DensityCorrection == DensityCorrection.Auto ? byDefault : DensityCorrection == DensityCorrection.On);

    /// <summary>The solar activity from one time to another: the central case, or one of the scenario's futures.</summary>
    internal SolarTimeline Timeline(DateTime from, DateTime to, int? member = null)
    {
        DateOnly first = DateOnly.FromDateTime(from).AddDays(-MarginDays);
        DateOnly last = DateOnly.FromDateTime(to).AddDays(MarginDays);
        return member is { } number ? Solar.Member(Indices, AsOf, first, last, Seed, number) : Solar.Build(Indices, AsOf, first, last);
    }

    /// <summary>The forces under some solar activity, with the three-hourly ap added if the atmosphere takes it.</summary>
    internal ForceModel Forces(SpaceWeather weather, bool corrected) => Forces(weather, corrected, Solar.UsesHindsight);

    /// <summary>The three-hourly ap that may be used: with hindsight all of it, and otherwise the days that had ended.</summary>
    internal ThreeHourlyAp? KnownThreeHourlyAp(bool hindsight) =>
        hindsight ? Indices.ThreeHourlyAp : Indices.ThreeHourlyAp?.Before(DateOnly.FromDateTime(AsOf));

    /// <summary>A prescribed Sun with a stated drag is an agency's convention, and gets the atmosphere as it was published.</summary>
    private bool IsCorrectedByDefault(Satellite satellite) => satellite.Latest.ElementSet is null
        ? Solar.IsUncertain && StatedBody.IsAllThatIsKnown(satellite.Properties)
        : Solar.IsUncertain || satellite.Properties.GivenCraft is null;

    private AtmosphereModel Air(SpaceWeather weather, bool corrected)
    {
        var cooling = new Co2Cooling(Co2, Instant.FromUtc(AsOf));
        return corrected ? new CorrectedAtmosphere(weather, cooling)
            : Co2 is Co2Pathway.Auto or Co2Pathway.None ? Atmosphere
            : new CooledAtmosphere(Atmosphere, cooling);
    }

    private ForceModel Forces(SpaceWeather weather, bool corrected, bool hindsight)
    {
        if (Atmosphere.UsesThreeHourlyAp && KnownThreeHourlyAp(hindsight) is { } ap)
        {
            weather = weather.With(ap);
        }

        return new(Gravity, weather)
        {
            Atmosphere = Air(weather, corrected),
            Perturbations = Perturbations,
        };
    }

    /// <summary>The forces over a satellite's history. Only where no flux was observed does the scenario stand in.</summary>
    internal ForceModel PastForces(Satellite satellite, bool corrected)
    {
        DateTime epoch = satellite.Latest.Epoch.ToUtc(), recent = epoch - BallisticEstimator.History;
        bool hasOlderSets = satellite.Orbits[0].Epoch.ToUtc() < recent;
        DateTime from = hasOlderSets ? HistorySampling.SparseStart(recent) : recent;
        SpaceWeather weather = ObservedOutlook?.Past(from.AddDays(-MarginDays).Year) ?? Timeline(recent, epoch).Weather;
        return Forces(weather, corrected, hindsight: false) with { Gravity = DefaultGravity };
    }

    /// <summary>The sparse sets of earlier years are used only as far back as the flux was observed.</summary>
    private BallisticEstimator Estimator(Satellite satellite, bool corrected) => new(PastForces(satellite, corrected))
    {
        ObservedFrom = ObservedOutlook is { } outlook ? Instant.FromUtc(outlook.Known.Observed.FirstDay.AddDays(MarginDays)) : null,
    };
}
