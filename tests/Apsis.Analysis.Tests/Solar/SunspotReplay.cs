using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Solar;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Tests.Solar;

/// <summary>One forecast of a life against the real one. The window is divided by the real life.</summary>
/// <param name="Cycle">The number of the cycle in which it was made.</param>
/// <param name="SteadyYears">What the life would be under a steady flux of 130.</param>
/// <param name="Ratios">The window.</param>
internal sealed record ReplayedLife(int Cycle, double SteadyYears, Window Ratios)
{
    public double Error => Math.Abs(Ratios.Median - 1);

    public bool Holds => Ratios.P05 <= 1 && Ratios.P95 >= 1;

    public double Score => Math.Log(Ratios.P95 / Ratios.P05) + 20 * Math.Log(Math.Max(1, Math.Max(Ratios.P05, 1 / Ratios.P95)));
}

/// <summary>
/// Replays the solar futures through cycles 1 to 24. Each forecast learns from all cycles but its own and the next, and is scored on the
/// lives of imaginary orbits, whose decay goes as the cube of the 81-day mean flux. No real satellite enters. Before 1947 the flux is
/// that of the monthly sunspot numbers, and before 1932 there is no precursor.
/// </summary>
internal static class SunspotReplay
{
    /// <summary>The record is moved past the built-in cycles, by a span after which the calendar repeats.</summary>
    private const int ShiftYears = 400;

    private const int Members = 40, BlockDays = 81, HorizonBlocks = 80, PastYears = 19;
    private const double SteadyFlux = 130;

    private static readonly MonthlyRecord Record = MonthlyRecord.Of(RealSun.Data.Observed).ExtendedBy(RealSun.Data.Sunspots);
    private static readonly ObservedDay[] Days = ShiftedDays();
    private static readonly ObservedRecord Truth = new(Days);

    public static IReadOnlyList<double> SteadyYears { get; } = [0.5, 1, 2, 4, 8];

    /// <summary>Cycles 1 to 24.</summary>
    public static IReadOnlyList<SolarCycle> Cycles { get; } = [.. SolarCycle.In(Record.Smoothed())];

    /// <summary>The forecasts from every so many months of each cycle.</summary>
    public static List<ReplayedLife> Run(SolarModel model, int everyMonths) =>
    [
        .. from number in Enumerable.Range(1, Cycles.Count)
           let cycle = Cycles[number - 1]
           let trained = Without(model, number)
           from month in Enumerable.Range((int)cycle.Start, (int)cycle.Length)
           where month % everyMonths == 0
           from life in Replay(trained, number, Months.FirstDay(month).AddYears(ShiftYears))
           select life,
    ];

    private static SolarModel Without(SolarModel model, int number)
    {
        const int SameMinimumMonths = 24;
        SolarCycle scored = Cycles[number - 1];
        bool IsScored(PrecursorCase past) =>
            past.Minimum > scored.Start - SameMinimumMonths && past.Minimum < scored.End + SameMinimumMonths;
        return model with
        {
            Cycles = [.. Cycles.Where((_, index) => index != number - 1 && index != number)],
            Precursors = model.Precursors ?? [.. GeomagneticPrecursor.Cases.SkipLast(1).Where(past => !IsScored(past))],
        };
    }

    private static IEnumerable<ReplayedLife> Replay(SolarModel model, int number, DateOnly today)
    {
        int end = today.DayNumber - Days[0].Date.DayNumber;
        var data = new SolarData(Days.AsMemory(Math.Max(0, end - PastYears * 365)..end), []) { Model = model };
        int blocks = Math.Min(HorizonBlocks, (Days.Length - end) / BlockDays);
        DateOnly[] middles = [.. Enumerable.Range(0, blocks).Select(block => today.AddDays(block * BlockDays + BlockDays / 2))];
        var outlook = new SolarOutlook(data, today, followsIssued: true);
        double[][] futures =
        [
            .. from member in Enumerable.Range(0, Members)
               let weather = outlook.Member(today, middles[^1], seed: today.DayNumber, member).Weather
               select Lives(middles.Select(day => weather.At(Instant.FromUtc(day)).F107Mean81)),
        ];
        double[] real = Lives(middles.Select(day => Truth.MeanFlux(day.AddDays(-BlockDays / 2), day.AddDays(BlockDays / 2)).Mean));
        return SteadyYears.Select(
            (years, place) => new ReplayedLife(number, years, Window.Of([.. futures.Select(lives => lives[place] / real[place])])));
    }

    /// <summary>The life for each of <see cref="SteadyYears"/> in blocks, cut off where the fluxes end.</summary>
    private static double[] Lives(IEnumerable<double> meanFluxes)
    {
        double[] rates = [.. meanFluxes.Select(flux => Math.Pow(flux / SteadyFlux, 3) * BlockDays / Months.YearDays)];
        double Life(double needed)
        {
            int block = 0;
            for (; block < rates.Length && rates[block] < needed; block++)
            {
                needed -= rates[block];
            }

            return block < rates.Length ? block + needed / rates[block] : block;
        }

        return [.. SteadyYears.Select(Life)];
    }

    private static ObservedDay[] ShiftedDays()
    {
        ObservedRecord measured = RealSun.Data.Observed;
        DateOnly first = Months.FirstDay(Record.Flux.First + 1);
        ObservedDay Shifted(DateOnly day)
        {
            DateOnly later = day.AddYears(ShiftYears);
            double adjusted = measured.Flux(day) / SolarDistance.Tabulated(day.DayNumber) ?? Record.Flux.Between(Months.At(day.DayNumber));
            return new(later, adjusted * SolarDistance.Tabulated(later.DayNumber), measured.Ap(day));
        }

        return [.. Enumerable.Range(0, measured.LastFluxDay!.Value.DayNumber - first.DayNumber).Select(first.AddDays).Select(Shifted)];
    }
}
