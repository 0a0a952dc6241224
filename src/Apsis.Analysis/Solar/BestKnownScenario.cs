using Apsis.Dynamics.Atmosphere;

namespace Apsis.Analysis.Solar;

/// <summary>For each day: what was observed, else the newest issued forecast that covers it, else the climatology.</summary>
/// <param name="Hindsight">Whether to use the whole record, whatever the as-of date.</param>
internal sealed record BestKnownScenario(bool Hindsight) : SolarScenario
{
    private const int StaleDays = 7;

    public override string Name => Hindsight ? "observed" : "forecast";

    public override bool UsesHindsight => Hindsight;

    public override SolarTimeline Build(SolarData data, DateTime asOf, DateOnly first, DateOnly last)
    {
        SolarData known = Hindsight ? data : data.KnownAt(asOf);
        DateOnly start = first.AddDays(-ObservedRecord.HalfWindow - 1);
        int length = last.DayNumber - start.DayNumber + ObservedRecord.HalfWindow + 2;
        (double[] flux, string[] fluxSources) = Resolve(known, start, length, known.Observed.Flux, point => point.Flux, Climatology.BuiltIn.Flux, true);
        (double[] ap, string[] apSources) = Resolve(known, start, length, known.Observed.Ap, point => point.Ap, Climatology.BuiltIn.Ap, false);

        var sources = new List<(DateOnly, string)>();
        for (int day = 0; day < length; day++)
        {
            if (day == 0 || (fluxSources[day], apSources[day]) != (fluxSources[day - 1], apSources[day - 1]))
            {
                sources.Add((start.AddDays(day), fluxSources[day] == apSources[day] ? fluxSources[day] : $"{fluxSources[day]} (Ap: {apSources[day]})"));
            }
        }

        return new(new SpaceWeather(start, flux, CentredMeans(flux), ap), sources);
    }

    public override IEnumerable<string> Warnings(SolarData data, DateTime asOf)
    {
        SolarData known = Hindsight ? data : data.KnownAt(asOf);
        if (known.Observed.LastFluxDay is not { } last)
        {
            yield return known.Forecasts.Count == 0
                ? "Running on the built-in solar-cycle climatology: the catalog has no solar data for this date."
                : "The catalog has no observed solar flux for this date; only forecasts are used.";
        }
        else if (DateOnly.FromDateTime(asOf).DayNumber - last.DayNumber is > StaleDays and int age)
        {
            yield return FormattableString.Invariant($"The observed solar flux is stale: it ends on {last:O}, {age} days before the as-of date.");
        }
    }

    private static (double[] Values, string[] Sources) Resolve(
        SolarData known, DateOnly start, int length, Func<DateOnly, double?> observed, Func<ForecastPoint, double?> series, Func<DateOnly, double> climate, bool isFlux)
    {
        (double[] values, string[] sources) = (new double[length], new string[length]);
        void Offer(int index, double value, string source, bool adjusted)
        {
            if ((uint)index < length && sources[index] is null)
            {
                (values[index], sources[index]) = (adjusted ? value * SolarDistance.ObservedOverAdjusted(start.AddDays(index)) : value, source);
            }
        }

        for (int index = 0; index < length; index++)
        {
            if (observed(start.AddDays(index)) is { } value)
            {
                Offer(index, value, "observed", false);
            }
        }

        // Each publisher's newest issue replaces its older ones. Among them a forecast by the day beats one by the month.
        foreach (IssuedForecast forecast in known.Forecasts.DistinctBy(forecast => (forecast.Source, forecast.Resolution)).OrderBy(forecast => forecast.Resolution))
        {
            string source = FormattableString.Invariant($"{forecast.Source} {forecast.Issued:yyyy-MM-dd}");
            foreach ((DateOnly day, double value) in forecast.Daily(series))
            {
                Offer(day.DayNumber - start.DayNumber, value, source, isFlux);
            }
        }

        for (int index = 0; index < length; index++)
        {
            Offer(index, climate(start.AddDays(index)), "climatology", isFlux);
        }

        return (values, sources);
    }

    private static double[] CentredMeans(double[] flux)
    {
        var means = new double[flux.Length];
        for (int day = 0; day < flux.Length; day++)
        {
            int from = Math.Max(0, day - ObservedRecord.HalfWindow), to = Math.Min(flux.Length, day + ObservedRecord.HalfWindow + 1);
            foreach (double value in flux.AsSpan(from..to))
            {
                means[day] += value / (to - from);
            }
        }

        return means;
    }
}
