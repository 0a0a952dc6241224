using System.Numerics;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Atmosphere;

/// <summary>Solar and geomagnetic activity day by day, or constant. Immutable. Asking for a day that it lacks is an error.</summary>
public sealed class SpaceWeather
{
    private readonly int firstDay;
    private readonly int days;

    // Each series is followed by a vector's worth of zeros, so that a vector can be read from any day.
    private readonly float[] flux = [];
    private readonly float[] meanFlux = [];
    private readonly float[] ap = [];
    private readonly float[] heating = [];
    private readonly SolarActivity? constant;
    private ThreeHourlyAp? threeHourly;

    /// <summary>Creates a series of consecutive UTC days. Values are kept to seven digits.</summary>
    /// <param name="firstDay">The day of the first values.</param>
    /// <param name="f107">Each day's own observed flux, in solar flux units.</param>
    /// <param name="f107Mean81">The 81-day mean centred on each day.</param>
    /// <param name="ap">Each day's Ap.</param>
    public SpaceWeather(DateOnly firstDay, ReadOnlySpan<double> f107, ReadOnlySpan<double> f107Mean81, ReadOnlySpan<double> ap)
    {
        if (f107.Length < 2 || f107Mean81.Length != f107.Length || ap.Length != f107.Length)
        {
            throw new ArgumentException("The three series must be of one length, and of at least two days.", nameof(f107));
        }

        (this.firstDay, days) = (firstDay.DayNumber, f107.Length);
        flux = Narrow(f107);
        meanFlux = Narrow(f107Mean81);
        this.ap = Narrow(ap);
        heating = new float[this.ap.Length];
        for (int day = 0; day < days; day++)
        {
            heating[day] = StormHeating.OfAp(this.ap[day]);
        }
    }

    private SpaceWeather(SolarActivity activity) => constant = activity;

    /// <summary>The same flux, mean flux and Ap on every day.</summary>
    public static SpaceWeather Constant(double f107, double ap) => new(new SolarActivity(f107, f107, ap));

    /// <summary>The day before's flux, with the day's own 81-day mean and Ap.</summary>
    /// <exception cref="DynamicsException">The series lacks the day or the one before it.</exception>
    public SolarActivity At(Instant time) => constant ?? OnDay(IndexOf((int)Math.Floor(time.UtcDayNumber)));

    /// <summary>
    /// The same series with three-hourly ap as well, for the models that use it. Where that is missing they use the daily Ap.
    /// </summary>
    /// <param name="firstDay">The day at whose midnight the first interval begins.</param>
    /// <param name="ap">Eight values a day; NaN where one is missing.</param>
    /// <exception cref="InvalidOperationException">This weather is constant.</exception>
    public SpaceWeather WithThreeHourlyAp(DateOnly firstDay, ReadOnlySpan<double> ap) =>
        constant is not null ? throw new InvalidOperationException("Constant weather cannot have a three-hourly ap.")
        : ap.ToArray() is var values && values.Any(value => value is < 0 or > KpScale.HighestAp)
            ? throw new ArgumentException("A three-hourly ap is from 0 to 400, or NaN if it is missing.", nameof(ap))
            : With(new(firstDay, values));

    /// <summary>Constant weather stays as it is.</summary>
    internal SpaceWeather With(ThreeHourlyAp series)
    {
        var copy = (SpaceWeather)MemberwiseClone();
        copy.threeHourly = constant is null ? series : null;
        return copy;
    }

    /// <summary>The three-hourly ap up to a time, if all of the last 57 hours are known.</summary>
    internal ApHistory? HistoryAt(Instant time) => threeHourly?.HistoryAt(ThreeHourlyAp.IntervalAt(time.UtcDayNumber));

