namespace Apsis.Analysis.Solar;

/// <summary>
/// The smoothed activity that is expected for the rest of the present cycle, month by month: an issued forecast combined with our
/// own, else whichever there is, else the mean cycle. It ends at a minimum, because what a forecast gives for the cycle after is only a
/// mean of past ones. Immutable.
/// </summary>
internal sealed class Trend
{
    public const string ClimatologySource = "climatology";

    /// <summary>The step where one line takes over from another fades over this time.</summary>
    public const double SpliceMonths = 18;

    /// <summary>A forecast made this close to a minimum is a forecast of the next cycle.</summary>
    private const int NearMinimumMonths = 24;

    /// <summary>After this long a line's error has stopped growing, and observations that old say nothing of today's.</summary>
    private const int ForgottenMonths = 60;

    /// <summary>
    /// Our own forecast counts as much as an issued one at first. Its share fades over so many months, because further ahead it is
    /// little more than the mean of past cycles.
    /// </summary>
    private const double OwnShare = 0.5, OwnMonths = 24;

    private const int LongestMonths = 20 * 12;

    private readonly LogActivity[] levels;

    public Trend(Climatology climatology, McNishLincoln? own, IssuedForecast? issued, DateOnly? lastObserved)
    {
        int observed = lastObserved is { } day ? Months.Of(day) : 0;
        int made = issued is not null ? Months.Of(DateOnly.FromDateTime(issued.Issued))
            : own is not null ? own.Anchor + MonthlyIndex.SmoothingReach
            : (int)climatology.LastMinimum;
        int anchor = issued is not null ? made - Publishers.MonthsSinceAnchor(issued) : own?.Anchor ?? made;
        Start = Math.Max(anchor, observed - ForgottenMonths);
        levels = [.. Enumerable.Range(Start, LongestMonths).Select(month =>
            own is null ? climatology.At(month) : climatology.At(month) with { LogFlux = own.LogFlux(month) })];
        string ownSource = own is null ? ClimatologySource : FormattableString.Invariant($"McNish-Lincoln on {own.CycleCount} cycles");
        string? issuedSource = own is null || issued is null ? issued?.Label : $"{issued.Label} with McNish-Lincoln";
        FluxSources = Overlay(issued, issuedSource, ownSource, point => new(Combined(point, own), 0), new(1, 0));
        ApSources = Overlay(
            issued, issuedSource, ClimatologySource, point => point.Ap is { } ap ? new(0, LogActivity.OfAp(ap)) : null, new(0, 1));
        End = FirstMinimum(Math.Max(made, observed) + NearMinimumMonths);
    }

    /// <summary>The month at which the line was tied to the observed record. Its error grows from there.</summary>
    public int Start { get; }

    /// <summary>The month of the minimum at which past cycles take over.</summary>
    public int End { get; }

    /// <summary>Each source holds from its month until the next.</summary>
    public IReadOnlyList<(int From, string Source)> FluxSources { get; }

    public IReadOnlyList<(int From, string Source)> ApSources { get; }

    public LogActivity At(double month) => LogActivity.Between(levels, month - Start);

    private static double Combined(ForecastPoint point, McNishLincoln? own)
    {
        if (own is null)
        {
            return LogActivity.OfFlux(point.Flux);
        }

        int month = Months.Of(point.Date), lead = Math.Max(0, month - own.Anchor - MonthlyIndex.SmoothingReach);
        return double.Lerp(LogActivity.OfFlux(point.Flux), own.LogFlux(month), OwnShare * Math.Exp(-lead / OwnMonths));
    }

    /// <summary>Puts one index of a forecast in place of the line, and bends the line on both sides to meet it.</summary>
    private List<(int, string)> Overlay(
        IssuedForecast? issued, string? over, string under, Func<ForecastPoint, LogActivity?> read, LogActivity index)
    {
        Dictionary<int, LogActivity> steps = (issued?.Points ?? [])
            .Select(point => (Place: Months.Of(point.Date) - Start, LogActivity: read(point)))
            .Where(point => point is { Place: >= 0 and < LongestMonths, LogActivity: not null })
            .ToDictionary(point => point.Place, point => point.LogActivity!.Value - Only(levels[point.Place]));
        if (steps.Count == 0)
        {
            return [(Start, under)];
        }

        int first = steps.Keys.Min(), last = steps.Keys.Max();
        LogActivity step = steps[first];
        for (int place = 0; place < levels.Length; place++)
        {
            step = steps.GetValueOrDefault(place, step);
            levels[place] += Math.Exp(-Math.Max(0, place - last) / SpliceMonths) * step;
        }

        return [(Start, over!), (Start + last + 1, under)];

        LogActivity Only(LogActivity level) => new(index.LogFlux * level.LogFlux, index.LogAp * level.LogAp);
    }

    /// <summary>The first month from <paramref name="earliest"/> that is the lowest for two years on either side.</summary>
    private int FirstMinimum(int earliest)
    {
        const int Reach = 24;
        for (int place = earliest - Start; place < LongestMonths; place++)
        {
            LogActivity[] around = levels[Math.Max(0, place - Reach)..Math.Min(LongestMonths, place + Reach)];
            if (levels[place].LogFlux <= around.Min(level => level.LogFlux))
            {
                return Start + place;
            }
        }

        return Start + LongestMonths - 1;
    }
}
