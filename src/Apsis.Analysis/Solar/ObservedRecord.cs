namespace Apsis.Analysis.Solar;

/// <summary>What was observed on one day, before it is compared with its neighbours.</summary>
internal readonly record struct ObservedDay(DateOnly Date, double? Flux, double? Ap);

/// <summary>
/// Observed flux and Ap day by day, with bursts removed and short gaps filled. It is made from the days that it is given and no others,
/// so a record cut at a date knows nothing of what came after. Immutable.
/// </summary>
internal sealed class ObservedRecord
{
    /// <summary>The longest gap, in days, that is filled by interpolation.</summary>
    public const int LongestGap = 10;

    /// <summary>The half-width in days of the 81-day mean.</summary>
    public const int HalfWindow = 40;

    /// <summary>No value depends on a day further away than this.</summary>
    public const int Reach = HalfWindow + LongestGap + BurstWindow + 1;

    private const int BurstWindow = 2;

    // The sharpest real peaks stand a quarter above the days around them (2003-10-26, say), so a burst must stand out by more.
    private const double BurstRatio = 1.3;

    private readonly int first;
    private readonly double[] givenFlux;
    private readonly double[] givenAp;
    private readonly double[] flux;
    private readonly double[] ap;

    /// <summary>Cleans days that are given in order of date.</summary>
    public ObservedRecord(ReadOnlySpan<ObservedDay> days)
    {
        first = days.IsEmpty ? 0 : days[0].Date.DayNumber;
        int length = days.IsEmpty ? 0 : days[^1].Date.DayNumber - first + 1;
        (givenFlux, givenAp) = (new double[length], new double[length]);
        Array.Fill(givenFlux, double.NaN);
        Array.Fill(givenAp, double.NaN);
        foreach (ObservedDay day in days)
        {
            (givenFlux[day.Date.DayNumber - first], givenAp[day.Date.DayNumber - first]) = (day.Flux ?? double.NaN, day.Ap ?? double.NaN);
        }

        (flux, ap) = ([.. givenFlux], [.. givenAp]);
        for (int index = 0; index < length; index++)
        {
            double level = Background(index);
            flux[index] = givenFlux[index] > BurstRatio * level ? InPlaceOfBurst(index, level) : givenFlux[index];
        }

        FillShortGaps(flux);
        FillShortGaps(ap);
        (LastFluxDay, LastApDay) = (LastDay(flux), LastDay(ap));
    }

    public DateOnly FirstDay => DateOnly.FromDayNumber(first);

    public DateOnly? LastFluxDay { get; }

    public DateOnly? LastApDay { get; }

    /// <summary>The observed flux in solar flux units, or null.</summary>
    public double? Flux(DateOnly day) => Value(flux, day);

    public double? Ap(DateOnly day) => Value(ap, day);

    public bool FluxIsFilled(DateOnly day) => Value(givenFlux, day) is null && Flux(day) is not null;

    public bool ApIsFilled(DateOnly day) => Value(givenAp, day) is null && Ap(day) is not null;

    public bool IsBurst(DateOnly day) => Value(givenFlux, day) > Flux(day);

    /// <summary>The mean flux of those of the days in a span that have one, and their number.</summary>
    public (double Mean, int Days) MeanFlux(DateOnly from, DateOnly to)
    {
        (double sum, int days) = (0, 0);
        for (int index = Math.Max(0, from.DayNumber - first); index <= Math.Min(flux.Length - 1, to.DayNumber - first); index++)
        {
            (sum, days) = double.IsNaN(flux[index]) ? (sum, days) : (sum + flux[index], days + 1);
        }

        return (sum / days, days);
    }

    private static void FillShortGaps(double[] values)
    {
        for (int known = -1, index = 0; index < values.Length; index++)
        {
            if (double.IsNaN(values[index]))
            {
                continue;
            }

            for (int missing = known + 1; known >= 0 && missing < index && index - known - 1 <= LongestGap; missing++)
            {
                values[missing] = double.Lerp(values[known], values[index], (double)(missing - known) / (index - known));
            }

            known = index;
        }
    }

    /// <summary>Midway between the two days beside a burst, unless one of them is missing or a burst itself.</summary>
    private double InPlaceOfBurst(int index, double background)
    {
        bool IsQuiet(int other) => (uint)other < givenFlux.Length && givenFlux[other] <= BurstRatio * background;
        return IsQuiet(index - 1) && IsQuiet(index + 1) ? 0.5 * (givenFlux[index - 1] + givenFlux[index + 1]) : background;
    }

    /// <summary>The median flux of the nearest days, or NaN if there are fewer than two.</summary>
    private double Background(int index)
    {
        Span<double> near = stackalloc double[2 * BurstWindow];
        int count = 0;
        for (int other = Math.Max(0, index - BurstWindow); other <= Math.Min(givenFlux.Length - 1, index + BurstWindow); other++)
        {
            if (other != index && !double.IsNaN(givenFlux[other]))
            {
                int place = count++;
                for (; place > 0 && near[place - 1] > givenFlux[other]; place--)
                {
                    near[place] = near[place - 1];
                }

                near[place] = givenFlux[other];
            }
        }

        return count < 2 ? double.NaN : 0.5 * (near[(count - 1) / 2] + near[count / 2]);
    }

    private DateOnly? LastDay(double[] values) =>
        Array.FindLastIndex(values, double.IsFinite) is >= 0 and int last ? DateOnly.FromDayNumber(first + last) : null;

    private double? Value(double[] values, DateOnly day) =>
        day.DayNumber - first is var index && (uint)index < values.Length && !double.IsNaN(values[index]) ? values[index] : null;
}
