using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Satellites;
using Apsis.Dynamics;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.LongPeriod;
using Apsis.Dynamics.Time;
using static System.FormattableString;

namespace Apsis.Analysis.Frozen;

/// <summary>Watches satellites about their frozen points, and plans the burns that keep them there. Immutable.</summary>
public sealed class FrozenWatcher
{
    /// <summary>The radians that the orbit turns between two nodes of a prediction, in the full watch and in the brief one.</summary>
    private const double FineTurn = 0.25, CoarseTurn = 0.65;

    /// <summary>About one cycle of a sun-synchronous orbit.</summary>
    private const double BriefSpan = 120 * Instant.SecondsPerDay;

    private const double TargetMemory = 90 * Instant.SecondsPerDay;

    /// <summary>The perigee height above which tracking says little of a satellite's area.</summary>
    private const double ThinAir = 1000e3;

    /// <summary>The element sets that are shown and averaged: a cycle and a half of a sun-synchronous orbit.</summary>
    private const double ObservedSpan = 180 * Instant.SecondsPerDay;

    /// <summary>The drag of the analytical theories is that of the month after the epoch, however short the prediction.</summary>
    private const double MinWeatherSpan = 30 * Instant.SecondsPerDay;

    /// <summary>The time that is left between the as-of time and the first burn, to check it and to send it up.</summary>
    private const double BurnNotice = 3600;

    /// <summary>A day is more than any burns take, and than the orbit that their times are found from.</summary>
    private const double BurnSpan = Instant.SecondsPerDay;

    private readonly WatchOptions options;
    private readonly AveragedPropagator propagator;
    private readonly LongPeriodTheory theory;

    /// <summary>Prepares a watch.</summary>
    /// <param name="forces">
    /// The surroundings. Their solar activity must cover each satellite's history, the three months before its latest element set, and
    /// the prediction.
    /// </param>
    /// <param name="options">What to predict.</param>
    /// <exception cref="DynamicsException">The field has no J2.</exception>
    public FrozenWatcher(ForceModel forces, WatchOptions options)
    {
        this.options = options;
        propagator = new(forces);
        theory = LongPeriodTheory.Create(options.Theory, forces);
    }

    /// <summary>Watches a satellite from its starting state, in that state's environment.</summary>
    /// <exception cref="DynamicsException">Its orbit cannot be propagated, or the field has no J2.</exception>
    public static FrozenWatch From(StartingState start, WatchOptions options) => From(start, options, brief: false);

    /// <summary>Watches a satellite from its latest orbit, with drag fitted under the watcher's own forces.</summary>
    /// <exception cref="DynamicsException">It has no orbit that can be propagated, or solar activity is missing for a day.</exception>
    public FrozenWatch Watch(Satellite satellite) =>
        Watch(satellite, new BallisticEstimator(theory.Forces).Estimate(satellite), [], satellite.Latest.Epoch, brief: false);

    /// <summary>The brief watch is for a whole catalog every night: 120 days in longer steps, and no budget.</summary>
    internal static FrozenWatch From(StartingState start, WatchOptions options, bool brief)
    {
        Instant earliest = Instant.FromUtc(start.Environment.AsOf) + BurnNotice;
        double span = Math.Max(Math.Max(options.Span, MinWeatherSpan), earliest + BurnSpan - start.Epoch);
        ForceModel forces = start.Forces(start.Timeline(start.Epoch - EccentricityEstimate.Span, start.Epoch + span));
        FrozenWatch watch = new FrozenWatcher(forces, options).Watch(start.Satellite, start.Ballistic, start.OrbitNotes, earliest, brief);
        return watch with { YearlyDeltaVWindow = watch.Budget?.Window(start, watch.Ballistic.Craft, start.Epoch + options.Span) };
    }

    private FrozenWatch Watch(Satellite satellite, BallisticEstimate fitted, IReadOnlyList<string> notes, Instant earliestBurn, bool brief)
    {
        MeanElements latest = satellite.Latest.ToMean(propagator.Averaging);
        if (latest.PerigeeHeight <= LongPeriodTheory.LowestPerigee)
        {
            throw DynamicsException.Because($"Its perigee is at {latest.PerigeeHeight / 1000:F0} km: it is re-entering.");
        }

        BallisticEstimate ballistic = Surface(fitted, satellite, latest);
        List<SlowOrbit> history = History(satellite, latest);
        (SlowOrbit orbit, int used) = EccentricityEstimate.From(history, theory, ballistic.Craft);
        Instant end = orbit.Time + (brief ? Math.Min(options.Span, BriefSpan) : options.Span);
        var predictor = new Predictor(theory, ballistic.Craft, 0, brief ? CoarseTurn : FineTurn);
        ControlBox box = options.BoxOf(satellite.Properties);
        Prediction prediction = Predict(options.Theory, predictor, orbit, end, box);

        double targetA = options.TargetSemiMajorAxis ?? history.Where(seen => orbit.Time - seen.Time < TargetMemory).Max(seen => seen.A);
        FrozenPoint? target = targetA == orbit.A ? prediction.Point : FrozenPoints.Nearest(theory, orbit with { A = targetA });
        predictor = predictor with { Centre = target?.Vector ?? 0 };
        BurnSchedule? schedule = target is null ? null : Schedule(satellite, predictor, orbit, targetA, earliestBurn);
        var watch = new FrozenWatch(orbit, prediction, ballistic)
        {
            Observed = history,
            OrbitsUsed = used,
            IsBrief = brief,
            HeightVariation = prediction.HeightVariation(options.Latitude),
            TargetSemiMajorAxis = targetA,
            Box = box,
            Schedule = schedule,
            Budget = brief || schedule is null || target is null
                ? null
                : OrbitMaintenance.Budget(predictor, orbit with { A = targetA, Eccentricity = target.Vector }, target, box, end),
            Comparison =
                options.Compare ? [.. LongPeriodTheory.All.Select(other => Compared(other.Name, predictor, orbit, end, box))] : [],
        };
        return watch with { Message = Sentences.Join([.. notes, .. Remarks(watch, end)]) };
    }

