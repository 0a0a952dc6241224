using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Solar;
using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.Brouwer;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;
using static System.FormattableString;

namespace Apsis.Analysis.Ephemerides;

/// <summary>Makes one satellite's ephemeris, by any of the theories.</summary>
internal sealed class EphemerisGenerator
{
    /// <summary>An ephemeris wants the place along the track, for which the steps of a lifetime are too long.</summary>
    private const double AveragedStepScale = 0.25;

    /// <summary>The metres to which methods are compared: well below the errors that tell them apart.</summary>
    private const double ComparisonTolerance = 1e-4;

    private readonly StartingState start;
    private readonly TrackOptions options;
    private readonly double askedHeight;
    private readonly SolarTimeline solar;
    private readonly ForceModel forces;

    public EphemerisGenerator(StartingState start, TrackOptions options)
    {
        this.start = start;
        askedHeight = options.ReentryHeight;
        options = options.FitsStepToOrbit ? options.FittedTo(start.State) : options;
        this.options = options with { ReentryHeight = GrazingEnd.Floor(start, askedHeight) };
        solar = start.Timeline(start.Epoch, End);
        ForceModel model = start.Forces(solar);
        forces = model with { Shadow = options.Shadow, LoveNumber = options.LoveNumber ?? model.LoveNumber };
    }

    private Instant End => start.Epoch + options.Span;

    private bool HasSurfaceForces => forces.Has(Perturbations.Drag | Perturbations.Radiation | Perturbations.Albedo);

    /// <exception cref="DynamicsException">The orbit cannot be propagated.</exception>
    public Track Generate(EarthOrientation orientation, CancellationToken stop)
    {
        InitialValueProblem.RequireOrbit(start.State, start.Epoch, forces.Gravity.Gm);
        var track = new Track(start.Satellite.Id, start.Satellite.Name)
        {
            Notes = HasSurfaceForces ? start.Notes : start.OrbitNotes,
            Ballistic = HasSurfaceForces ? start.Ballistic : null,
            SolarSource = SolarSource(),
        };
        track = options.Method switch
        {
            TrackMethod.Brouwer => ByBrouwer(track),
            TrackMethod.Averaged => ByAverages(track),
            _ => ByIntegration(track, orientation, stop),
        };
        if (options is { FitsStepToOrbit: true, Study: Study.None })
        {
            track = track with { Points = Interpolation.WithoutSliver(track.Points) };
        }

        track = track.Noting(track.Outcome == TrackOutcome.Reentry ? GrazingEnd.Note(options.ReentryHeight, askedHeight) : null);
        return track.Noting(track.SolarSource is null ? null : BeyondTheAtmosphere(track.Points));
    }

    private string? SolarSource() => forces.Has(Perturbations.Drag) && start.Craft.DragAreaOverMass > 0
        ? solar.Describe(DateOnly.FromDateTime(start.Epoch.ToUtc()), DateOnly.FromDateTime(End.ToUtc()))
        : null;

    private string? BeyondTheAtmosphere(IReadOnlyList<TrackPoint> points)
    {
        (double lowest, double highest) = forces.Atmosphere.RangeKm;
        double[] heights = [.. points.Select(point => point.Height / 1000)];
        return heights.Min() < lowest - 1 ? Invariant($"{forces.Atmosphere.Name} starts at {lowest} km, and is extrapolated below that.")
            : heights.Max() > highest ? Invariant($"{forces.Atmosphere.Name} ends at {highest} km, and is extrapolated above that.")
            : null;
    }

