using Apsis.Analysis.Frozen;
using Apsis.Analysis.Satellites;
using Apsis.Batch.Inputs;
using Apsis.Catalog;
using Apsis.Catalog.Frozen;
using Apsis.Catalog.Satellites;
using Apsis.Dynamics;
using Apsis.Dynamics.Time;
using static System.FormattableString;

namespace Apsis.Batch.Jobs;

/// <summary>Watches satellites about their frozen points.</summary>
internal sealed class FrozenJob : ISatelliteJob<WatchResult>
{
    /// <summary>Zonals above this degree move a frozen eccentricity by under 1e-6 at 700 km.</summary>
    public const int UsualDegree = 70;

    /// <summary>The drag of the analytical theories is that of the month after the epoch, however short the prediction.</summary>
    private const double LeastDaysAhead = 30;

    private const double StaleDays = 30;

    private readonly WatchOptions options;
    private readonly bool briefUnlessMarked;
    private readonly AsOfCache<FrozenWatcher> watchers;

    public FrozenJob(
        CatalogDatabase catalog, ModelOptions model, WatchOptions options, IReadOnlyList<SatelliteEntry> satellites, bool briefUnlessMarked)
    {
        (this.options, this.briefUnlessMarked) = (options, briefUnlessMarked);
        Inputs = new(catalog, model, satellites, UsualDegree, zonalsOnly: true);
        double days = options.Span / Instant.SecondsPerDay;
        Options = new Dictionary<string, object?>(Inputs.Describe())
        {
            ["theory"] = options.Theory,
            ["compare"] = options.Compare,
            ["days"] = days,
            ["argp-band"] = Math.Round(options.Box.PerigeeBand / Angle.Degree, 11),
            ["e-band"] = options.Box.EccentricityBand,
            ["latitude-deg"] = Math.Round(options.Latitude / Angle.Degree, 11),
            ["target-a-km"] = options.TargetSemiMajorAxis / 1000,
            ["brief"] = briefUnlessMarked,
        };
        watchers = new(satellites, (asOf, group) => new(
            Inputs.Surroundings(
                asOf, group.Min(entry => entry.Epoch ?? asOf) - History,
                group.Max(entry => entry.Epoch ?? asOf).AddDays(Math.Max(days, LeastDaysAhead))).Forces,
            options));
    }

    public string Verb => "frozen";

    public RunInputs Inputs { get; }

    public IReadOnlyDictionary<string, object?> Options { get; }

    /// <summary>A cycle and a half of a sun-synchronous orbit.</summary>
    public TimeSpan History => TimeSpan.FromDays(180);

    public WatchResult Analyse(SatelliteEntry entry, Satellite satellite)
    {
        FrozenWatcher watcher = watchers.Take(entry);
        FrozenWatch watch = briefUnlessMarked && satellite.Properties.Frozen != true ? watcher.Glance(satellite) : watcher.Watch(satellite);
        double age = (Instant.FromUtc(entry.AsOf) - watch.Epoch) / Instant.SecondsPerDay;
        return age > StaleDays && satellite.Latest.ElementSet is not null
            ? new(watch with { Message = Invariant($"Its latest orbit is {age:F0} days old. {watch.Message}").TrimEnd() }, null)
            : new(watch, null);
    }

    public WatchResult Failure(string reason) => new(null, reason);

    public string? FailureOf(WatchResult result) => result.Failure;

    public void Store(CatalogDatabase catalog, long runId, IReadOnlyList<(SatelliteEntry Entry, WatchResult Result)> results) =>
        WatchStore.Store(catalog, runId, options, results);
}
