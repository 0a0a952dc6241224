using System.Collections.Concurrent;

namespace Apsis.Analysis.Solar;

/// <summary>Everything that a catalog knows of the Sun: observations in order of date, and issued forecasts. Immutable.</summary>
internal sealed class SolarData(ReadOnlyMemory<ObservedDay> days, IReadOnlyList<IssuedForecast> forecasts)
{
    /// <summary>An outlook holds a megabyte, and a hindcast asks for hundreds, so only so many are remembered.</summary>
    private const int RememberedOutlooks = 64;

    private readonly Lazy<ObservedRecord> observed = new(() => new(days.Span));
    private readonly ConcurrentDictionary<(DateTime AsOf, bool FollowsIssued), Lazy<SolarOutlook>> outlooks = new();

    public static SolarData None => new(ReadOnlyMemory<ObservedDay>.Empty, []);

    public ObservedRecord Observed => observed.Value;

    /// <summary>Monthly mean sunspot numbers, of version 2.</summary>
    public MonthlyIndex Sunspots { get; init; } = MonthlyIndex.Empty;

    /// <summary>Newest first.</summary>
    public IReadOnlyList<IssuedForecast> Forecasts { get; } =
        [.. forecasts.OrderByDescending(forecast => forecast.Issued).ThenBy(forecast => forecast.Source, StringComparer.Ordinal)];

    /// <summary>The first time at which every observation and every publisher's forecast in it was known.</summary>
    public DateTime AllKnownAt => Forecasts.Where(forecast => !forecast.IsUsers).Select(forecast => forecast.Issued.AddTicks(1))
        .Append(days.IsEmpty ? DateTime.MinValue : days.Span[^1].Date.AddDays(1).ToDateTime(TimeOnly.MinValue))
        .Max();

    /// <summary>What was known at a time: the days and months that had ended, and the forecasts that had been issued.</summary>
    public SolarData KnownAt(DateTime asOf)
    {
        int count = days.Length;
        var today = DateOnly.FromDateTime(asOf);
        while (count > 0 && days.Span[count - 1].Date >= today)
        {
            count--;
        }

        IssuedForecast[] issued = [.. Forecasts.Where(forecast => forecast.Issued < asOf)];
        return new(days[..count], issued) { Sunspots = Sunspots.Before(Months.Of(today)) };
    }

    /// <summary>What the futures from a time share.</summary>
    public SolarOutlook OutlookAt(DateTime asOf, bool followsIssued)
    {
        if (!outlooks.ContainsKey((asOf, followsIssued)) && outlooks.Count >= RememberedOutlooks)
        {
            outlooks.Clear();
        }

        return outlooks.GetOrAdd(
            (asOf, followsIssued), _ => new(() => new(KnownAt(asOf), DateOnly.FromDateTime(asOf), followsIssued))).Value;
    }
}
