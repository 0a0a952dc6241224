namespace Apsis.Analysis.Solar;

/// <summary>How a day's flux was arrived at.</summary>
internal enum FluxQuality
{
    /// <summary>The day's standard reading.</summary>
    Measured,

    /// <summary>The standard reading is missing; the day's other readings stand in.</summary>
    OtherReadings,

    /// <summary>The standard reading caught a radio burst, and was replaced.</summary>
    BurstRemoved,

    /// <summary>There is no reading; the value is interpolated.</summary>
    Filled,
}

/// <summary>One day's flux, from that day's readings alone.</summary>
/// <param name="Published">The standard reading, burst or not.</param>
/// <param name="Value">The value for the atmosphere.</param>
/// <param name="Quality">How the value was arrived at.</param>
internal readonly record struct FluxOfDay(double? Published, double Value, FluxQuality Quality)
{
    /// <summary>The quietest Sun gives about 64 sfu. A reading below this is a fault of the instrument.</summary>
    public const double Least = 60;

    /// <summary>The flux changes by a few percent in three hours. A reading this many times the others has caught a burst.</summary>
    private const double BurstRatio = 1.1;

    /// <summary>
    /// Chooses among one observatory's readings, given in the order of publication. The standard reading is the last plausible one
    /// within an hour of 20:00 UTC; a reading without a time is the publisher's own value for the day. The flux of
    /// <paramref name="dayBefore"/> settles whether one low reading is a fault, or the only one free of a burst.
    /// </summary>
    public static FluxOfDay Choose(IReadOnlyList<(int? SecondOfDay, double Flux)> readings, double? dayBefore = null)
    {
        (double lowest, double highest, double? last) = (double.MaxValue, 0, null);
        for (int index = 0; index < readings.Count; index++)
        {
            (int? second, double flux) = readings[index];
            (lowest, highest, last) = (Math.Min(lowest, flux), Math.Max(highest, flux), IsStandard(second) ? flux : last);
        }

        // On nearly every day the readings agree.
        return last is { } value && highest <= BurstRatio * lowest ? new(value, value, FluxQuality.Measured) : Judge(readings, dayBefore);
    }

    private static FluxOfDay Judge(IReadOnlyList<(int? SecondOfDay, double Flux)> readings, double? dayBefore)
    {
        double[] standard = [.. readings.Where(reading => IsStandard(reading.SecondOfDay)).Select(reading => reading.Flux)];
        double[] others = [.. readings.Where(reading => !IsStandard(reading.SecondOfDay)).Select(reading => reading.Flux)];

        // A burst only ever adds flux, so the quiet level is near the lowest reading that is no fault.
        double[] ordered = [.. readings.Select(reading => reading.Flux).Order()];
        double quiet = ordered[LowestIsFault(ordered, dayBefore) ? 1 : 0];
        double[] calm = [.. others.Where(flux => flux >= quiet && flux <= BurstRatio * quiet)];
        double ceiling = BurstRatio * (calm.Length > 0 ? calm.Max() : quiet);
        if (Array.FindLastIndex(standard, flux => flux >= quiet && flux <= ceiling) is >= 0 and int chosen)
        {
            return new(standard[chosen], standard[chosen], FluxQuality.Measured);
        }

        double? published = standard.Length > 0 ? standard[^1] : null;
        return new(published, Math.Round(calm.Average(), 1), published > ceiling ? FluxQuality.BurstRemoved : FluxQuality.OtherReadings);
    }

    /// <summary>A fault lies far below the other readings, and they agree with the day before or, without one, with each other.</summary>
    private static bool LowestIsFault(double[] ordered, double? dayBefore) =>
        ordered is [var lowest, var next, ..] && next > BurstRatio * lowest
        && (dayBefore is { } before
            ? before > BurstRatio * lowest && Math.Abs(next - before) < before - lowest
            : ordered.Length > 2 && ordered[2] < 1.04 * next);

    private static bool IsStandard(int? secondOfDay) => secondOfDay is null or (> 19 * 3600 and < 21 * 3600);
}
