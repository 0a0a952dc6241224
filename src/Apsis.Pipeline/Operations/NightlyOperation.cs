using Apsis.Catalog;
using Apsis.Catalog.Runs;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Apsis.Ingest;
using Apsis.Pipeline.Batch;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;

namespace Apsis.Pipeline.Operations;

/// <summary>The night's work for the whole catalog.</summary>
internal static class NightlyOperation
{
    public static Result<SatelliteForecast> Run(Call call, NightlyRequest request)
    {
        request.Validate();
        using IDisposable alone = FileLock.TryTake(call.CatalogPath, "nightly")
            ?? throw new ApsisException(
                $"{call.CatalogPath}: another 'apsis nightly' is running on this catalog. Try again when it is done.");
        var steps = new StepSequence(call);
        Night? unfinished = Unfinished(call, request);
        if (request.Paths.Count > 0)
        {
            steps.Run("ingest", () =>
            {
                using var ingester = new Ingester(call.CatalogPath, call.Clock, call.Stop);
                return IngestOperation.Load(call, ingester, request.Paths).Completion;
            });
        }

        // The paths come first, so that the downloads follow the satellites in them from the first night on.
        if (!request.Offline && unfinished is null)
        {
            steps.Run("update", () => UpdateOperation.Run(call, request.Update).Completion);
        }

        if (steps.Completion == Completion.Failed && !File.Exists(call.CatalogPath))
        {
            return new(Completion.Failed);
        }

        using CatalogDatabase catalog = call.OpenExisting();

        // Thinning comes first, so that tonight's results go into the space that it frees.
        if (request.KeepDetailDays is { } days)
        {
            steps.Run("thinning", () => Thin(call, catalog, days));
        }

        // The session reads the default as-of date only now, so that it is later than whatever was issued during the downloads.
        Night? resumed = unfinished?.Inputs == RunPlan.InputsDigest(catalog) ? unfinished : null;
        AsOf? resumedAsOf = resumed is null || request.Model.StatedAsOf is not null ? null : new(SqlText.ToTime(resumed.AsOf));
        (Night? night, StoredRun? forecasts) = (resumed, null);
        NightlyAlerts alerts;
        using (var session = new BatchSession(call, request, catalog, new(request.NamedIds, []), resumedAsOf))
        {
            if (night is null && !call.Stop.IsCancellationRequested)
            {
                night = Night.Begin(catalog, request.Command, session.AsOf.ToString(), RunPlan.InputsDigest(session.Snapshot), call.Now);
            }

            forecasts = Analyse(call, request, session, steps, resumed);
            alerts = new(call, catalog, session.AsOf);
        }

        if (night is not null && forecasts is not null)
        {
            steps.Run("comply", () => alerts.RepeatChecks(night, request.Threads));
        }

        string? report = null;
        steps.Run("alerts", () => alerts.Raise(request.AlertAll));
        steps.Run("report", () => call.Tell($"The report is {report = ReportOperation.Run(call, new()).Items[0]}"));
        steps.Run("delivery", () => Webhook.Deliver(call, catalog));
        if (!call.Stop.IsCancellationRequested)
        {
            night?.End(catalog, call.Now);
        }

        if (forecasts is null)
        {
            return new(steps.Completion);
        }

        Result<SatelliteForecast> result = ForecastOperation.ResultOf(forecasts with { Completion = steps.Completion });
        result.AtTerminal = screen => alerts.WriteScreen(screen, report);
        return result;
    }

    /// <summary>The night that this request began a short while ago, and did not end.</summary>
    private static Night? Unfinished(Call call, NightlyRequest request)
    {
        if (request.Restart || !File.Exists(call.CatalogPath))
        {
            return null;
        }

        using CatalogDatabase catalog = call.OpenExisting();
        Night? night = Night.Unfinished(catalog, request.Command);
        if (night is null || night.Started > call.Now.AddSeconds(1) || call.Now - night.Started > BatchSession.MaxResumedAge)
        {
            return null;
        }

        call.TellOnce(request.Offline ? [] : [$"The night that began at {SqlText.Seconds(night.Started)} has done its downloads."]);
        return night;
    }

    private static StoredRun? Analyse(Call call, NightlyRequest request, BatchSession session, StepSequence steps, Night? resumed)
    {
        StoredRun? Finished(string verb)
        {
            if (resumed?.Finished(session.Snapshot, verb) is not var (runId, anyFailed))
            {
                return null;
            }

            call.Tell(FormattableString.Invariant($"Run {runId} ({verb}) was finished before this night was stopped, and is kept."));
            return new(runId, anyFailed ? Completion.DoneInPart : Completion.Done, call.CatalogPath);
        }

        SelectedSatellites? satellites = null;
        StoredRun? forecasts = null;
        steps.Run("lifetime", () =>
        {
            satellites = session.Satellites();
            forecasts = Finished("lifetime") ?? ForecastOperation.Forecast(session, request.Lifetime, satellites);
            return forecasts.Completion;
        });
        if (satellites is not null)
        {
            steps.Run("frozen", () => (Finished("frozen") ?? WatchOperation.WatchNearlyFrozen(call, session, satellites))?.Completion);
        }

        return forecasts;
    }

    private static void Thin(Call call, CatalogDatabase catalog, double days)
    {
        if (Thinning.Thin(catalog, call.Now.AddDays(-days), call.Now) is > 0 and long rows)
        {
            call.Tell(FormattableString.Invariant($"Removed {rows} rows of curves and samples from runs more than {days} days old."));
        }
    }
}
