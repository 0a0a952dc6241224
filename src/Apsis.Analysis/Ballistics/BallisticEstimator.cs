using Apsis.Analysis.Satellites;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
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

    // From a solid metal sphere to a sheet of foil.
    public const double MinPlausible = 3e-4;
    public const double MaxPlausible = 50;

    /// <summary>Above this perigee height, element sets show mostly noise and other forces.</summary>
    private const double HighestPerigee = 1500e3;

    /// <summary>A history overrules a known engine once it shows free decay for so many days, or by so many metres.</summary>
    private const double ProofDays = 14, ProofLoss = 10e3;

    /// <summary>Evidence that leaves more than this share of the prior's spread has said next to nothing.</summary>
    private const double MaxSpreadLeft = 0.8;

    /// <summary>An estimate keeps the arcs that it rests on, and so many of the newest whether it does or not.</summary>
    private const int NewestArcsKept = 24;

    // Standard deviations of the logarithm: an unknown attitude and Cd, and the spread of intact satellites.
    private const double PropertiesUncertainty = 0.25;
    private const double DefaultUncertainty = 0.7;

    /// <summary>The past had drag, the Sun and the Moon in it, whichever forces the future is to have.</summary>
    private readonly AveragedPropagator propagator = new(forces with { Perturbations = Perturbations.Default });

    /// <summary>How far back from the newest orbit all element sets are looked at.</summary>
    public static TimeSpan History => HistorySampling.Recent;

    /// <summary>
    /// The time from which older sets may be used too, because the forces have the observed solar activity. Unless set, none are.
    /// </summary>
    public Instant? ObservedFrom { get; init; }

    public static bool IsPlausible(double dragAreaOverMass) => dragAreaOverMass is >= MinPlausible and <= MaxPlausible;

    /// <summary>The estimate for an orbit that was not tracked.</summary>
    public static BallisticEstimate FromProperties(SatelliteProperties stated) => stated.GivenCraft is { } given
        ? new(given, BallisticSource.Given, stated.ShapeNote)
        : Assume(stated, stated.DragCoefficient is null ? "No drag coefficient was given" : "Cd was given without mass and area");

    /// <summary>The estimate for a satellite none of whose element sets is tracking.</summary>
    public static BallisticEstimate WithoutTracking(Satellite satellite) => satellite.Properties.GivenCraft is null
        ? Assume(satellite.Properties, new ObjectProfile(satellite), "No tracking shows its drag")
        : FromProperties(satellite.Properties);

    /// <summary>The estimate for a satellite whose wrong element sets have been set aside.</summary>
    /// <param name="satellite">The satellite.</param>
    /// <param name="newest">The epoch of its newest set, wrong or not, from which its history counts back.</param>
    public BallisticEstimate Estimate(Satellite satellite, Instant? newest = null)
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
                ? new(high, BallisticSource.Given, stated.ShapeNote)
                : Doubted(Assume(stated, "The orbit is too high for its element set to show drag"));
        }

        var profile = new ObjectProfile(satellite);
        HistoryFit? fit = FitHistory(satellite, profile, (newest ?? set.Epoch) - History.TotalSeconds);
        var term = new Lazy<DragTerm?>(() => DragTerm.Of(set, orbit, propagator, forces), LazyThreadSafetyMode.None);
        Thrust? thrust = fit?.Thrust ?? (ShowsFreeDecay(fit, profile) ? null : SingleSetControl.Find(new(set), term.Value, profile));
        BallisticEstimate estimate = stated.GivenCraft is { } given ? new(given, BallisticSource.Given, stated.ShapeNote)
            : fit is { Mean: { IsSound: true } mean } ? Fitted(stated, profile, fit, mean)
            : fit?.Mean is { } weak && (fit.Thrust is not null || !(term.Value?.Noise < weak.Noise))
                ? Weigh(stated, profile, new(weak.Value, weak.Noise, ArcMean.DensityError), BallisticSource.History)
            : thrust is not null && (fit?.Thrust is not null || !IsBetweenBurns(term.Value, profile))
                ? Assume(stated, profile, "Thrust hides its drag")
            : Match(stated, profile, term.Value, orbit.Eccentricity);
        estimate = profile.Steering?.Apply(estimate, stated) ?? estimate;
        return estimate with
        {
            Control = thrust?.Control ?? OrbitControl.Coasting,
            DescentRate = thrust?.DescentRate,
            Note = Sentences.Join([thrust is null ? null : $"{thrust.Evidence}; the forecast is for no more thrust.", estimate.Note]),
            Arcs = fit is null || estimate.Source == BallisticSource.Given ? [] : MarkUsed(fit, estimate.Source),
            Manoeuvres = RoutineBurns.Merge(fit?.Manoeuvres ?? []),
        };
    }

    private static bool ShowsFreeDecay(HistoryFit? fit, ObjectProfile profile) => fit?.Mean is { IsSound: true } mean
        && (!profile.HasEngine || mean.Used.Sum(arc => arc.Days) >= ProofDays || mean.Used.Sum(arc => arc.Loss) >= ProofLoss);

    /// <summary>A spacecraft that is in no electric fleet coasts most of the time, so a drag term that suits it is drag.</summary>
    private static bool IsBetweenBurns(DragTerm? term, ObjectProfile profile) =>
        profile.Fleet is null && term?.Value > profile.Prior.Low && term.Value < profile.Prior.High;

    private static DecayArc[] MarkUsed(HistoryFit fit, BallisticSource source)
    {
        HashSet<Instant> used = source == BallisticSource.History && fit.Mean is { } mean ? [.. mean.Used.Select(arc => arc.End)] : [];
        IEnumerable<DecayArc> marked = fit.Arcs.Select(arc => arc with { Used = used.Contains(arc.End) });
        return [.. marked.Where((arc, index) => arc.Used || index < NewestArcsKept)];
    }

    private static BallisticEstimate Fitted(SatelliteProperties stated, ObjectProfile profile, HistoryFit fit, ArcMean mean)
    {
        var doubt = DragDoubt.Of(fit, mean, profile);
        string? change = fit.CoefficientBefore is null
            ? null
            : Invariant($"Its drag changed on about {mean.Used[^1].Start.ToUtc():yyyy-MM-dd}, and is fitted from then on.");
        return new(stated.CraftWith(mean.Value), BallisticSource.History, Sentences.Join([change, Remark(doubt)]))
        {
            Uncertainty = mean.Uncertainty,
            Doubt = doubt,
        };
    }

    private static string? Remark(DragDoubt? doubt) => doubt is null ? null : $"The fit is doubtful, because {doubt.Reason}.";

    private static BallisticEstimate Match(SatelliteProperties stated, ObjectProfile profile, DragTerm? term, double eccentricity)
    {
        if (term is not { Value: > 0 })
        {
            string fault = term is null ? "not fitted" : "negative";
            return Assume(stated, profile, $"The element set's B* is {fault}, which says nothing of drag");
        }

        if (!term.IsClear)
        {
            return Weigh(stated, profile, new(term.Value, term.Noise, term.RelativeError), BallisticSource.ElementSet);
        }

        if (!IsPlausible(term.Value) || term.Value > profile.MaxBelieved(eccentricity, term.LossRate))
        {
            return Assume(stated, profile, Invariant($"The element set implies Cd·A/m = {term.Value:G2} m²/kg, which is implausible"));
        }

        var doubt = DragDoubt.OfLarge(term.Value, profile);
        return new(stated.CraftWith(term.Value), BallisticSource.ElementSet, Remark(doubt))
        {
            Uncertainty = term.Uncertainty,
            Doubt = doubt,
        };
    }

    /// <summary>Weak evidence, weighed against the prior.</summary>
    private static BallisticEstimate Weigh(SatelliteProperties stated, ObjectProfile profile, Measurement measured, BallisticSource source)
    {
        const string Faint = "Its decay is too faint to measure";
        DragPrior after = profile.Prior.Given(measured);
        if (!(after.Spread < MaxSpreadLeft * profile.Prior.Spread) || !IsPlausible(after.Typical) || after.Typical > profile.Prior.Ceiling)
        {
            return Assume(stated, profile, Faint);
        }

        string basis = stated.AreaOverMass is null ? $"what is usual for {profile.Kind}" : "its mass and area";
        return new(stated.CraftWith(after.Typical), source, $"{Faint} well, so its drag leans on {basis}.")
        {
            Uncertainty = after.Spread,
            Doubt = stated.AreaOverMass is null ? new("its decay is too faint to measure well", after.Low, after.High) : null,
        };
    }

    /// <summary>The stated mass and area, or else the prior.</summary>
    private static BallisticEstimate Assume(SatelliteProperties stated, ObjectProfile profile, string reason)
    {
        if (stated.AreaOverMass is not null)
        {
            return Assume(stated, reason);
        }

        DragPrior prior = profile.Prior;
        string note = Invariant($"{reason}: assumed Cd·A/m = {prior.Typical} m²/kg, as is usual for {profile.Kind}.");
        return Doubted(new(stated.CraftWith(prior.Typical), BallisticSource.Default, note) { Uncertainty = prior.Spread });
    }

    private static BallisticEstimate Doubted(BallisticEstimate estimate) => estimate.Source == BallisticSource.Default
        ? estimate with { Doubt = DragDoubt.Assumed(new(estimate.Craft.DragAreaOverMass, estimate.Uncertainty, MaxPlausible)) }
        : estimate;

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

    private HistoryFit? FitHistory(Satellite satellite, ObjectProfile profile, Instant recentStart)
    {
        List<TrackPoint> points = satellite.Orbits.Count > 1
            ? HistorySampling.Take(satellite.Orbits, recentStart, ObservedFrom ?? recentStart)
            : [];
        return points.Count > 1 ? HistoryFitter.Fit(new(ResonantDrift.Remove(points)), new(propagator), profile, recentStart) : null;
    }
}