    /// <summary>
    /// A hot and a cold state that stand for all the days of a span, as <see cref="ActivitySums"/> makes them. Where the three-hourly ap
    /// is known, their storm heating and their history, which is steady, stand for that.
    /// </summary>
    internal (SolarActivity Hot, SolarActivity Cold) Bracket(Instant start, double duration)
    {
        if (constant is { } always)
        {
            return (always, always);
        }

        double from = start.UtcDayNumber + Math.Min(duration, 0) / Instant.SecondsPerDay;
        double length = Math.Max(Math.Abs(duration) / Instant.SecondsPerDay, 1e-7);
        double begin = from - Math.Floor(from);
        int first = IndexOf((int)from), last = IndexOf((int)Math.Max(from, from + length - 2e-7));
        (SolarActivity hot, SolarActivity cold) = first == last ? (OnDay(first), OnDay(first)) : Daily(first, last, begin, length);
        if (threeHourly?.HistoryAt(ThreeHourlyAp.IntervalAt(from + 0.5 * length)) is null)
        {
            return (hot, cold);
        }

        (SolarActivity fineHot, SolarActivity fineCold) = ThreeHourly(threeHourly, first, last, begin, length);
        return (Refined(hot, fineHot), Refined(cold, fineCold));
    }

    private static SolarActivity Refined(in SolarActivity daily, in SolarActivity fine) =>
        fine with { Ap = daily.Ap, History = new(fine.Ap, fine.Ap, fine.Ap, fine.Ap, fine.Ap, fine.Ap) };

    private static float[] Narrow(ReadOnlySpan<double> values)
    {
        var narrow = new float[values.Length + Vector<float>.Count];
        for (int i = 0; i < values.Length; i++)
        {
            narrow[i] = values[i] is >= 0 and < 1e5
                ? (float)values[i]
                : throw new ArgumentException(
                    FormattableString.Invariant($"An index of solar activity cannot be {values[i]}."), nameof(values));
        }

        return narrow;
    }

    /// <summary>The states of a span that begins at a fraction of its first day.</summary>
    private (SolarActivity, SolarActivity) Daily(int first, int last, double begin, double length)
    {
        Vector<float> from = Lanes.Of(begin), to = Lanes.Of(Math.Min(begin + length, last - first + 1)), dawn = Vector<float>.Indices;
        Vector<float> baseFlux = new(flux[first - 1]), baseMean = new(meanFlux[first]);
        ActivitySums sums = default;
        for (int day = first; day <= last; day += Vector<float>.Count, dawn += Lanes.Of(Vector<float>.Count))
        {
            Vector<float> overlap = Vector.MinNative(to, dawn + Vector<float>.One) - Vector.MaxNative(from, dawn);
            sums.Add(
                Vector.MaxNative(overlap, Vector<float>.Zero),
                new Vector<float>(flux, day - 1) - baseFlux, new Vector<float>(meanFlux, day) - baseMean, new(ap, day), new(heating, day));
        }

        return sums.States(flux[first - 1], meanFlux[first]);
    }

    /// <summary>As <see cref="Daily"/>, from the ap of six hours before each interval, which is about how late the air responds.</summary>
    private (SolarActivity, SolarActivity) ThreeHourly(ThreeHourlyAp series, int first, int last, double begin, double length)
    {
        const int Lag = 2, PerDay = ThreeHourlyAp.PerDay;
        ActivitySums sums = default;
        for (int interval = (int)(begin * PerDay); interval < PerDay * (last - first + 1); interval++)
        {
            int day = first + interval / PerDay;
            double overlap = Math.Min(PerDay * (begin + length), interval + 1) - Math.Max(PerDay * begin, interval);
            double value = series[PerDay * (firstDay + first) + interval - Lag] is var known && double.IsFinite(known) ? known : ap[day];
            sums.Add(
                Lanes.Of(Math.Max(overlap, 0)), new(flux[day - 1] - flux[first - 1]), new(meanFlux[day] - meanFlux[first]),
                Lanes.Of(value), new(StormHeating.OfAp((float)value)));
        }

        return sums.States(flux[first - 1], meanFlux[first]);
    }

    private SolarActivity OnDay(int index) => new(flux[index - 1], meanFlux[index], ap[index]);

    private int IndexOf(int dayNumber) =>
        dayNumber > firstDay && dayNumber < firstDay + days ? dayNumber - firstDay : throw Lacks(dayNumber);

    private DynamicsException Lacks(int dayNumber)
    {
        DateOnly first = DateOnly.FromDayNumber(firstDay + 1), last = DateOnly.FromDayNumber(firstDay + days - 1);
        return DynamicsException.Because(
            $"Solar activity is given from {first:O} to {last:O}, not for {DateOnly.FromDayNumber(dayNumber):O}.");
    }
}
