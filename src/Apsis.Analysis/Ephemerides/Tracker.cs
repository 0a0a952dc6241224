using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Satellites;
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

/// <summary>Makes ephemerides by any of the theories. Immutable, so one serves every thread.</summary>
internal sealed class Tracker
{
    /// <summary>An ephemeris wants the place along the track, for which the steps of a lifetime are too long.</summary>
    private const double AveragedStepScale = 0.25;

    /// <summary>The metres to which methods are compared: well below the errors that tell them apart.</summary>
    private const double ComparisonTolerance = 1e-4;

    private readonly ForceModel forces;
    private readonly SolarTimeline solar;
    private readonly TrackOptions options;
    private readonly AveragedPropagator averaged;
    private readonly NumericalPropagator numerical;

    public Tracker(ForceModel model, SolarTimeline solar, EarthOrientation orientation, TrackOptions options, CancellationToken stop)
    {
        (this.solar, this.options) = (solar, options);
        forces = model with { Shadow = options.Shadow, LoveNumber = options.LoveNumber ?? model.LoveNumber };
        averaged = new(forces) { StepScale = AveragedStepScale };
        bool compares = options.Study == Study.Comparison;
        numerical = new(new Setting(forces)
        {
            Orientation = orientation,
            FixedAxis = options.FixedAxis,
            SolarTime = options.SolarTime,
            Stop = stop,
        })
        {
            Tolerance = options.Tolerance ?? (compares ? ComparisonTolerance : null),
            Choice = compares ? new() : options.Choice,
        };
    }

    /// <summary>The ephemeris. An orbit that cannot be propagated gives a failed track with the reason, not an exception.</summary>
    public Track Follow(Satellite satellite)
    {
        var track = new Track(satellite.Id, satellite.Name);
        try
        {
            Orbit orbit = satellite.Latest;
            OsculatingElements start = orbit.ToOsculating(averaged.Averaging);
            Journey.RequireOrbit(start.ToState(forces.Gravity.Gm), orbit.Epoch, forces.Gravity.Gm);
            if (options.Method == TrackMethod.Brouwer)
            {
                return ByBrouwer(track, start, orbit.Epoch);
            }

            BallisticEstimate? ballistic = Surface(satellite);
            Spacecraft craft = ballistic?.Craft ?? new(0, 0);
            Track done = track.Noting(ballistic?.Note) with { Ballistic = ballistic, SolarSource = SolarSource(orbit.Epoch, craft) };
            done = options.Method == TrackMethod.Averaged
                ? ByAverages(done, orbit, craft)
                : ByIntegration(done, start, orbit.Epoch, craft);
            return done.Noting(done.SolarSource is null ? null : BeyondTheAtmosphere(done.Points));
        }
        catch (DynamicsException failure)
        {
            return track.Noting(failure.Message);
        }
    }

    private BallisticEstimate? Surface(Satellite satellite) =>
        !forces.Has(Perturbations.Drag | Perturbations.Radiation | Perturbations.Albedo) ? null
        : satellite.Properties.GivenCraft is { } given ? new(given, BallisticSource.Given, null)
        : new BallisticEstimator(forces).Estimate(satellite, satellite.Latest.ToMean(averaged.Averaging));

    private string? SolarSource(Instant epoch, Spacecraft craft) => forces.Has(Perturbations.Drag) && craft.DragAreaOverMass > 0
        ? solar.Describe(DateOnly.FromDateTime(epoch.ToUtc()), DateOnly.FromDateTime((epoch + options.Span).ToUtc()))
        : null;

    private string? BeyondTheAtmosphere(IReadOnlyList<TrackPoint> points)
    {
        (double lowest, double highest) = forces.Atmosphere.RangeKm;
        double[] heights = [.. points.Select(point => point.Height / 1000)];
        return heights.Min() < lowest - 1 ? Invariant($"{forces.Atmosphere.Name} starts at {lowest} km, and is extrapolated below that.")
            : heights.Max() > highest ? Invariant($"{forces.Atmosphere.Name} ends at {highest} km, and is extrapolated above that.")
            : null;
    }

    private Track ByIntegration(Track track, OsculatingElements start, Instant epoch, Spacecraft craft)
    {
        Ephemeris ephemeris = numerical.Propagate(
            start.ToState(forces.Gravity.Gm), epoch, craft, options.TimesFrom(epoch), options.ReentryHeight);
        List<TrackPoint> points = [.. ephemeris.States.Select(row => new TrackPoint(row.Time, row.State))];
        if (ephemeris.Reentry is { } last && last.Time > points[^1].Time && options.Study != Study.TransitionMatrix)
        {
            points.Add(new(last.Time, last.State));
        }

        bool fellShort = ephemeris.ErrorEstimate > ephemeris.Tolerance
            && options is { Choice.StepsPerOrbit: null, Study: not Study.Comparison };
        track = track.Noting(
            fellShort ? Invariant($"The tolerance of {ephemeris.Tolerance:G3} m was not met: shorter steps stopped helping.") : null);
        return track.Noting(ephemeris.Reentry is { } down ? $"It re-enters at {down.Time}, and its rows end there." : null) with
        {
            Outcome = ephemeris.Reentry is null ? TrackOutcome.Complete : TrackOutcome.Reentry,
            Points = points,
            Method = ephemeris.Method,
            ErrorEstimate = double.IsFinite(ephemeris.ErrorEstimate) ? ephemeris.ErrorEstimate : null,
            TransitionMatrices = options.Study == Study.TransitionMatrix ? Variations.Along(ephemeris) : [],
            Events = options.Study == Study.Events ? OrbitEvent.Find(ephemeris, options.Events) : [],
            Budgets = options.Study == Study.Budget ? Budget.Along(ephemeris) : [],
            Trials = options.Study == Study.Comparison ? Comparison.Run(ephemeris, options.Choice) : [],
        };
    }

    private Track ByAverages(Track track, Orbit orbit, Spacecraft craft)
    {
        var rows = averaged.Propagate(
            orbit.ToMean(averaged.Averaging), orbit.Epoch, craft, options.TimesFrom(orbit.Epoch), options.ReentryHeight);
        List<TrackPoint> points =
            [.. rows.Select(row => new TrackPoint(row.Time, averaged.Averaging.ToState(row.Elements, row.Time), row.Elements))];
        bool complete = points.Count == options.Rows;
        return track.Noting(complete ? null : $"It re-enters before the next row is due, so its rows end at {points[^1].Time}.") with
        {
            Outcome = complete ? TrackOutcome.Complete : TrackOutcome.Reentry,
            Points = points,
            Method = "the method of averages",
        };
    }

    private Track ByBrouwer(Track track, OsculatingElements start, Instant epoch)
    {
        double perigee = start.SemiMajorAxis * (1 - start.Eccentricity) - Earth.Radius;
        if (perigee < options.ReentryHeight)
        {
            throw DynamicsException.Because(
                $"Its perigee is at {perigee / 1000:F0} km, so it re-enters, which Brouwer's theory cannot follow.");
        }

        var rows = new BrouwerPropagator(forces.Gravity).Propagate(start, epoch, options.TimesFrom(epoch));
        return track with
        {
            Outcome = TrackOutcome.Complete,
            Points = [.. rows.Select(row => new TrackPoint(row.Time, row.State))],
            Method = "Brouwer's theory, with the zonals to J5 and no other force",
        };
    }
}
