using System.Collections.Concurrent;
using Apsis.Dynamics.Atmosphere;

namespace Apsis.Analysis.Solar;

/// <summary>Observed solar and geomagnetic indices, and issued forecasts of them. Immutable.</summary>
public sealed class SolarData
{
    /// <summary>An outlook holds a megabyte, and a hindcast asks for hundreds, so only so many are remembered.</summary>
    private const int RememberedOutlooks = 64;

    private readonly ReadOnlyMemory<ObservedDay> days;
    private readonly Lazy<ObservedRecord> observed;
    private readonly ConcurrentDictionary<(DateTime AsOf, bool FollowsIssued), Lazy<SolarOutlook>> outlooks = new();

    /// <summary>The days are in order of date.</summary>
    internal SolarData(ReadOnlyMemory<ObservedDay> days, IReadOnlyList<IssuedForecast> forecasts)
    {
        this.days = days;
        observed = new(() => new(days.Span));
        Forecasts =
            [.. forecasts.OrderByDescending(forecast => forecast.Issued).ThenBy(forecast => forecast.Source, StringComparer.Ordinal)];
    }

    /// <summary>No data. Forecasts then rest on the built-in solar cycles.</summary>
    public static SolarData None => new(ReadOnlyMemory<ObservedDay>.Empty, []);

    /// <summary>The last day with an observed flux, if there is any.</summary>
    public DateOnly? LastObservedDay => Observed.LastFluxDay;

    /// <summary>The observed three-hourly ap, if it was read. Only some atmospheres take it.</summary>
    internal ThreeHourlyAp? ThreeHourlyAp { get; init; }

    internal ObservedRecord Observed => observed.Value;

    /// <summary>Monthly mean sunspot numbers, of version 2.</summary>
    internal MonthlyIndex Sunspots { get; init; } = MonthlyIndex.Empty;

    internal SolarModel Model { get; init; } = SolarModel.Default;

    /// <summary>Newest first.</summary>
    internal IReadOnlyList<IssuedForecast> Forecasts { get; }

    /// <summary>The first time at which every observation and every publisher's forecast in it was known.</summary>
    internal DateTime AllKnownAt => Forecasts.Where(forecast => !forecast.IsUsers).Select(forecast => forecast.Issued.AddTicks(1))
        .Append(days.IsEmpty ? DateTime.MinValue : days.Span[^1].Date.AddDays(1).ToDateTime(TimeOnly.MinValue))
        .Max();

    /// <summary>What was known at a time: the days and months that had ended, and the forecasts that had been issued.</summary>
    internal SolarData KnownAt(DateTime asOf)
    {
        int count = days.Length;
        var today = DateOnly.FromDateTime(asOf);
        while (count > 0 && days.Span[count - 1].Date >= today)
        {
            count--;
        }

        IssuedForecast[] issued = [.. Forecasts.Where(forecast => forecast.Issued < asOf)];
        return new(days[..count], issued) { Sunspots = Sunspots.Before(Months.Of(today)), Model = Model };
    }

    /// <summary>What the futures from a time share.</summary>
    internal SolarOutlook OutlookAt(DateTime asOf, bool followsIssued)
    {
        if (!outlooks.ContainsKey((asOf, followsIssued)) && outlooks.Count >= RememberedOutlooks)
        {
            outlooks.Clear();
        }

        return outlooks.GetOrAdd(
            (asOf, followsIssued), _ => new(() => new(KnownAt(asOf), DateOnly.FromDateTime(asOf), followsIssued))).Value;
    }
}