    private Track ByIntegration(Track track, EarthOrientation orientation, CancellationToken stop)
    {
        var setting = new Setting(forces)
        {
            Orientation = orientation,
            FixedAxis = options.FixedAxis,
            SolarTime = options.SolarTime,
            Stop = stop,
        };
        bool compares = options.Study == Study.Comparison;
        var numerical = new NumericalPropagator(setting)
        {
            Tolerance = options.Tolerance ?? (compares ? ComparisonTolerance : null),
            Choice = compares ? new() : options.Choice,
        };
        Ephemeris ephemeris =
            numerical.Propagate(start.State, start.Epoch, start.Craft, options.TimesFrom(start.Epoch), options.ReentryHeight);
        List<TrackPoint> points = [.. ephemeris.States.Select(row => new TrackPoint(row.Time, row.State))];
        if (ephemeris.Reentry is { } last && last.Time > points[^1].Time && options.Study != Study.TransitionMatrix)
        {
            points.Add(new(last.Time, last.State));
        }

        bool fellShort = ephemeris.ErrorEstimate > ephemeris.Tolerance
            && options is { Choice.StepsPerOrbit: null, Study: not Study.Comparison };
        track = track.Noting(
            fellShort ? Invariant($"The tolerance of {ephemeris.Tolerance:G3} m was not met: shorter steps stopped helping.") : null);
        IReadOnlyList<OrbitEvent> undefined = [];
        List<Occurrence> events = options.Study == Study.Events ? OrbitEvent.Find(ephemeris, options.Events, out undefined) : [];
        track = undefined.Aggregate(track, (noted, kind) =>
            noted.Noting($"There is no {kind.Rising} or {kind.Falling}: the path shows none above its rounding error."));
        return track.Noting(ephemeris.Reentry is { } down ? $"It re-enters at {down.Time}, and its rows end there." : null) with
        {
            Outcome = ephemeris.Reentry is null ? TrackOutcome.Complete : TrackOutcome.Reentry,
            Points = points,
            Reentry = ephemeris.Reentry?.Time,
            Method = ephemeris.Method,
            ErrorEstimate = double.IsFinite(ephemeris.ErrorEstimate) ? ephemeris.ErrorEstimate : null,
            TransitionMatrices = options.Study == Study.TransitionMatrix ? Variations.Along(ephemeris) : [],
            Events = events,
            Budgets = options.Study == Study.Budget ? Budget.Along(ephemeris) : [],
            Trials = options.Study == Study.Comparison ? Comparison.Run(ephemeris, options.Choice) : [],
        };
    }

    /// <summary>The time of re-entry is found as a lifetime's is, so the two agree.</summary>
    private Track ByAverages(Track track)
    {
        var search = new AveragedPropagator(forces);
        Passage passage = search.Outlives(start.MeanOrbit, start.Epoch, start.Craft, End, options.ReentryHeight)
            ? new(null)
            : search.Follow(start.MeanOrbit, start.Epoch, start.Craft, End, options.ReentryHeight);
        Instant? reentry = passage.Reentry;
        Instant[] times = [.. options.TimesFrom(start.Epoch).TakeWhile((time, row) => row == 0 || !(time > reentry))];
        Instant[] averaged = [.. times.TakeWhile(time => !(time >= passage.NearMoon?.Time))];
        List<TrackPoint> points = [.. AveragedRows(averaged), .. IntegratedRows(passage, times[averaged.Length..])];
        bool complete = reentry is null && points.Count == options.Rows;
        string when = reentry is { } down ? $"at {down}" : "at about the end of the span";
        bool isDown = !complete && passage.Escape is null;
        track = track.Noting(HandOverNote.Of(passage));
        return track.Noting(isDown ? $"It re-enters {when}, so its rows end at {points[^1].Time}." : null) with
        {
            Outcome = isDown ? TrackOutcome.Reentry : TrackOutcome.Complete,
            Points = points,
            Reentry = reentry,
            Method = "the method of averages",
        };
    }

    private IEnumerable<TrackPoint> AveragedRows(Instant[] times) =>
        from row in new AveragedPropagator(forces) { StepScale = AveragedStepScale }
            .Propagate(start.MeanOrbit, start.Epoch, start.Craft, times, options.ReentryHeight)
        select new TrackPoint(row.Time, start.Averaging.ToState(row.Elements, row.Time), row.Elements);

    /// <summary>The rows of an orbit that is too near the Moon to have mean elements.</summary>
    private IEnumerable<TrackPoint> IntegratedRows(Passage passage, Instant[] times) => passage.NearMoon is var (from, state)
        ? new HandOver(forces, start.Craft, state, from, End, options.ReentryHeight).StatesAt(times)
            .Select(row => new TrackPoint(row.Time, row.State))
        : [];

    private Track ByBrouwer(Track track)
    {
        var elements = OsculatingElements.FromState(start.State, forces.Gravity.Gm);
        double perigee = elements.SemiMajorAxis * (1 - elements.Eccentricity) - Earth.Radius;
        if (perigee < askedHeight)
        {
            throw DynamicsException.Because(
                $"Its perigee is at {perigee / 1000:F0} km, so it re-enters, which Brouwer's theory cannot follow.");
        }

        var rows = new BrouwerPropagator(forces.Gravity).Propagate(elements, start.Epoch, options.TimesFrom(start.Epoch));
        return track with
        {
            Outcome = TrackOutcome.Complete,
            Points = [.. rows.Select(row => new TrackPoint(row.Time, row.State))],
            Method = "Brouwer's theory, with the zonals to J5 and no other force",
        };
    }
}
