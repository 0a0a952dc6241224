using System.Collections.Concurrent;
using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Ephemerides;
using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Satellites;
using Apsis.Catalog;
using Apsis.Catalog.Ephemerides;
using Apsis.Catalog.Runs;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Apsis.Dynamics;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;
using Apsis.Pipeline.Batch;
using Apsis.Pipeline.Requests;
using static System.FormattableString;

namespace Apsis.Pipeline.Jobs;

/// <summary>The ephemerides of some satellites. They are held in memory, and stored only if that is asked for.</summary>
internal sealed class Propagation
{
    private const int MaxRows = 5_000_000;

    private readonly CatalogDatabase catalog;
    private readonly TrackOptions options;
    private readonly IReadOnlyList<SatelliteEntry> satellites;
    private readonly ConcurrentBag<long> fileIds;
    private readonly List<string> notes;
    private readonly EarthOrientation orientation = EarthOrientation.None;

    public Propagation(CatalogDatabase catalog, ModelOptions model, TrackOptions options, SelectedSatellites selected)
    {
        this.catalog = catalog;
        this.options = options;
        satellites = selected.Entries;
        if (satellites.Count * options.Rows > MaxRows)
        {
            throw new ApsisException(
                Invariant($"That would be {satellites.Count * options.Rows:N0} rows, and the most is {MaxRows:N0}. ")
                + "Lengthen --step-s, or choose fewer satellites.");
        }

        Inputs = new(catalog, model, GravityFor(options.Method), satellites);
        notes = [.. Inputs.Notes, .. selected.Notes];
        fileIds = [.. Inputs.FileIds];
        var from = DateOnly.FromDateTime(satellites.Min(entry => entry.Epoch ?? entry.AsOf));
        var to = DateOnly.FromDateTime(satellites.Max(entry => entry.Epoch ?? entry.AsOf).AddSeconds(options.Span));
        if (options is { Method: TrackMethod.Numerical, FixedAxis: false } && Inputs.Environment.Gravity.Degree > 0)
        {
            ChosenOrientation chosen = OrientationReader.Read(catalog, from, to);
            orientation = chosen.Orientation;
            Use(chosen.FileIds);
            notes.AddRange(chosen.Note is { } note ? [note] : []);
        }

        notes.AddRange(OrientationReader.UnknownLeapSecond(catalog, to) is { } leap ? [leap] : []);
    }

    public RunInputs Inputs { get; }

    /// <summary>The defaults and the stale data that every ephemeris rests on.</summary>
    public IReadOnlyList<string> Notes => notes;

    public static GravityNeed GravityFor(TrackMethod method) => method switch
    {
        TrackMethod.Numerical => new(DefaultDegree: 70, ZonalsOnly: false),
        TrackMethod.Averaged => GravityNeed.Averaged,
        _ => new(DefaultDegree: 5, ZonalsOnly: true),
    };

    /// <summary>The tracks in the order of the satellites. <paramref name="progress"/> is told how many are done.</summary>
    public IReadOnlyList<Track> Run(int threads, Action<int> progress, CancellationToken stop)
    {
        var tracks = new Track[satellites.Count];
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = stop };
        int done = 0;
        Parallel.ForEachAsync(Enumerable.Range(0, tracks.Length), parallel, (index, _) =>
        {
            tracks[index] = Follow(satellites[index], stop);
            progress(Interlocked.Increment(ref done));
            return ValueTask.CompletedTask;
        }).GetAwaiter().GetResult();
        return tracks;
    }

    public FinishedRun AsRun(DateTime started, DateTime ended) =>
        new("propagate", Describe(), started, ended) { Notes = notes, FileIds = fileIds.Distinct() };

    /// <summary>An orbit that cannot be propagated gives a failed track with the reason, not an exception.</summary>
    private Track Follow(SatelliteEntry entry, CancellationToken stop)
    {
        try
        {
            StartingState start = Inputs.EnvironmentAt(entry.AsOf).Start(Load(entry));
            return new EphemerisGenerator(start, options).Generate(orientation, stop);
        }
        catch (DynamicsException failure)
        {
            return new Track(entry.Id, entry.Name).Noting(failure.Message);
        }
    }

    private Satellite Load(SatelliteEntry entry)
    {
        lock (catalog)
        {
            (Satellite satellite, IReadOnlyCollection<long> files) = SatelliteReader.Load(catalog, entry, BallisticEstimator.History);
            Use(files);
            return satellite;
        }
    }

    private void Use(IEnumerable<long> files) => files.ToList().ForEach(fileIds.Add);

    private Dictionary<string, object?> Describe() => new(Inputs.Describe())
    {
        ["days"] = options.Span / Instant.SecondsPerDay,
        ["step-s"] = options.Step,
        ["method"] = SqlText.Of(options.Method),
        ["reentry-km"] = options.ReentryHeight / 1000,
        ["tolerance-m"] = options.Tolerance,
        ["formulation"] = options.Choice.Formulation?.Name,
        ["integrator"] = SqlText.Of(options.Choice.Integrator),
        ["steps-per-orbit"] = options.Choice.StepsPerOrbit,
        ["fixed-axis"] = options.FixedAxis,
        ["solar-time"] = SqlText.Of(options.SolarTime),
        ["shadow"] = SqlText.Of(options.Shadow),
        ["love-number"] = options.LoveNumber,
    };
}
