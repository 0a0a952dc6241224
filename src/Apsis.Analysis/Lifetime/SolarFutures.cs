using System.Collections.Concurrent;
using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Solar;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Lifetime;

/// <summary>
/// The solar activity that the forecasts of one as-of date share, for orbits from <paramref name="first"/> on and horizons up to
/// <paramref name="last"/>. Each part is made when first asked for, and only as far ahead as is needed, in a few fixed reaches;
/// no value depends on the span or the reach. Safe on any number of threads.
/// </summary>
internal sealed class SolarFutures(ForecastEnvironment environment, DateTime first, DateTime last)
{
    /// <summary>The futures behind a quick window.</summary>
    public const int TableMembers = 64;

    /// <summary>The futures that samples take turns with. A century of one takes half a megabyte.</summary>
    private const int SampleMembers = 200;

    private const int ShortestReachDays = 128, ReachGrowth = 3;

    private readonly Lazy<SolarTimeline> central = new(() => Timeline(environment, first, Later(last, environment.AsOf), member: null));
    private readonly ConcurrentDictionary<(int Reach, bool Corrected), Lazy<DoseTable>> tables = new();
    private readonly ConcurrentDictionary<(int Reach, int Member), Lazy<SpaceWeather>> members = new();

    public ForecastEnvironment Environment => environment;

    /// <summary>Whether the table of doses is made for the whole span at once, and not in growing reaches.</summary>
    public bool HasOneTable { get; init; }

    public SolarTimeline Central => central.Value;

    public bool Covers(Instant epoch) => epoch.ToUtc().Date >= first.Date;

    public int MemberOf(int sample) => environment.Solar.IsUncertain ? sample % SampleMembers : 0;

    /// <summary>The end of the shortest reach that goes past a time.</summary>
    public Instant ReachPast(Instant time) => Today + Reach(time) * Instant.SecondsPerDay;

    /// <summary>A future, as far as <see cref="ReachPast"/> of a time or the last horizon.</summary>
    public SpaceWeather Member(int member, Instant until) => environment.Solar.IsUncertain
        ? members.GetOrAdd((Reach(until), member), key => new(() => Draw(key.Member, End(key.Reach)))).Value
        : Central.Weather;

    /// <summary>The doses of the futures, as far as <see cref="ReachPast"/> of a time or the last horizon.</summary>
    public DoseTable Table(Instant until, bool corrected) => tables.GetOrAdd((TableReach(until), corrected), key => new(() =>
    {
        DateTime end = End(key.Reach);
        bool hasShorter = tables.TryGetValue((key.Reach / ReachGrowth, key.Corrected), out var shorter) && shorter.IsValueCreated;
        return new DoseTable(
            Today, Instant.FromUtc(first), Instant.FromUtc(end), environment.Forces(Central.Weather, key.Corrected),
            environment.Solar.IsUncertain ? TableMembers : 0, member => environment.Forces(Draw(member, end), key.Corrected),
            hasShorter ? shorter!.Value : null);
    })).Value;

    private DateTime AsOf => environment.AsOf;

    private Instant Today => Instant.FromUtc(AsOf.Date);

    private static DateTime Earlier(DateTime one, DateTime other) => one < other ? one : other;

    private static DateTime Later(DateTime one, DateTime other) => one > other ? one : other;

    /// <summary>The activity over a span that holds the as-of date, and is wide enough to fill a table's outer intervals.</summary>
    private static SolarTimeline Timeline(ForecastEnvironment environment, DateTime from, DateTime to, int? member)
    {
        int IntervalAt(DateTime time) => DoseTable.IntervalAt((time - environment.AsOf).TotalDays);
        from = Earlier(from, environment.AsOf);
        return environment.Timeline(from.AddDays(-IntervalAt(from)), to.AddDays(IntervalAt(to)), member);
    }

    private int Reach(Instant time)
    {
        int days = ShortestReachDays;
        while (Today + days * Instant.SecondsPerDay <= time)
        {
            days *= ReachGrowth;
        }

        return days;
    }

    private int TableReach(Instant until) => Reach(HasOneTable ? Instant.FromUtc(last) : until);

    private DateTime End(int reach) => reach < (last - AsOf.Date).TotalDays ? AsOf.Date.AddDays(reach) : Later(last, AsOf);

    private SpaceWeather Draw(int member, DateTime end) => Timeline(environment, first, end, member).Weather;
}
