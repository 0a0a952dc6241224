using System.Collections.Concurrent;
using Apsis.Analysis.Ballistics;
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
internal sealed class SolarFutures(ForecastBasis basis, DateTime asOf, DateTime first, DateTime last)
{
    /// <summary>The futures behind a quick window.</summary>
    private const int TableMembers = 64;

    /// <summary>The futures that samples take turns with. A century of one takes half a megabyte.</summary>
    private const int SampleMembers = 200;

    private const int ShortestReachDays = 128;
    private const int MarginDays = CorrectedAtmosphere.LagDays + 5;

    private readonly Lazy<SolarTimeline> central = new(() =>
        basis.Scenario.Build(basis.Data, asOf, Before(Earlier(first, asOf) - BallisticEstimator.History), After(Later(last, asOf), asOf)));

    private readonly Lazy<SpaceWeather?> observed = new(() => Observed(basis, asOf, first));
    private readonly ConcurrentDictionary<(int Reach, bool Corrected), Lazy<DoseTable>> tables = new();
    private readonly ConcurrentDictionary<(int Reach, int Member), Lazy<SpaceWeather>> members = new();

    public ForecastBasis Basis => basis;

    public DateTime AsOf => asOf;

    public SolarTimeline Central => central.Value;

    /// <summary>Fits coefficients to what the Sun really did, if that is known, whatever the scenario says that it will do.</summary>
    public BallisticEstimator Estimator(bool corrected) => new(Forces(observed.Value ?? Central.Weather, corrected));

    public ForceModel Forces(SpaceWeather weather, bool corrected) => basis.Forces(basis.Refine(weather, asOf), corrected);

    public int MemberOf(int sample) => basis.Scenario.IsUncertain ? sample % SampleMembers : 0;

    /// <summary>The end of the shortest reach that goes past a time.</summary>
    public Instant ReachPast(Instant time) => Today + Reach(time) * Instant.SecondsPerDay;

    /// <summary>A future, as far as <see cref="ReachPast"/> of a time or the last horizon.</summary>
    public SpaceWeather Member(int member, Instant until) => basis.Scenario.IsUncertain
        ? members.GetOrAdd((Reach(until), member), key => new(() => Draw(key.Member, End(key.Reach)))).Value
        : Central.Weather;

    /// <summary>The doses of the futures, as far as <see cref="ReachPast"/> of a time or the last horizon.</summary>
    public DoseTable Table(Instant until, bool corrected) => tables.GetOrAdd((Reach(until), corrected), key => new(() =>
    {
        DateTime end = End(key.Reach);
        IEnumerable<SpaceWeather> futures = basis.Scenario.IsUncertain
            ? Enumerable.Range(0, TableMembers).Select(member => Draw(member, end))
            : [];
        return new DoseTable(
            Today, Instant.FromUtc(first), Instant.FromUtc(end),
            Forces(Central.Weather, key.Corrected), futures.Select(weather => Forces(weather, key.Corrected)));
    })).Value;

    private Instant Today => Instant.FromUtc(asOf.Date);

    private static DateTime Earlier(DateTime one, DateTime other) => one < other ? one : other;

    private static DateTime Later(DateTime one, DateTime other) => one > other ? one : other;

    private static DateOnly Before(DateTime time) => DateOnly.FromDateTime(time).AddDays(-MarginDays);

    /// <summary>Late enough to fill the table's last interval.</summary>
    private static DateOnly After(DateTime time, DateTime asOf) =>
        DateOnly.FromDateTime(time).AddDays(5 + DoseTable.IntervalAt((time - asOf).TotalDays));

    private static SpaceWeather? Observed(ForecastBasis basis, DateTime asOf, DateTime first)
    {
        if (basis.Scenario is BestKnownScenario || basis.Data.KnownAt(asOf).Observed.LastFluxDay is null)
        {
            return null;
        }

        DateOnly from = Before(Earlier(first, asOf) - BallisticEstimator.History);
        return new BestKnownScenario(Hindsight: false).Build(basis.Data, asOf, from, After(asOf, asOf)).Weather;
    }

    private int Reach(Instant time)
    {
        int days = ShortestReachDays;
        while (Today + days * Instant.SecondsPerDay <= time)
        {
            days *= 3;
        }

        return days;
    }

    private DateTime End(int reach) => reach < (last - asOf.Date).TotalDays ? asOf.Date.AddDays(reach) : Later(last, asOf);

    private SpaceWeather Draw(int member, DateTime end)
    {
        DateTime start = Earlier(first, asOf);
        DateOnly from = Before(start).AddDays(-DoseTable.IntervalAt((asOf - start).TotalDays));
        return basis.Scenario.Member(basis.Data, asOf, from, After(end, asOf), basis.Seed, member).Weather;
    }
}
