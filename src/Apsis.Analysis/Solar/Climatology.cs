namespace Apsis.Analysis.Solar;

/// <summary>The mean solar cycle: flux adjusted to one astronomical unit, and Ap, in equal parts of a cycle from minimum to minimum.</summary>
internal sealed class Climatology(IReadOnlyList<(double Flux, double Ap)> parts)
{
    public const int PartCount = 22;

    /// <summary>The days of a mean cycle, by which the minima are continued forward and back.</summary>
    private const double CycleDays = 11 * 365.25;

    /// <summary>The minima that began cycles 19 to 25 (NOAA's Space Weather Prediction Center).</summary>
    private static readonly DateOnly[] Minima = [new(1954, 4, 15), new(1964, 10, 15), new(1976, 3, 15), new(1986, 9, 15), new(1996, 8, 15), new(2008, 12, 15), new(2019, 12, 15)];

    /// <summary><see cref="Derive"/> applied to the flux (DRAO) and Ap (GFZ) of 1957 to 2019.</summary>
    public static Climatology BuiltIn { get; } = new(
    [
        (72.7, 9.1), (77.1, 7.8), (87.6, 9.7), (106.7, 11.4), (133.7, 11.8), (159.0, 14.2), (171.5, 14.1), (178.2, 14.1),
        (175.3, 13.8), (185.9, 11.2), (184.4, 15.7), (171.3, 16.7), (146.6, 17.5), (129.0, 17.1), (116.9, 14.8), (103.4, 14.2),
        (92.8, 14.9), (85.2, 13.0), (78.1, 13.2), (77.1, 12.2), (73.6, 11.0), (70.7, 9.1),
    ]);

    public IReadOnlyList<(double Flux, double Ap)> Parts => parts;

    /// <summary>Averages the completed cycles of a record by phase.</summary>
    public static Climatology Derive(ObservedRecord record)
    {
        ILookup<int, DateOnly> days = Enumerable.Range(Minima[0].DayNumber, Minima[^1].DayNumber - Minima[0].DayNumber)
            .Select(DateOnly.FromDayNumber)
            .ToLookup(day => (int)(Phase(day) * PartCount));
        return new([.. Enumerable.Range(0, PartCount).Select(part => (
            days[part].Average(day => record.Flux(day) / SolarDistance.ObservedOverAdjusted(day)) ?? throw TooShort(),
            days[part].Average(record.Ap) ?? throw TooShort()))]);
    }

    public double Flux(DateOnly day) => At(day).Flux;

    public double Ap(DateOnly day) => At(day).Ap;

    private static ArgumentException TooShort() => new("The record does not cover a whole solar cycle.");

    /// <summary>From 0 at one minimum to 1 at the next.</summary>
    private static double Phase(DateOnly day)
    {
        int next = Array.FindIndex(Minima, minimum => minimum > day);
        double cycles = next > 0
            ? (double)(day.DayNumber - Minima[next - 1].DayNumber) / (Minima[next].DayNumber - Minima[next - 1].DayNumber)
            : (day.DayNumber - Minima[next == 0 ? 0 : ^1].DayNumber) / CycleDays;
        return cycles - Math.Floor(cycles);
    }

    private (double Flux, double Ap) At(DateOnly day)
    {
        double place = (Phase(day) + 1) * parts.Count - 0.5, fraction = place % 1;
        var (before, after) = (parts[(int)place % parts.Count], parts[((int)place + 1) % parts.Count]);
        return (double.Lerp(before.Flux, after.Flux, fraction), double.Lerp(before.Ap, after.Ap, fraction));
    }
}
