using Apsis.Analysis.Satellites;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Ballistics;

/// <summary>
/// What may be expected of an object before its orbit is looked at: its drag, and whether it has an engine. The priors are the spread
/// of single element sets with a clear decay, in the catalogues of June 2021 and July 2024.
/// </summary>
internal sealed class ObjectProfile
{
    /// <summary>The lightest sails and balloons that have flown stay below this Cd·A/m, in m²/kg.</summary>
    public const double MaxSailCoefficient = 12;

    /// <summary>A new satellite has reached its working orbit within so many days of its launch.</summary>
    public const double ClimbDays = 150;

    /// <summary>Above these values of Cd·A/m, in m²/kg, an intact body has a sail or is a balloon.</summary>
    private const double PayloadCeiling = 0.3, StageCeiling = 0.5;

    /// <summary>A body with a stated mass and area may turn so as to have this many times its mean drag.</summary>
    private const double StatedHeadroom = 5;

    private const double StatedSpread = 0.4;

    private static readonly string[] DebrisWords = [" DEB", "COOLANT", "NEEDLES"];
    private static readonly string[] StageWords = ["R/B", " AKM", " PKM"];
    private static readonly string[] UnknownWords = ["TBA", "TO BE ASSIGNED", "UNKNOWN"];
    private static readonly string[] SailWords = ["SAIL", "BALLOON"];

    private readonly Satellite satellite;

    public ObjectProfile(Satellite satellite)
    {
        this.satellite = satellite;
        bool? manoeuvrable = satellite.Properties.Manoeuvrable;
        Type = satellite.Listed.Type ?? TypeByName();
        Fleet = Type is ObjectType.Payload ? Fleets.Of(satellite.Name) : null;
        Steering = Type is ObjectType.Payload && manoeuvrable != true ? DragSteering.Of(satellite.Name) : null;
        MayHaveEngine = manoeuvrable ?? (Type is ObjectType.Payload or null && Steering is null && satellite.Listed.IsWorking != false);
        HasEngine = manoeuvrable ?? (MayHaveEngine && Fleet is not null);
        Prior = satellite.Properties.AreaOverMass is { } ratio ? StatedPrior(ratio) : Fleet?.Prior ?? ListedPrior();
    }

    public ObjectType? Type { get; }

    public Fleet? Fleet { get; }

    public DragSteering? Steering { get; }

    /// <summary>False for stages, debris, fleets that steer by drag, and what is listed as no longer working.</summary>
    public bool MayHaveEngine { get; }

    /// <summary>Whether its name or the user says that it has a working engine.</summary>
    public bool HasEngine { get; }

    public bool IsListedAsWorking => satellite.Listed.IsWorking == true;

    public bool IsNamedAsSail => NameHas(SailWords);

    public DragPrior Prior { get; }

    /// <summary>Its kind, with an article.</summary>
    public string Kind => Fleet is not null ? $"a {Fleet.Name}" : Type switch
    {
        ObjectType.Payload => "a spacecraft",
        ObjectType.RocketBody => "a rocket stage",
        ObjectType.Debris => "debris",
        _ => "an object of unknown type",
    };

    /// <summary>
    /// The largest Cd·A/m that one element set is believed for. A spacecraft may have a sail, but not on a transfer orbit, where B* takes
    /// up the errors of SGP4 itself.
    /// </summary>
    /// <param name="eccentricity">The orbit's.</param>
    /// <param name="lossRate">The loss of height in m/s. A leak, or one small burn, gives a slow one.</param>
    public double MaxBelieved(double eccentricity, double lossRate)
    {
        const double TransferEccentricity = 0.25, FastestLeak = 15 / Instant.SecondsPerDay, MaxSlowCoefficient = 1;
        if (eccentricity > TransferEccentricity)
        {
            return Math.Min(Prior.Ceiling, MaxSailCoefficient);
        }

        double sail = IsNamedAsSail ? BallisticEstimator.MaxPlausible : lossRate > FastestLeak ? MaxSailCoefficient : MaxSlowCoefficient;
        return Type == ObjectType.Payload && Fleet is null ? Math.Max(Prior.Ceiling, sail) : Prior.Ceiling;
    }

    /// <summary>Whether it is known to have been launched no more than some days before a time.</summary>
    public bool WasLaunchedWithin(double days, Instant time) =>
        satellite.Launch is { } launch && time - Instant.FromUtc(launch) is >= 0 and var age && age <= days * Instant.SecondsPerDay;

    /// <summary>The same, except that without a launch date any day of its designator's year may be the day.</summary>
    public bool MayHaveBeenLaunchedWithin(double days, Instant time) => satellite.Launch is null && satellite.Listed.LaunchYear is { } year
        ? time.ToUtc().AddDays(-days).Year <= year
        : WasLaunchedWithin(days, time);

    private static DragPrior StatedPrior(double areaOverMass)
    {
        double typical = SatelliteProperties.DefaultDragCoefficient * areaOverMass;
        return new(typical, StatedSpread, Math.Max(StatedHeadroom * typical, PayloadCeiling / 2));
    }

    private DragPrior ListedPrior() => (Type, satellite.Listed.Size) switch
    {
        (ObjectType.Payload, RadarSize.Small) => new(0.04, 0.5, PayloadCeiling),
        (ObjectType.Payload, _) => new(BallisticEstimator.DefaultDragAreaOverMass, 0.6, PayloadCeiling),
        (ObjectType.RocketBody, RadarSize.Small or RadarSize.Medium) => new(0.033, 0.5, StageCeiling),
        (ObjectType.RocketBody, _) => new(0.02, 0.55, StageCeiling),
        (ObjectType.Debris, RadarSize.Large) => new(0.045, 1.3, BallisticEstimator.MaxPlausible),
        (ObjectType.Debris, _) => new(0.25, 1.2, BallisticEstimator.MaxPlausible),
        _ => new(BallisticEstimator.DefaultDragAreaOverMass, 1.5, BallisticEstimator.MaxPlausible),
    };

    private ObjectType? TypeByName() => satellite.Name is null || NameHas(UnknownWords) ? null
        : NameHas(DebrisWords) ? ObjectType.Debris
        : NameHas(StageWords) ? ObjectType.RocketBody
        : ObjectType.Payload;

    private bool NameHas(string[] words) => words.Any(word => satellite.Name?.Contains(word, StringComparison.OrdinalIgnoreCase) == true);
}
