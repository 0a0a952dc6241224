using Apsis.Catalog.Reports;
using Apsis.Catalog.Storage;
using Apsis.Dynamics.Time;
using Apsis.Reports.Charts;
using static System.FormattableString;

namespace Apsis.Reports.Html;

/// <summary>The dates by which the disposal rules want a satellite down, on the chart of its heights.</summary>
internal static class RuleLimits
{
    /// <summary>The limits that most rules have, for a satellite that was never checked.</summary>
    private static readonly int[] UsualYears = [5, 25];

    /// <summary>A limit further out than this many times the life that is left would squeeze the descent into a corner.</summary>
    private const double MaxStretch = 2;

    public static Chart WithLimits(this Chart heights, ForecastRow row, IReadOnlyList<VerdictRow> verdicts)
    {
        if (row.ReentryUtc is null)
        {
            return heights;
        }

        double now = Chart.Date(SqlText.ToTime(row.AsOf)), end = Chart.Date(SqlText.ToTime(row.ReentryP95Utc ?? row.ReentryUtc));
        double After(string start, double years) =>
            Chart.Date(SqlText.ToTime(start)) + years * Instant.SecondsPerYear / Instant.SecondsPerDay;
        List<Limit> ofRules =
        [
            .. from verdict in verdicts
               where verdict is { StartUtc: not null, LimitYears: not null }
               group verdict.Rule.ToUpperInvariant() by Math.Round(After(verdict.StartUtc!, verdict.LimitYears!.Value)) into same
               select new Limit(string.Join(", ", same), same.Key),
        ];
        IEnumerable<Limit> limits =
            ofRules.Count > 0 ? ofRules : UsualYears.Select(years => new Limit(Invariant($"{years} years"), After(row.AsOf, years)));
        return heights with { Limits = [.. limits.Where(limit => limit.X - now < MaxStretch * (end - now))] };
    }
}
