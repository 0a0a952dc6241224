using Apsis.Catalog;
using Apsis.Catalog.Runs;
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
        var night = new StepSequence(call);
        if (!request.Offline)
        {
            night.Run("update", () => UpdateOperation.Run(call, new() { SourcesFile = request.SourcesFile }).Completion);
        }

        if (request.Paths.Count > 0)
        {
            night.Run("ingest", () =>
            {
                using var ingester = new Ingester(call.CatalogPath, call.Clock);
                return IngestOperation.Load(call, ingester, request.Paths).Completion;
            });
        }

        if (night.Completion == Completion.Failed && !File.Exists(call.CatalogPath))
        {
            return new(Completion.Failed);
        }

        StoredRun? forecasts = Analyse(call, request, night);
        night.Run("report", () =>
        {
            call.Tell($"The report is {ReportOperation.Run(call, new()).Items[0]}");
            return null;
        });
        return forecasts is null ? new(night.Completion) : ForecastOperation.ResultOf(forecasts with { Completion = night.Completion });
    }

    private static StoredRun? Analyse(Call call, NightlyRequest request, StepSequence night)
    {
        using CatalogDatabase catalog = call.OpenExisting();

        // Thinning comes first, so that tonight's results go into the space that it frees.
        if (request.KeepDetailDays is { } days)
        {
            night.Run("thinning", () => Thin(call, catalog, days));
        }

        // The session reads the default as-of date only now, so that it is later than whatever was issued during the downloads.
        using var session = new BatchSession(call, request, catalog, new(request.NamedIds, []));
        SelectedSatellites? satellites = null;
        StoredRun? forecasts = null;
        night.Run("lifetime", () =>
        {
            satellites = session.Satellites();
            forecasts = ForecastOperation.Forecast(session, request.Lifetime, satellites);
            return forecasts.Completion;
        });
        if (satellites is not null)
        {
            night.Run("frozen", () => WatchOperation.WatchNearlyFrozen(call, session, satellites)?.Completion);
        }

        return forecasts;
    }

    private static Completion? Thin(Call call, CatalogDatabase catalog, double days)
    {
        if (Thinning.Thin(catalog, call.Now.AddDays(-days), call.Now) is > 0 and long rows)
        {
            call.Tell(FormattableString.Invariant($"Removed {rows} rows of curves and samples from runs more than {days} days old."));
        }

        return null;
    }
}
