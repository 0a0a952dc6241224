using System.Globalization;
using Apsis.Catalog.Reports;
using Apsis.Catalog.Storage;
using static Apsis.Reports.Html.Layout;

namespace Apsis.Reports.Html;

/// <summary>
/// Re-entries on one axis of time, each with its window as a bar. It is HTML, so that its text keeps its size on a phone.
/// </summary>
internal sealed class Timeline(DateTime asOf, PageLinks links, IReadOnlyDictionary<string, string> predictions)
{
    private const int MaxTicks = 5;

    /// <summary>A window that reaches further than this many times the last median runs off the axis.</summary>
    private const double MaxOverhang = 1.6;

    private static readonly int[] DaySteps = [1, 2, 3, 7, 14], MonthSteps = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200];

    public Markup Draw(IReadOnlyList<ForecastRow> rows)
    {
        double DaysTo(string time) => (SqlText.ToTime(time) - asOf).TotalDays;
        double lastMedian = rows.Max(row => DaysTo(row.ReentryUtc!));
        double lastEnd = rows.Max(row => row.ReentryP95Utc is { } late ? DaysTo(late) : double.PositiveInfinity);
        double span = Math.Max(1, 1.02 * Math.Min(lastEnd, MaxOverhang * lastMedian));
        double Percent(string? time) => time is null ? 100 : Math.Clamp(100 * DaysTo(time) / span, 0, 100);
        List<(double At, string Label)> ticks = [.. Ticks(span)];
        Markup grid = Markup.Join(ticks.Select(tick => Markup.Of($"<i class=\"grid\" style=\"left:{tick.At:0.#}%\"></i>")));

        Markup Row(ForecastRow row)
        {
            double early = Percent(row.ReentryP05Utc ?? row.ReentryUtc);
            double late = Percent(row.ReentryP05Utc is null ? row.ReentryUtc : row.ReentryP95Utc);
            string? predicted = predictions.GetValueOrDefault(row.SatelliteId);
            string hover = $"Median {Minute(row.ReentryUtc)}"
                + $"\nWindow {Minute(row.ReentryP05Utc)} to {Minute(row.ReentryP95Utc) ?? "beyond horizon"}"
                + (predicted is null ? "" : $"\nSpace-Track {Minute(predicted)}");
            Markup theirs =
                predicted is null ? Markup.Empty : Markup.Of($"<i class=\"theirs\" style=\"left:{Percent(predicted):0.#}%\"></i>");
            string?[] facts = [Words(row.ObjectType), row.Thrust is null ? null : "being lowered on purpose"];
            string about = string.Join(", ", facts.Where(fact => !string.IsNullOrEmpty(fact)));
            return Markup.Of($"""
                <li class="{(row.IsOwn ? "own" : "")}"><span>{links.LinkWithId(row.SatelliteId, row.Name)} <small>{about}</small></span>
                <time>{(DaysTo(row.ReentryUtc!) < MaxTicks ? Minute(row.ReentryUtc) : Day(row.ReentryUtc))}</time>
                <div class="track" data-tip="{hover}" role="img" aria-label="{hover}">{grid}
                <i class="window" style="left:{early:0.#}%;width:{late - early:0.#}%"></i>
                <i class="median" style="left:{Percent(row.ReentryUtc):0.#}%"></i>{theirs}</div></li>

                """);
        }

        Markup labels = Markup.Join(ticks.Select(tick => Markup.Of($"<small style=\"left:{tick.At:0.#}%\">{tick.Label}</small>")));
        Markup published =
            rows.Any(row => predictions.ContainsKey(row.SatelliteId)) ? Markup.Of($"<i class=\"theirs\"></i>Space-Track") : Markup.Empty;
        return Markup.Of($"""
            <ol class="timeline"><li class="axis">
            <span class="key"><i class="median"></i>median <i class="window"></i>90% window {published}</span>
            <div class="track">{labels}</div></li>
            {Markup.Join(rows.Select(Row))}</ol>
            """);
    }

    /// <summary>Whole days, or first days of months, as a share of the axis in percent.</summary>
    private IEnumerable<(double At, string Label)> Ticks(double spanDays)
    {
        const double MonthDays = 30.44, LastLabelled = 94, FirstLabelled = 3;
        int days = DaySteps.FirstOrDefault(step => step * MaxTicks >= spanDays);
        int months = MonthSteps.FirstOrDefault(step => step * MonthDays * MaxTicks >= spanDays, MonthSteps[^1]);
        int firstMonth = (12 * asOf.Year + asOf.Month - 1) / months * months;
        DateTime Month(int count) => new(Math.Min(count / 12, DateTime.MaxValue.Year), count % 12 + 1, 1);
        string format = days > 0 ? "d MMM" : months < 12 ? "MMM yyyy" : "yyyy";
        return
            from index in Enumerable.Range(1, MaxTicks + 1)
            let time = days > 0 ? asOf.Date.AddDays(index * days) : Month(firstMonth + index * months)
            let at = 100 * (time - asOf).TotalDays / spanDays
            where at is > FirstLabelled and < LastLabelled
            select (at, time.ToString(format, CultureInfo.InvariantCulture));
    }
}
