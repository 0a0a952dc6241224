using Apsis.Analysis.Lifetime;
using Apsis.Catalog.Lifetime;
using Apsis.Pipeline.Batch;
using Apsis.Pipeline.Jobs;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;
using Apsis.Reports.Charts;
using Apsis.Reports.Tables;

namespace Apsis.Pipeline.Operations;

/// <summary>Forecasts lifetimes.</summary>
internal static class ForecastOperation
{
    public static Result<SatelliteForecast> Run(Call call, ForecastRequest request) =>
        BatchOperation.Run(call, request, session => ResultOf(Forecast(session, request.Lifetime, session.Satellites())));

    public static StoredRun Forecast(BatchSession session, LifetimeOptions options, SelectedSatellites satellites) =>
        session.Run(new LifetimeJob(session.Snapshot, session.Model, options, satellites.Entries), satellites);

    public static Result<SatelliteForecast> ResultOf(StoredRun run) =>
        new(run.Completion, result => NamedRow.Of(result).Select(row => new SatelliteForecast(row)))
        {
            RunId = run.Id,
            Source = run.Rows(LifetimeStore.Read),
            ForPeople = (output, rows) => TextTable.Write(output, LifetimeTable.ForPeople(rows)),
            Chart = () => DescentChart.Of(run.Read((catalog, id) => LifetimeStore.Descents(catalog, id, DescentChart.MaxDescents))),
        };
}
