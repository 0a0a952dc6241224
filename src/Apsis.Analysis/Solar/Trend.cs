namespace Apsis.Analysis.Solar;

/// <summary>
/// The smoothed activity to come: the cycle model's, moved towards a <see cref="Guide"/> for the rest of the present cycle. What a
/// guide gives for the cycle after is only a mean of past ones. Immutable.
/// </summary>
internal sealed class Trend
{
    public const string ClimatologySource = "climatology";

    /// <summary>No guide counts for longer than this.</summary>
    public const int LongestMonths = 20 * 12;

    /// <summary>Where a guide ends, its pull fades over this time.</summary>
    private const double SpliceMonths = 18;

    /// <summary>A forecast made this close to a minimum is a forecast of the next cycle.</summary>
    private const int NearMinimumMonths = 24;

    /// <summary>The weight of a guide that is combined with the model, and the months over which that fades.</summary>
    private const double GuideShare = 0.5, GuideMonths = 24;

    private readonly CycleEnsemble ensemble;
    private readonly Climatology climatology;
    private readonly LogActivity[] shifts = new LogActivity[LongestMonths];

    /// <summary><paramref name="ownSource"/> names the model in a result.</summary>
    public Trend(CycleEnsemble ensemble, Climatology climatology, int start, string ownSource, Guide? guide)
    {
        (this.ensemble, this.climatology, Start) = (ensemble, climatology, start);
        int earliestEnd = Math.Max(guide?.Made ?? 0, start + SolarOutlook.FilteredMonths) + NearMinimumMonths;
        End = (int)ensemble.Central(earliestEnd).First(cycle => cycle.Start > earliestEnd).Start;
        CycleSequence own = Central(start + LongestMonths);
        FluxSources = Pull(own, guide, ownSource, SolarIndex.Flux);
        ApSources = Pull(own, guide, ownSource, SolarIndex.Ap);
        Near = Central(start + LongestMonths);
    }

    /// <summary>The first month that it gives.</summary>
    public int Start { get; }

    /// <summary>The month of the minimum after which only the statistics of past cycles are left to go on.</summary>
    public int End { get; }

    /// <summary>The central line for <see cref="LongestMonths"/>.</summary>
    public CycleSequence Near { get; }

    /// <summary>Each source holds from its month until the next.</summary>
    public IReadOnlyList<(int From, string Source)> FluxSources { get; }

    public IReadOnlyList<(int From, string Source)> ApSources { get; }

    public CycleSequence Central(int lastMonth) => new(ensemble.Central(Math.Max(Start, lastMonth)), climatology, Start, lastMonth, Shift);

    public CycleSequence Member(int seed, int member, int lastMonth) =>
        new(ensemble.Member(seed, member, Math.Max(Start, lastMonth)), climatology, Start, lastMonth, Shift);

    private LogActivity Shift(int month) => month - Start < LongestMonths ? shifts[month - Start] : default;

    /// <summary>Moves one index towards the guide, and gives its sources.</summary>
    private List<(int, string)> Pull(CycleSequence own, Guide? guide, string ownSource, SolarIndex index)
    {
        Dictionary<int, double> gaps = (guide?.Levels ?? new Dictionary<int, LogActivity>())
            .Where(point => point.Key >= Start && point.Key <= End && double.IsFinite(index.Of(point.Value)))
            .ToDictionary(point => point.Key, point => index.Of(point.Value) - index.Of(own.InMonth(point.Key)));
        if (guide is null || gaps.Count == 0)
        {
            return [(Start, ownSource)];
        }

        int last = gaps.Keys.Max();
        double gap = gaps[gaps.Keys.Min()];
        for (int month = Start; month < Start + LongestMonths; month++)
        {
            gap = gaps.GetValueOrDefault(month, gap);
            double share = guide.IsFollowed ? 1 : GuideShare * Math.Exp(-Math.Max(0, month - guide.Made) / GuideMonths);
            shifts[month - Start] += index.Only(share * gap * Math.Exp(-Math.Max(0, month - last) / SpliceMonths));
        }

        return [(Start, guide.IsFollowed ? guide.Source : $"{guide.Source} with {ownSource}"), (last + 1, ownSource)];
    }
}
