using System.Collections.Concurrent;
using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Ephemerides;
using Apsis.Analysis.Satellites;
using Apsis.Batch.Inputs;
using Apsis.Catalog;
using Apsis.Catalog.Ephemerides;
using Apsis.Catalog.Runs;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Apsis.Dynamics.Frames;
using static System.FormattableString;

namespace Apsis.Batch.Jobs;

/// <summary>
/// The ephemerides of some satellites. They are held in memory, as they are printed, and stored only if that is asked for.
/// </summary>
internal sealed class Propagation
{
    private const int MostRows = 5_000_000;

    private readonly CatalogDatabase catalog;
    private readonly TrackOptions options;
    private readonly IReadOnlyList<SatelliteEntry> satellites;
    private readonly ConcurrentBag<long> fileIds;
    private readonly List<string> notes;
    private readonly EarthOrientation orientation = EarthOrientation.None;

    public Propagation(CatalogDatabase catalog, ModelOptions model, TrackOptions options, IReadOnlyList<SatelliteEntry> satellites)
    {
        if (satellites.Count * options.Rows > MostRows)
        {
            throw new ApsisException(
                Invariant($"That would be {satellites.Count * options.Rows:N0} rows, and the most is {MostRows:N0}. ")
                + "Lengthen --step-s, or choose fewer satellites.");
        }

        this.catalog = catalog;
        this.options = options;
        this.satellites = satellites;
        bool numerical = options.Method == TrackMethod.Numerical;
        Inputs = new(catalog, model, satellites, UsualDegree(options.Method), zonalsOnly: !numerical);
        (notes, fileIds) = ([.. Inputs.Notes], [.. Inputs.FileIds]);
        (DateTime from, DateTime to) = Span(satellites);
        if (numerical && !options.FixedAxis && Inputs.Gravity.Degree > 0)
        {
            ChosenOrientation chosen = OrientationReader.Read(catalog, DateOnly.FromDateTime(from), DateOnly.FromDateTime(to));
            orientation = chosen.Orientation;
            Use(chosen.FileIds);
            notes.AddRange(chosen.Note is { } note ? [note] : []);
        }

        notes.AddRange(OrientationReader.UnknownLeapSecond(catalog, DateOnly.FromDateTime(to)) is { } leap ? [leap] : []);
    }

    public RunInputs Inputs { get; }

    /// <summary>The defaults and the stale data that every ephemeris rests on.</summary>
    public IReadOnlyList<string> Notes => notes;

    /// <summary>The tracks in the order of the satellites. <paramref name="progress"/> is told how many are done.</summary>
    public IReadOnlyList<Track> Run(int threads, Action<int>? progress, CancellationToken stop)
    {
        var trackers = new AsOfCache<Tracker>(satellites, (asOf, group) =>
        {
            (DateTime from, DateTime to) = Span(group);
            var (forces, solar) = Inputs.Surroundings(asOf, from - BallisticEstimator.History, to);
            return new(forces, solar, orientation, options, stop);
        });
        var tracks = new Track[satellites.Count];
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = stop };
        int done = 0;
        Parallel.ForEachAsync(Enumerable.Range(0, tracks.Length), parallel, (index, _) =>
        {
            tracks[index] = trackers.Take(satellites[index]).Follow(Load(satellites[index]));
            progress?.Invoke(Interlocked.Increment(ref done));
            return ValueTask.CompletedTask;
        }).GetAwaiter().GetResult();
        return tracks;
    }

    /// <summary>Stores the tracks as one run, and returns its id.</summary>
    public long Store(IReadOnlyList<Track> tracks, DateTime started, DateTime ended) => catalog.Write(() =>
    {
        long runId = RunStore.Begin(catalog, "propagate", Describe(), notes, started);
        RunStore.AddFiles(catalog, runId, fileIds.Distinct());
        EphemerisStore.Store(catalog, runId, tracks);
        RunStore.End(catalog, runId, RunStatus.Finished, ended);
        return runId;
    });

    private static int UsualDegree(TrackMethod method) => method switch
    {
        TrackMethod.Numerical => 70,
        TrackMethod.Averaged => 8,
        _ => 5,
    };

    private (DateTime From, DateTime To) Span(IEnumerable<SatelliteEntry> group) =>
        (group.Min(entry => entry.Epoch ?? entry.AsOf), group.Max(entry => entry.Epoch ?? entry.AsOf).AddSeconds(options.Span));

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
        ["days"] = options.Span / Dynamics.Time.Instant.SecondsPerDay,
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
