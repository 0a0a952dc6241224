using System.Buffers;
using Apsis.Dynamics.Atmosphere;

namespace Apsis.Analysis.Solar;

/// <summary>One index over the days that a timeline needs, while it is being filled in, with the source of each day.</summary>
internal sealed class DailySeries : IDisposable
{
    private const string ObservedSource = "observed";

    private readonly double[] values;
    private readonly List<(int From, int Until, string Source)> credits = [];

    /// <summary>Room for the days from <paramref name="first"/> to <paramref name="last"/>, and for those in their 81-day means.</summary>
    public DailySeries(DateOnly first, DateOnly last)
    {
        (FirstDay, LastDay) = (first.DayNumber - 1 - ObservedRecord.HalfWindow, last.DayNumber + ObservedRecord.HalfWindow);
        values = ArrayPool<double>.Shared.Rent(LastDay - FirstDay + 1);
    }

    public int FirstDay { get; }

    public int LastDay { get; }

    /// <summary>The timeline of two series that were made for the same days.</summary>
    public static SolarTimeline Join(DailySeries flux, DailySeries ap)
    {
        const int Half = ObservedRecord.HalfWindow, Window = 2 * Half + 1;
        int length = flux.LastDay - flux.FirstDay + 1 - 2 * Half;
        double[] means = ArrayPool<double>.Shared.Rent(length);

        // Whole numbers add without rounding, so a mean does not depend on the day at which the running sum began.
        const double Grain = 1 << 20;
        long sum = 0;
        for (int day = 0; day < length + Window - 1; day++)
        {
            sum += (long)(flux.values[day] * Grain) - (day >= Window ? (long)(flux.values[day - Window] * Grain) : 0);
            means[Math.Max(0, day - Window + 1)] = sum * (1 / (Window * Grain));
        }

        var first = DateOnly.FromDayNumber(flux.FirstDay + Half);
        var weather = new SpaceWeather(first, flux.values.AsSpan(Half, length), means.AsSpan(0, length), ap.values.AsSpan(Half, length));
        ArrayPool<double>.Shared.Return(means);
        return new(weather, Sources(flux, ap));
    }

    /// <summary>Sets a day up to <see cref="LastDay"/>. One before <see cref="FirstDay"/> is dropped.</summary>
    public void Set(int day, double value)
    {
        if (day >= FirstDay)
        {
            values[day - FirstDay] = value;
        }
    }

    /// <summary>Names the source of the days before <paramref name="until"/>, in place of any that was named for them earlier.</summary>
    public void Credit(int from, int until, string source) => credits.Add((from, until, source));

    /// <summary>Gives the days before <paramref name="until"/> what was observed, or else the climatology.</summary>
    public void FillPast(SolarIndex index, ObservedRecord record, Climatology climatology, int until)
    {
        bool? wasObserved = null;
        for (int day = FirstDay; day < until && day <= LastDay; day++)
        {
            double? observed = index.Observed(record, day);
            Set(day, observed ?? index.ToObserved(index.Of(climatology.At(Months.At(day))), day));
            if (observed.HasValue != wasObserved)
            {
                wasObserved = observed.HasValue;
                Credit(day, until, observed.HasValue ? ObservedSource : Trend.ClimatologySource);
            }
        }
    }

    public void Dispose() => ArrayPool<double>.Shared.Return(values);

    private static List<(DateOnly, string)> Sources(DailySeries flux, DailySeries ap)
    {
        List<(DateOnly From, string Source)> sources = [];
        IEnumerable<int> changes = flux.credits.Concat(ap.credits).SelectMany(credit => new[] { credit.From, credit.Until });
        foreach (int day in changes.Where(day => day <= flux.LastDay).Select(day => Math.Max(day, flux.FirstDay)).Distinct().Order())
        {
            (string ofFlux, string ofAp) = (flux.SourceOf(day), ap.SourceOf(day));
            string source = ofFlux == ofAp ? ofFlux : $"{ofFlux} (Ap: {ofAp})";
            if (sources.Count == 0 || sources[^1].Source != source)
            {
                sources.Add((DateOnly.FromDayNumber(day), source));
            }
        }

        return sources;
    }

    private string SourceOf(int day) => credits.FindLast(credit => credit.From <= day && day < credit.Until).Source;
}
