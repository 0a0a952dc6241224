using Apsis.Batch;
using Apsis.Batch.Inputs;
using Apsis.Batch.Jobs;
using Apsis.Catalog;
using Apsis.Catalog.Lifetime;
using Apsis.Catalog.Satellites;
using Apsis.Cli.Options;
using Apsis.Reports.Charts;
using Apsis.Reports.Tables;

namespace Apsis.Cli.Steps;

/// <summary>Runs and prints lifetime forecasts.</summary>
internal static class LifetimeStep
{
    public static ExitCode Run(Invocation invocation, CatalogDatabase catalog, ModelOptions model, SatelliteSelection selection)
    {
        IReadOnlyList<SatelliteEntry> satellites = BatchStep.List(catalog, selection, model.AsOf);
        var job = new LifetimeJob(catalog, model, LifetimeOptionSet.Read(invocation), satellites);
        (RunSummary summary, ExitCode code) = BatchStep.Run(invocation, catalog, job, satellites);
        LifetimeStore.Read(catalog, summary.RunId, rows =>
            invocation.Print(invocation.Format == OutputFormat.Table ? LifetimeTable.ForPeople(rows) : rows));
        PlotOption.Write(invocation, () => DescentChart.Of(LifetimeStore.Descents(catalog, summary.RunId, DescentChart.MostDescents)));
        return code;
    }
}
