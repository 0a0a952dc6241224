using Apsis.Analysis.Satellites;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.ElementSets;
using Apsis.Dynamics.Time;
using static System.FormattableString;

namespace Apsis.Analysis.Ballistics;

/// <summary>
/// Finds a satellite's ballistic coefficient from the best evidence that there is. It belongs to the atmosphere that it was found with.
/// Immutable.
/// </summary>
/// <param name="forces">The surroundings. Their solar activity must cover a history, and three months before the newest set.</param>
internal sealed class BallisticEstimator(ForceModel forces)
{
    /// <summary>Cd·A/m in m²/kg of a typical intact satellite.</summary>
    public const double DefaultDragAreaOverMass = 0.02;

    /// <summary>An element set's drag term is fitted to about this many days of tracking before its epoch.</summary>
    public const double FitSpanDays = 3;

    // From a solid metal sphere to a sheet of foil.
    public const double MinPlausible = 3e-4;
    public const double MaxPlausible = 50;

    /// <summary>Above this perigee height, element sets show mostly noise and other forces.</summary>
    private const double HighestPerigee = 1500e3;

    /// <summary>Below this apogee height drag is so plain that a negative drag term means thrust.</summary>
    private const double HighestPlainDrag = 600e3;

    // Standard deviations of the logarithm: an unknown attitude and Cd, and the spread of intact satellites.
    private const double PropertiesUncertainty = 0.25;
    private const double DefaultUncertainty = 0.7;

    /// <summary>The past had drag, the Sun and the Moon in it, whichever forces the future is to have.</summary>
    private readonly AveragedPropagator propagator = new(forces with { Perturbations = Perturbations.Default });

    /// <summary>How far back from the newest orbit element sets are used.</summary>
    public static TimeSpan History { get; } = TimeSpan.FromDays(540);

    public static bool IsPlausible(double dragAreaOverMass) => dragAreaOverMass is >= MinPlausible and <= MaxPlausible;

    /// <summary>The estimate for an orbit that was not tracked.</summary>
    public static BallisticEstimate FromProperties(SatelliteProperties stated) => stated.GivenCraft is { } given
        ? new(given, BallisticSource.Given, null)
        : Assume(stated, stated.DragCoefficient is null ? "No drag coefficient was given" : "Cd was given without mass and area");

    public BallisticEstimate Estimate(Satellite satellite)
    {
        SatelliteProperties stated = satellite.Properties;
        if (satellite.Latest.ElementSet is not { } set)
        {
            return FromProperties(stated);
        }

        MeanElements orbit = satellite.Latest.ToMean(propagator.Averaging);
        if (orbit.PerigeeHeight > HighestPerigee)
        {
            return stated.GivenCraft is { } high
                ? new(high, BallisticSource.Given, null)
                : Assume(stated, "The orbit is too high for its element set to show drag");
        }

        HistoryFit? fit = satellite.Orbits.Count > 1
            ? HistoryFit.Of(new(satellite.Orbits, set.Epoch - History.TotalSeconds, propagator), orbit, set.Epoch)
            : null;
        string? thrust = fit?.Thrust ?? (fit?.Coefficient is null ? ThrustWithoutHistory(satellite, set, orbit) : null);
        BallisticEstimate estimate = stated.GivenCraft is { } given ? new(given, BallisticSource.Given, null)
            : fit?.Coefficient is { } fitted
                ? new(stated.CraftWith(fitted), BallisticSource.History, Doubt(fit)) { Uncertainty = fit.Uncertainty }
            : fit?.Thrust is not null ? Assume(stated, "Thrust hides its drag")
            : Match(stated, set, orbit, thrust is not null);
        return estimate with
        {
            Manoeuvring = thrust is not null,
            Note = thrust is null ? estimate.Note : $"{thrust}; the forecast is for no more thrust. {estimate.Note}".TrimEnd(),
            Arcs = fit is not null && estimate.Source != BallisticSource.Given ? fit.Arcs : [],
        };
    }

    private static string? Doubt(HistoryFit fit) => fit.Arcs[0] is { Used: false, IsBoost: false }
        ? "The decay up to the newest element set disagrees with the fit: the set may be wrong, or the drag is changing."
        : null;

    private static string? ThrustWithoutHistory(Satellite satellite, Tle set, in MeanElements orbit) =>
        set.BStar < 0 && orbit.ApogeeHeight < HighestPlainDrag ? "Its orbit is rising"
        : Fleets.Of(satellite.Name) is { } fleet ? $"Working {fleet} satellites hold their orbits"
        : null;

    /// <summary>The coefficient with which our atmosphere gives the set's own rate of decay.</summary>
    private BallisticEstimate Match(SatelliteProperties stated, Tle set, in MeanElements orbit, bool underThrust)
    {
        if (set.BStar <= 0)
        {
            return Assume(stated, $"The element set's B* is {(set.BStar < 0 ? "negative" : "zero")}, which says nothing of drag");
        }

        const double Span = FitSpanDays * Instant.SecondsPerDay;
        double rate = new Sgp4(set).DecayRate, value = rate / propagator.DecayRate(orbit, new Spacecraft(1, 0), set.Epoch - Span, Span);
        value /= SeasonalStorms.DensityRatio(forces, orbit, set.Epoch, Span, -rate);
        if (!IsPlausible(value))
        {
            return Assume(stated, Invariant($"The element set implies an implausible Cd·A/m of {value:G2} m²/kg"));
        }

        // Under thrust the drag term holds the net of the two, unless the fall is faster than an electric thruster could cause or stop.
        const double FastestUnderThrust = 3000 / Instant.SecondsPerDay;
        if (underThrust && -rate < FastestUnderThrust)
        {
            return Assume(stated, "Thrust hides its drag");
        }

        // A few days of the density model's error; then, for a slow decay, not knowing which days, and the noise of the drag term.
        const double DensityError = 0.16, TimingError = 0.28, RateNoise = 0.3 / Instant.SecondsPerDay;
        double slow = double.Hypot(TimingError * SeasonalStorms.Share(-rate), RateNoise / rate);

        // A light scrap is tracked poorly, pushed by sunlight, and turns its area to the flow differently from month to month.
        const double ScrapError = 0.3, LightCoefficient = 0.1;
        double light = ScrapError * value / (value + LightCoefficient);
        double uncertainty = Math.Min(DefaultUncertainty, Math.Sqrt(DensityError * DensityError + slow * slow + light * light));
        return new(stated.CraftWith(value), BallisticSource.ElementSet, null) { Uncertainty = uncertainty };
    }

    private static BallisticEstimate Assume(SatelliteProperties stated, string reason)
    {
        const double Cd = SatelliteProperties.DefaultDragCoefficient, Usual = DefaultDragAreaOverMass;
        return stated.AreaOverMass is { } ratio
            ? new(stated.CraftWith(Cd * ratio), BallisticSource.Properties, Invariant($"{reason}: assumed Cd = {Cd}."))
            {
                Uncertainty = PropertiesUncertainty,
            }
            : new(stated.CraftWith(Usual), BallisticSource.Default, Invariant($"{reason}: assumed Cd·A/m = {Usual} m²/kg."))
            {
                Uncertainty = DefaultUncertainty,
            };
    }
}
