using System.Data.Common;
using Apsis.Catalog;
using Apsis.Catalog.Alerts;
using Apsis.Catalog.Status;
using Apsis.Ingest;
using Apsis.Ingest.Updates;
using Apsis.Pipeline.Operations;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;

namespace Apsis.Pipeline;

/// <summary>
/// A catalog, with a method for each verb of the <c>apsis</c> command. It holds no connection, so it needs no closing, and any number
/// of threads and processes may use one file. A call that can do nothing throws an <see cref="ApsisException"/>.
/// </summary>
/// <param name="path">The SQLite file. The first call that stores something creates it.</param>
public sealed class ApsisCatalog(string path)
{
    /// <summary>The built-in list of sources for <see cref="Update"/>, as JSON to copy and edit.</summary>
    public static string BuiltInSources => SourceList.BuiltInText;

    /// <summary>The names of the file formats that are read.</summary>
    public static IReadOnlyList<string> FileFormats { get; } = [.. Formats.All.Select(format => format.Name)];

    /// <summary>The SQLite file.</summary>
    public string Path { get; } = string.IsNullOrWhiteSpace(path) ? throw new ArgumentException("The path is empty.", nameof(path)) : path;

    /// <summary>The source of the present time; the system's unless set.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>
    /// Looks up <c>SPACETRACK_USER</c>, <c>SPACETRACK_PASSWORD</c> and <c>APSIS_WEBHOOK</c>; in the process's environment unless set.
    /// </summary>
    public Func<string, string?> Variable { get; init; } = Environment.GetEnvironmentVariable;

    /// <summary>Is told of progress and of each note as it arises. It may be called on any thread, one call at a time.</summary>
    public IProgress<PipelineEvent>? Progress { get; init; }

    /// <summary>Loads files, folders and archives. Each file is stored whole or not at all.</summary>
    public Result<FileReport> Ingest(IngestRequest request, CancellationToken stop = default) => Run(IngestOperation.Run, request, stop);

    /// <summary>Downloads from the publishers, and loads what is new.</summary>
    public Result<SourceReport> Update(UpdateRequest request, CancellationToken stop = default) => Run(UpdateOperation.Run, request, stop);

    /// <summary>Forecasts re-entries, with their windows. If it is stopped, the same request resumes it.</summary>
    public Result<SatelliteForecast> Forecast(ForecastRequest request, CancellationToken stop = default) =>
        Run(ForecastOperation.Run, request, stop);

    /// <summary>Checks satellites against the disposal rules.</summary>
    public Result<RuleCheck> Comply(ComplyRequest request, CancellationToken stop = default) => Run(ComplyOperation.Run, request, stop);

    /// <summary>Forecasts and judges a typed orbit over ranges of one or two numbers. It needs no catalog.</summary>
    public Result Sweep(SweepRequest request, CancellationToken stop = default) => Run(SweepOperation.Run, request, stop);

    /// <summary>Replays the forecasts of objects that have come down, and scores them.</summary>
    public Result<HindcastScore> Hindcast(HindcastRequest request, CancellationToken stop = default) =>
        Run(HindcastOperation.Run, request, stop);

    /// <summary>Watches satellites about their frozen points.</summary>
    public Result<FrozenStatus> Watch(WatchRequest request, CancellationToken stop = default) => Run(WatchOperation.Run, request, stop);

    /// <summary>Designs frozen orbits, and stores them.</summary>
    public Result Design(DesignRequest request, CancellationToken stop = default) => Run(DesignOperation.Run, request, stop);

    /// <summary>Computes ephemerides. The catalog is changed only if the request says to store them.</summary>
    public Result<SatelliteEphemeris> Propagate(PropagateRequest request, CancellationToken stop = default) =>
        Run(PropagateOperation.Run, request, stop);

    /// <summary>Evaluates an atmosphere at points. It needs no catalog.</summary>
    public Result Density(DensityRequest request, CancellationToken stop = default) => Run(DensityOperation.Run, request, stop);

    /// <summary>Evaluates a gravity field at points. It needs no catalog.</summary>
    public Result Gravity(GravityRequest request, CancellationToken stop = default) => Run(GravityOperation.Run, request, stop);

    /// <summary>Finds the degree of gravity that orbits need. It needs no catalog.</summary>
    public Result Truncation(TruncationRequest request, CancellationToken stop = default) => Run(TruncationOperation.Run, request, stop);

    /// <summary>Does a night's work: ingest, update, forecast, watch, alert and report. A step that fails does not stop the rest.</summary>
    public Result<SatelliteForecast> Nightly(NightlyRequest request, CancellationToken stop = default) =>
        Run(NightlyOperation.Run, request, stop);

    /// <summary>Writes the current results as HTML pages. The one item is the path of the front page.</summary>
    public Result<string> Report(ReportRequest request, CancellationToken stop = default) => Run(ReportOperation.Run, request, stop);

    /// <summary>The report as a live site, with a page for every satellite.</summary>
    public ReportSite Site() => new(Path, Clock);

    /// <summary>Lists the alerts that the nights have raised.</summary>
    public Result<Alert> Alerts(AlertsRequest request, CancellationToken stop = default) => Run(AlertsOperation.Run, request, stop);

    /// <summary>Tells how complete and how fresh the data is. It has failed if something is older than the request allows.</summary>
    public Result<StatusItem> Status(StatusRequest request, CancellationToken stop = default) => Run(StatusOperation.Run, request, stop);

    /// <summary>Takes back files or satellites, so that what they hid stands again. Old runs keep their results.</summary>
    public Result Forget(ForgetRequest request, CancellationToken stop = default) => Run(ForgetOperation.Run, request, stop);

    /// <summary>Writes a whole, consistent copy of the catalog to one file, even while a night runs.</summary>
    public Result Backup(string file, CancellationToken stop = default) => Run(BackupOperation.Run, file, stop);

    /// <summary>Prepares one SQL statement that only reads. It runs each time that the result's rows are read or written.</summary>
    public Result Query(string sql, CancellationToken stop = default) => Run(QueryOperation.Run, sql, stop);

    /// <summary>Prepares a forecast as a Slurm job array, and submits it.</summary>
    public Result Submit(ClusterRequest request, CancellationToken stop = default) => Run(ClusterOperation.Begin, request, stop);

    /// <summary>Submits again the shards of a cluster run that did not finish, and the merge.</summary>
    public Result Resubmit(ResubmitRequest request, CancellationToken stop = default) => Run(ClusterOperation.Resubmit, request, stop);

    /// <summary>Puts the shards of one run into the catalog. <paramref name="paths"/> are their files, or their folder.</summary>
    public Result Merge(IReadOnlyList<string> paths, CancellationToken stop = default) => Run(MergeOperation.Run, paths, stop);

    private TResult Run<TRequest, TResult>(Func<Call, TRequest, TResult> operation, TRequest request, CancellationToken stop)
        where TResult : Result
    {
        ArgumentNullException.ThrowIfNull(request);
        var call = new Call(Path, Clock, Progress, stop) { Variable = Variable };
        try
        {
            TResult result = operation(call, request);
            result.Notes = call.Notes;
            return result;
        }
        catch (DbException failure)
        {
            throw new ApsisException(call.Describe(failure));
        }
    }
}
