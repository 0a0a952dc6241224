using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Atmosphere;

/// <summary>Solar and geomagnetic activity day by day, or constant. Immutable. Asking for a day that it lacks is an error.</summary>
public sealed class SpaceWeather
{
    private readonly int firstDay;
    private readonly float[] flux;
    private readonly float[] meanFlux;
    private readonly float[] ap;
    private readonly SolarActivity? constant;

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

        this.firstDay = firstDay.DayNumber;
        (flux, meanFlux, this.ap) = (Narrow(f107), Narrow(f107Mean81), Narrow(ap));
    }

    private SpaceWeather(SolarActivity activity) => (constant, flux, meanFlux, ap) = (activity, [], [], []);

    /// <summary>The same flux, mean flux and Ap on every day.</summary>
    public static SpaceWeather Constant(double f107, double ap) => new(new SolarActivity(f107, f107, ap));

    /// <summary>The day before's flux, with the day's own 81-day mean and Ap.</summary>
    /// <exception cref="DynamicsException">The series lacks the day or the one before it.</exception>
    public SolarActivity At(Instant time) => constant ?? OnDay(IndexOf((int)Math.Floor(time.UtcDayNumber)));

    /// <summary>
    /// A hot and a cold state that stand for all the days of a span. Density is convex in the indices, so the density of the mean
    /// indices is too low; the mean of these two states' densities is right to second order. They keep the means of the flux and of
    /// √(1 + Ap), to which the logarithm of density responds almost linearly, and the variance of the heating that the two cause together.
    /// </summary>
    internal (SolarActivity Hot, SolarActivity Cold) Bracket(Instant start, double duration)
    {
        // In exospheric temperature, one unit of √(1 + Ap) is worth about this many units of daily flux.
        const double FluxPerStorminess = 15;
        if (constant is { } always)
        {
            return (always, always);
        }

        double from = start.UtcDayNumber + Math.Min(duration, 0) / Instant.SecondsPerDay, to = from + Math.Abs(duration) / Instant.SecondsPerDay;
        int first = IndexOf((int)from), last = IndexOf((int)Math.Max(from, to - 1e-7));
        if (first == last)
        {
            return (OnDay(first), OnDay(first));
        }

        double f = 0, u = 0, mean = 0, ff = 0, fu = 0, uu = 0, total = 0;
        for (int day = first; day <= last; day++)
        {
            double weight = day == first ? firstDay + day + 1 - from : day == last ? to - firstDay - day : 1;
            double dayFlux = flux[day - 1], storminess = MathF.Sqrt(1 + ap[day]);
            total += weight;
            (f, u, mean) = (f + weight * dayFlux, u + weight * storminess, mean + weight * meanFlux[day]);
            (ff, fu, uu) = (ff + weight * dayFlux * dayFlux, fu + weight * dayFlux * storminess, uu + weight * storminess * storminess);
        }

        (f, u, mean) = (f / total, u / total, mean / total);
        (ff, fu, uu) = (ff / total - f * f, fu / total - f * u, uu / total - u * u);
        double fluxWithHeating = ff + FluxPerStorminess * fu, storminessWithHeating = fu + FluxPerStorminess * uu;
        double spread = Math.Sqrt(Math.Max(fluxWithHeating + FluxPerStorminess * storminessWithHeating, 1e-6));
        double df = fluxWithHeating / spread, du = Math.Clamp(storminessWithHeating / spread, 1 - u, u - 1);
        return (new(f + df, mean, (u + du) * (u + du) - 1), new(f - df, mean, Math.Max(0, (u - du) * (u - du) - 1)));
    }

    private static float[] Narrow(ReadOnlySpan<double> values)
    {
        var narrow = new float[values.Length];
        for (int i = 0; i < narrow.Length; i++)
        {
            narrow[i] = values[i] is >= 0 and < 1e5
                ? (float)values[i]
                : throw new ArgumentException(FormattableString.Invariant($"An index of solar activity cannot be {values[i]}."), nameof(values));
        }

        return narrow;
    }

    private SolarActivity OnDay(int index) => new(flux[index - 1], meanFlux[index], ap[index]);

    private int IndexOf(int dayNumber) => dayNumber > firstDay && dayNumber < firstDay + flux.Length
        ? dayNumber - firstDay
        : throw DynamicsException.Because(
            $"Solar activity is given from {DateOnly.FromDayNumber(firstDay + 1):O} to {DateOnly.FromDayNumber(firstDay + flux.Length - 1):O}, not for {DateOnly.FromDayNumber(dayNumber):O}.");
}
