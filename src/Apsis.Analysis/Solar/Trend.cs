namespace Apsis.Analysis.Solar;

/// <summary>
/// The smoothed activity to come: the cycle model's, moved towards each <see cref="Guide"/> for the rest of the present cycle. What a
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
    public const int NearMinimumMonths = 24;

    private readonly CycleEnsemble ensemble;
    private readonly Climatology climatology;
    private readonly LogActivity[] shifts = new LogActivity[LongestMonths];

    /// <summary><paramref name="ownSource"/> names the model in a result.</summary>
    public Trend(CycleEnsemble ensemble, Climatology climatology, int start, string ownSource, IReadOnlyList<Guide> guides)
    {
        (this.ensemble, this.climatology, Start) = (ensemble, climatology, start);
        int earliestEnd = guides.Select(guide => guide.Made).Append(start + SolarOutlook.FilteredMonths).Max() + NearMinimumMonths;
        End = (int)ensemble.Central(earliestEnd).First(cycle => cycle.Start > earliestEnd).Start;
        CycleSequence own = Central(start + LongestMonths);
        FluxSources = Pull(own, guides, ownSource, SolarIndex.Flux);
        ApSources = Pull(own, guides, ownSource, SolarIndex.Ap);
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

    /// <summary>Moves one index towards the guides, and gives its sources.</summary>
    private List<(int, string)> Pull(CycleSequence own, IReadOnlyList<Guide> guides, string ownSource, SolarIndex index)
    {
        List<(int, string)> sources = [(Start, ownSource)];
        foreach (Guide guide in guides)
        {
            if (Pull(own, guide, index) is { } last && guide.Source is { } source)
            {
                sources = [(Start, guide.IsFollowed ? source : $"{source} with {ownSource}"), (last + 1, ownSource)];
            }
        }

        return sources;
    }

    /// <summary>Moves one index towards a guide. It gives the last month that the guide has a say in, if there is any.</summary>
    private int? Pull(CycleSequence own, Guide guide, SolarIndex index)
    {
        Dictionary<int, double> gaps = guide.Levels
            .Where(point => point.Key >= Start && point.Key <= End && double.IsFinite(index.Of(point.Value)))
            .ToDictionary(point => point.Key, point => index.Of(point.Value) - index.Of(own.InMonth(point.Key)));
        if (gaps.Count == 0)
        {
            return null;
        }

        int last = gaps.Keys.Max();
        double gap = gaps[gaps.Keys.Min()];
        for (int month = Start; month < Start + LongestMonths; month++)
        {
            gap = gaps.GetValueOrDefault(month, gap);
            shifts[month - Start] += index.Only(guide.ShareIn(month) * gap * Math.Exp(-Math.Max(0, month - last) / SpliceMonths));
        }

        return last;
    }
}
