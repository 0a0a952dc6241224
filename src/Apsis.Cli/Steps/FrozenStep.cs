using Apsis.Analysis.Frozen;
using Apsis.Batch;
using Apsis.Batch.Inputs;
using Apsis.Batch.Jobs;
using Apsis.Catalog;
using Apsis.Catalog.Frozen;
using Apsis.Catalog.Gravity;
using Apsis.Catalog.Satellites;
using Apsis.Cli.Options;
using Apsis.Dynamics.Gravity;
using Apsis.Reports.Frozen;
using Apsis.Reports.Tables;
using static System.FormattableString;

namespace Apsis.Cli.Steps;

/// <summary>Watches frozen orbits.</summary>
internal static class FrozenStep
{
    /// <summary>
    /// The night's watch, with the default box: of the selected satellites, those marked as frozen or near a frozen point. It prints
    /// nothing on standard output, and if there are none it records no run.
    /// </summary>
    public static ExitCode Watch(Invocation invocation, CatalogDatabase catalog, ModelOptions model, SatelliteSelection selection)
    {
        GravityField field = GravityReader.Read(catalog, model.Gravity, FrozenJob.UsualDegree, zonalsOnly: true).Field;
        if (field.J(2) == 0)
        {
            invocation.Terminal.Tell("Frozen orbits were not watched: the gravity field has no J2.");
            return ExitCode.Done;
        }

        IReadOnlyList<SatelliteEntry> watched =
            FrozenScreen.Pick(catalog, field, SatelliteReader.List(catalog, selection, model.AsOf), invocation.Stop);
        return invocation.Stop.IsCancellationRequested ? ExitCode.DoneInPart
            : watched.Count == 0 ? ExitCode.Done
            : BatchStep.Run(invocation, catalog, new FrozenJob(catalog, model, new(), watched, briefUnlessMarked: true), watched).Code;
    }

    /// <summary>Watches every selected satellite in full, and prints the results.</summary>
    public static ExitCode Run(Invocation invocation, CatalogDatabase catalog, ModelOptions model, SatelliteSelection selection)
    {
        WatchOptions options = WatchOptionSet.Read(invocation);
        IReadOnlyList<SatelliteEntry> satellites = BatchStep.List(catalog, selection, model.AsOf);
        var job = new FrozenJob(catalog, model, options, satellites, briefUnlessMarked: false);
        (RunSummary summary, ExitCode code) = BatchStep.Run(invocation, catalog, job, satellites);
        bool forPeople = invocation.Format == OutputFormat.Table;
        if (options.Compare)
        {
            WatchStore.ReadComparisons(catalog, summary.RunId, rows => invocation.Print(forPeople ? WatchTable.Comparison(rows) : rows));
        }
        else
        {
            WatchStore.Read(catalog, summary.RunId, rows => invocation.Print(forPeople ? WatchTable.ForPeople(rows) : rows));
        }

        PlotOption.Write(invocation, () =>
        {
            if (satellites.Count > FrozenPlots.MostDrawn)
            {
                invocation.Terminal.Tell(
                    Invariant($"The plot shows the first {FrozenPlots.MostDrawn} satellites. Choose others with --satellite."));
            }

            return FrozenPlots.Watch(WatchPaths.Read(catalog, summary.RunId, FrozenPlots.MostDrawn));
        });
        return code;
    }
}
