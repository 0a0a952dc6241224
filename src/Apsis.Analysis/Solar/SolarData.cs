namespace Apsis.Analysis.Solar;

/// <summary>Everything that a catalog knows of the Sun: observations in order of date, and issued forecasts. Immutable.</summary>
internal sealed class SolarData(ReadOnlyMemory<ObservedDay> days, IReadOnlyList<IssuedForecast> forecasts)
{
    private readonly Lazy<ObservedRecord> observed = new(() => new(days.Span));

    public static SolarData None { get; } = new(ReadOnlyMemory<ObservedDay>.Empty, []);

    public ObservedRecord Observed => observed.Value;

    /// <summary>Newest first.</summary>
    public IReadOnlyList<IssuedForecast> Forecasts { get; } =
        [.. forecasts.OrderByDescending(forecast => forecast.Issued).ThenBy(forecast => forecast.Source, StringComparer.Ordinal)];

    /// <summary>What was known at a time: the days that had ended, and the forecasts that had been issued.</summary>
    public SolarData KnownAt(DateTime asOf)
    {
        int count = days.Length;
        for (var today = DateOnly.FromDateTime(asOf); count > 0 && days.Span[count - 1].Date >= today;)
        {
            count--;
        }

        return new(days[..count], [.. Forecasts.Where(forecast => forecast.Issued < asOf)]);
    }
}
