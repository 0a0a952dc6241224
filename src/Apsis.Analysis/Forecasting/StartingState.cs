using Apsis.Analysis.Air;
using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Satellites;
using Apsis.Analysis.Solar;
using Apsis.Dynamics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;
using static System.FormattableString;

namespace Apsis.Analysis.Forecasting;

/// <summary>
/// Where one satellite starts, with what drag, and what was assumed. <see cref="ForecastEnvironment.Start"/> makes it. Immutable.
/// </summary>
public sealed class StartingState
{
    /// <summary>An orbit of more days than this before the as-of time gets a note.</summary>
    private const double StaleDays = 30;

    /// <summary>Found when first needed, because a typed orbit that has no mean elements can still be integrated.</summary>
    private readonly Lazy<MeanElements> meanOrbit;

    /// <summary>The satellite with all of its element sets.</summary>
    private readonly Satellite given;

    internal StartingState(
        ForecastEnvironment environment, Satellite given, Satellite satellite, BallisticEstimate ballistic, bool corrected,
        IReadOnlyList<SetAside> setsAside, int laterSets)
    {
        this.given = given;
        Environment = environment;
        Satellite = satellite;
        Ballistic = ballistic;
        IsDensityCorrected = corrected;
        Averaging = new(environment.Gravity, environment.Perturbations, ballistic.Craft);
        meanOrbit = new(() => satellite.Latest.ToMean(Averaging));
        SetsAside = setsAside;
        OrbitNotes = [.. SetAside.Describe(setsAside), .. DescribeOrbit(laterSets)];
    }

    /// <summary>The environment that it was made in.</summary>
    public ForecastEnvironment Environment { get; }

    /// <summary>
    /// The satellite, without any element set from the as-of time on or that its history cannot explain. It starts from the last of its
    /// orbits.
    /// </summary>
    public Satellite Satellite { get; }

    /// <summary>When the orbit holds.</summary>
    public Instant Epoch => Satellite.Latest.Epoch;

    /// <summary>The mean elements at the epoch.</summary>
    /// <exception cref="DynamicsException">The orbit dives so deep into the Earth that it has none.</exception>
    public MeanElements MeanOrbit => meanOrbit.Value;

    /// <summary>
    /// The position and velocity in GCRF at the epoch. An element set goes through its mean elements, because SGP4's own state can be
    /// kilometres off at the perigee of an eccentric orbit.
    /// </summary>
    public StateVector State => IsTracked
        ? Averaging.ToState(MeanOrbit, Epoch)
        : Satellite.Latest.ToOsculating(Averaging).ToState(Environment.Gravity.Gm);

    /// <summary>Its Cd·A/m and Cr·A/m. A fitted coefficient belongs to the environment's atmosphere.</summary>
    public Spacecraft Craft => Ballistic.Craft;

    /// <summary>Where Cd·A/m came from.</summary>
    public BallisticSource DragSource => Ballistic.Source;

    /// <summary>The standard deviation of the logarithm of Cd·A/m. It is zero for a given coefficient.</summary>
    public double DragUncertainty => Ballistic.Uncertainty;

    /// <summary>Whether it is changing or holding its orbit under thrust; null where there is nothing to tell by.</summary>
    public bool? Manoeuvring => Ballistic.Manoeuvring;

    /// <summary>Whether it is flown in the corrected density. If not, it follows the plain convention of the agencies' tools.</summary>
    public bool IsBestEstimate => IsDensityCorrected;

    /// <summary>What was assumed, and what is doubtful or old, as sentences.</summary>
    public IReadOnlyList<string> Notes => [.. OrbitNotes, .. new[] { DragNote, BasisNote }.OfType<string>()];

    /// <summary>The notes that matter even where no drag or sunlight acts.</summary>
    internal IReadOnlyList<string> OrbitNotes { get; }

    internal IReadOnlyList<SetAside> SetsAside { get; }

    internal BallisticEstimate Ballistic { get; }

    internal bool IsDensityCorrected { get; }

    internal bool IsTracked => Satellite.Latest.ElementSet is not null;

    /// <summary>Whether its drag is worked out from a mass and a size.</summary>
    internal bool RestsOnStatedBody => StatedBody.Decides(Satellite, Ballistic);

    internal Averaging Averaging { get; }

    private bool HasCdByHeight => Environment.TakesCdByHeight && CdByHeightAtmosphere.IsFor(Satellite);

    private string? DragNote => HasCdByHeight ? "No drag coefficient was given: it follows STELA's table by height." : Ballistic.Note;

    private string? BasisNote => RestsOnStatedBody && IsDensityCorrected ? "Best estimate, in the corrected density." : null;

    /// <summary>The forces from the epoch to a time, with the central solar activity, for use with any propagator.</summary>
    public ForceModel ForcesUntil(Instant end) => Forces(Timeline(Epoch, end));

    /// <summary>The same satellite by the plain convention: in the atmosphere as it was published. A fitted drag is fitted again.</summary>
    public StartingState ByConvention() => IsDensityCorrected ? With(DensityCorrection.Off) : this;

    /// <summary>The same satellite in the corrected density. Only NRLMSISE-00 has one, so see <see cref="IsBestEstimate"/>.</summary>
    public StartingState AsBestEstimate() => IsDensityCorrected ? this : With(DensityCorrection.On);

    /// <summary>The same satellite as it starts where a rule prescribes the Sun: by the convention, unless its drag is fitted.</summary>
    internal StartingState UnderPrescribedSun() =>
        Environment.DensityCorrection == DensityCorrection.Auto && (!IsTracked || Satellite.Properties.GivenCraft is not null)
            ? ByConvention()
            : this;

    internal ForceModel Forces(SolarTimeline timeline) => Forces(timeline.Weather);

    internal ForceModel Forces(SpaceWeather weather)
    {
        ForceModel forces = Environment.Forces(weather, IsDensityCorrected);
        return HasCdByHeight ? forces with { Atmosphere = new CdByHeightAtmosphere(forces.Atmosphere) } : forces;
    }

    internal SolarTimeline Timeline(Instant from, Instant end)
    {
        ForecastEnvironment own = OwnScenario() is { } scenario ? Environment with { Solar = scenario } : Environment;
        return own.Timeline(from.ToUtc(), end.ToUtc());
    }

    /// <summary>The solar scenario for this satellite, or null if the environment's is the same for all.</summary>
    internal SolarScenario? OwnScenario() =>
        Environment.Solar.DependsOnSatellite ? Environment.Solar.ForSatellite(Craft.DragAreaOverMass, MeanOrbit.ApogeeHeight) : null;

    private StartingState With(DensityCorrection correction) => (Environment with { DensityCorrection = correction }).Start(given);

    private IEnumerable<string> DescribeOrbit(int laterSets)
    {
        if (TypedOrbitNote.Of(Satellite.Latest, meanOrbit) is { } reading)
        {
            yield return reading;
        }

        double ageDays = (Instant.FromUtc(Environment.AsOf) - Epoch) / Instant.SecondsPerDay;
        if (ageDays > StaleDays)
        {
            yield return Invariant($"Its latest orbit is {ageDays:F0} days old.");
        }

        if (IsTracked && Satellite.Listed.Fall is { } fall)
        {
            yield return Invariant($"It is listed as having fallen on {fall:O}.");
        }

        if (UntrackedSets.Note(Satellite.Latest) is { } origin)
        {
            yield return origin;
        }

        if (laterSets > 0)
        {
            yield return Invariant($"Element sets from the as-of date on were not used: {laterSets}.");
        }
    }
}
