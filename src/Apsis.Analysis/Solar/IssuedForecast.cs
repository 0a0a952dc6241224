namespace Apsis.Analysis.Solar;

internal enum ForecastResolution
{
    Day,
    Month,
}

/// <summary>A forecast for one day, or for the month that begins on it. Flux is adjusted to one astronomical unit.</summary>
internal readonly record struct ForecastPoint(
    DateOnly Date, double Flux, double? FluxLow, double? FluxHigh, double? Ap, double? ApLow, double? ApHigh);

/// <summary>A forecast of solar activity as its publisher issued it.</summary>
/// <param name="Source">The publisher's short name, such as <c>msafe</c>.</param>
/// <param name="Issued">When it came out.</param>
/// <param name="Resolution">What each point stands for.</param>
/// <param name="Points">In order of date, without the rows that predict nothing.</param>
internal sealed record IssuedForecast(string Source, DateTime Issued, ForecastResolution Resolution, IReadOnlyList<ForecastPoint> Points)
{
    /// <summary>How a result names it: <c>msafe 2024-07-10</c>.</summary>
    public string Label => IsUsers ? Source : FormattableString.Invariant($"{Source} {Issued:yyyy-MM-dd}");

    /// <summary>Whether it is a user's own scenario, which predicts nothing.</summary>
    public bool IsUsers => Source.StartsWith(Publishers.UserPrefix, StringComparison.Ordinal);

    /// <summary>One of the forecast's series on each day that it covers. Months are interpolated between their middles.</summary>
    public IEnumerable<(DateOnly Day, double Value)> Daily(Func<ForecastPoint, double?> series)
    {
        for (int index = 0; index < Points.Count; index++)
        {
            if (series(Points[index]) is not { } value)
            {
                continue;
            }

            DateOnly start = Points[index].Date;
            int days = Resolution == ForecastResolution.Day ? 1 : DateTime.DaysInMonth(start.Year, start.Month);
            double before = series(Points[Math.Max(index - 1, 0)]) ?? value;
            double after = series(Points[Math.Min(index + 1, Points.Count - 1)]) ?? value;
            for (int day = 0; day < days; day++)
            {
                double fromMiddle = (day + 0.5) / days - 0.5;
                yield return (start.AddDays(day), double.Lerp(value, fromMiddle < 0 ? before : after, Math.Abs(fromMiddle)));
            }
        }
    }
}