    /// <summary>Plans the burns to the predictor's centre for the orbit as it will be when they can first be made.</summary>
    private BurnSchedule? Schedule(Satellite satellite, Predictor predictor, SlowOrbit orbit, double targetA, Instant earliest)
    {
        SlowOrbit then = earliest > orbit.Time ? predictor.Path(orbit, earliest).Last() : orbit;
        return then.Time >= earliest && OrbitMaintenance.Plan(then, targetA, predictor.Centre, theory.Field.Gm) is { } burns
            ? BurnSchedule.Of(burns, then, satellite, predictor.Craft, propagator)
            : null;
    }

    /// <summary>
    /// The craft as the lifetime forecast would have it, except high up. There sunlight is what moves the eccentricity, and an area
    /// derived from the little drag that tracking sees may be ten times too large.
    /// </summary>
    private static BallisticEstimate Surface(BallisticEstimate estimate, Satellite satellite, in MeanElements orbit)
    {
        double typical = satellite.Properties.CraftWith(BallisticEstimator.DefaultDragAreaOverMass).RadiationAreaOverMass;
        return orbit.PerigeeHeight < ThinAir || estimate.Source == BallisticSource.Given || estimate.Craft.RadiationAreaOverMass == typical
            ? estimate
            : estimate with
            {
                Craft = estimate.Craft with { RadiationAreaOverMass = typical },
                Note = Invariant($"{estimate.Note} No area was given: assumed Cr·A/m = {typical:G2} m²/kg.").TrimStart(),
            };
    }

    /// <summary>The element sets that SGP4 accepts, ending with the latest. A typed orbit is a plan, and has no history.</summary>
    private List<SlowOrbit> History(Satellite satellite, in MeanElements latest)
    {
        List<SlowOrbit> history = [];
        Instant from = satellite.Latest.Epoch - ObservedSpan;
        foreach (Orbit orbit in satellite.Latest.ElementSet is null ? [] : satellite.Orbits.SkipLast(1).Where(orbit => orbit.Epoch >= from))
        {
            try
            {
                history.Add(SlowOrbit.Of(orbit.ToMean(propagator.Averaging), orbit.Epoch));
            }
            catch (DynamicsException)
            {
                // An earlier set that SGP4 refuses is not among the orbits used.
            }
        }

        return [.. history, SlowOrbit.Of(latest, satellite.Latest.Epoch)];
    }

    private static Prediction Predict(string name, Predictor predictor, SlowOrbit orbit, Instant end, ControlBox box)
    {
        FrozenPoint? point = FrozenPoints.Nearest(predictor.Theory, orbit);
        List<SlowOrbit> path = [.. (predictor with { Centre = point?.Vector ?? 0 }).Path(orbit, end)];
        return new(name, point, path) { BoxExit = point is null ? null : box.Exit(path, point)?.Time };
    }

    private Prediction Compared(string name, Predictor predictor, SlowOrbit orbit, Instant end, ControlBox box)
    {
        try
        {
            return Predict(name, predictor with { Theory = LongPeriodTheory.Create(name, theory.Forces) }, orbit, end, box);
        }
        catch (DynamicsException unfit)
        {
            return new(name, null, []) { Message = unfit.Message };
        }
    }

    private IEnumerable<string> Remarks(FrozenWatch watch, Instant end)
    {
        (bool Holds, string? Text)[] remarks =
        [
            (watch.Point is null, "No frozen orbit of this size and inclination has its perigee above 120 km."),
            (watch.Point is { Period: null }, "The nearest frozen point is unstable."),
            (watch.Point is not null && watch.Burns is null,
                Invariant($"Burns are planned only for e and Δa/a below {OrbitMaintenance.Reach}, and for a satellite that is still up.")),
            (watch.Prediction.Path[^1].Time < end, "Left alone, it re-enters before the end of the prediction."),
            (watch.HeightVariation is null, "It never reaches the latitude at which the height was asked for."),
            (theory.HasDrag || theory.Forces.Has(Perturbations.Radiation) && theory is AveragedTheory, watch.Ballistic.Note),
            (!theory.HasDrag && watch.YearlyDeltaV is not null, "The yearly budget has no drag in it."),
        ];
        return remarks.Where(remark => remark.Holds).Select(remark => remark.Text).OfType<string>();
    }
}
