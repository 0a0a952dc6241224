using Apsis.Analysis.Rules;
using Apsis.Catalog;
using Apsis.Catalog.Alerts;
using Apsis.Catalog.Reports;
using Apsis.Catalog.Rules;
using Apsis.Catalog.Runs;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;
using Apsis.Reports.Alerts;
using Apsis.Reports.Html;
using Apsis.Reports.Tables;

namespace Apsis.Pipeline.Operations;

/// <summary>The steps of a night that turn its results into alerts.</summary>
internal sealed class NightlyAlerts(Call call, CatalogDatabase catalog, AsOf asOf)
{
    /// <summary>Asks again what the user last asked <c>comply</c> about each of their own satellites.</summary>
    public Completion? RepeatChecks(Night night, int? threads)
    {
        Completion? completion = null;
        foreach (StandingCheck check in StandingChecks.Read(catalog, night.AfterRun).ToList())
        {
            var request = new ComplyRequest
            {
                Satellites = check.Satellites,
                Rules = [.. DisposalRule.All.Where(rule => check.Rules.Contains(rule.ToString()))],
                MissionYears = check.MissionYears,
                Manoeuvrable = check.Manoeuvrable,
                Model = new ModelOptions().With(asOf),
                Threads = threads,
            };
            Completion next = ComplyOperation.Run(call, request).Completion;
            completion = completion?.And(next) ?? next;
        }

        return completion;
    }

    public void Raise(bool forEveryone)
    {
        DateTime time = Time(catalog);
        AlertLog.Update(new(catalog, time, forEveryone));
        List<Alert> changed = AlertReader.ChangedSince(catalog, time);
        if (changed.Count > 0)
        {
            int cleared = changed.Count(alert => alert.Cleared is not null);
            call.Tell(
                FormattableString.Invariant($"Alerts: {changed.Count - cleared} raised, {cleared} cleared. 'apsis alerts' lists them."));
        }
    }

    /// <summary>Writes the night's last screen. It reads the catalog anew, since the night's own connection is closed by then.</summary>
    public void WriteScreen(Screen screen, string? report)
    {
        using var snapshot = CatalogDatabase.OpenSnapshot(call.CatalogPath);
        NightScreen.Write(screen, new NightSummary(new(snapshot), call.Now), AlertReader.ChangedSince(snapshot, Time(snapshot)), report);
    }

    /// <summary>Where each satellite has an as-of time of its own, the night's is the latest of them.</summary>
    private DateTime Time(CatalogDatabase results) =>
        asOf.Time ?? SqlText.ToTimeOrNull(new ReportReader(results).LatestAsOf()) ?? call.WholeSecondNow;
}
