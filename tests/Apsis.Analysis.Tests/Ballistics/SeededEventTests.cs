using System.Globalization;
using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Lifetime;
using Apsis.Dynamics.Time;
using Xunit.Abstractions;

namespace Apsis.Analysis.Tests.Ballistics;

/// <summary>
/// Puts a burn, a wrong element set, a sail or low thrust into the real histories of satellites that only coasted, each cut at a seeded
/// day. What was put in is the expected value. Most of these histories have one set a week.
/// </summary>
public sealed class SeededEventTests(ITestOutputHelper output)
{
    /// <summary>A real history has storms and gaps, so a few may go wrong.</summary>
    private const double LeastShare = 0.9;

    private static readonly Lazy<(RealHistory History, StartingState Plain)[]> Coasting = new(() => [.. ReadCoasting()]);

    [ReferenceTheory]
    [InlineData(-20e3, 2)]
    [InlineData(-5e3, 3)]
    [InlineData(-1.5e3, 1)]
    [InlineData(1.5e3, 3)]
    [InlineData(5e3, 8)]
    public void After_a_burn_the_forecast_starts_from_the_new_orbit_with_the_old_drag(double metres, int sets) => AssertMost(
        history => history.WithBurn(metres, sets),
        (plain, start) => start.Epoch == plain.Epoch && HasDrag(start, 1, plain, within: 1.25));

    [ReferenceTheory]
    [InlineData(-20e3, "Lowering")]
    [InlineData(10e3, "Holding")]
    public void A_large_burn_is_listed_and_flagged(double metres, string control) => AssertMost(
        history => history.WithBurn(metres, 3),
        (_, start) => start.Ballistic.Control.ToString() == control
            && start.Ballistic.Manoeuvres is [var burn] && Math.Abs(burn.HeightChange / metres - 1) < 0.1);

    [ReferenceTheory]
    [InlineData(-100e3, 1)]
    [InlineData(-10e3, 1)]
    [InlineData(10e3, 1)]
    [InlineData(-10e3, 2)]
    [InlineData(10e3, 6)]
    public void A_wrong_set_is_named_and_changes_nothing(double metres, int fromEnd) => AssertMost(
        history => history.WithSet(^fromEnd, set => RealHistory.Raised(set, metres)),
        (plain, start) => start.SetsAside is [var aside] && aside.Epoch == plain.Satellite.Orbits[^fromEnd].Epoch
            && aside.Status == (fromEnd == 1 ? SetAsideStatus.Waiting : SetAsideStatus.Wrong)
            && start.Manoeuvring == false && HasDrag(start, 1, plain, within: 1.15));

    [ReferenceTheory]
    [InlineData(3, 4)]
    [InlineData(10, 3)]
    [InlineData(10, 6)]
    [InlineData(40, 3)]
    public void A_sail_is_followed_within_a_few_sets(double factor, int sets) => AssertMost(
        history => history.WithSail(factor, sets),
        (plain, start) => start.Epoch == plain.Epoch && start.Manoeuvring == false && HasDrag(start, factor, plain, within: 1.6));

    [ReferenceFact]
    public void A_steady_descent_that_ignores_the_density_is_thrust() => AssertMost(
        history => history.WithDescent(600, 20),
        (plain, start) => start.Ballistic.Control == OrbitControl.Lowering && HasDrag(start, 1, plain, within: 1.6),
        minSpeedUp: 3);

    [ReferenceFact]
    public void The_date_survives_a_wrong_set_and_follows_a_sail()
    {
        RealHistory history = RealHistory.Read("decayed/32788").Before(new(2024, 6, 1));
        static double Days(RealHistory history) =>
            (Lifetimes.From(history.Start(), new() { HorizonYears = 5 }).Reentry!.Value - history.Newest.Epoch) / Instant.SecondsPerDay;
        Near.Relative(Days(history), Days(history.WithSet(^1, set => RealHistory.Raised(set, -200e3))), 0.05);

        // Ten times the drag leaves a tenth of the life, less the three weeks that it has already acted for.
        Assert.InRange(Days(history.WithSail(10, 3)) + 21, Days(history) / 15, Days(history) / 6);
    }

    private static bool HasDrag(StartingState start, double factor, StartingState plain, double within) =>
        Math.Abs(Math.Log(start.Craft.DragAreaOverMass / (factor * plain.Craft.DragAreaOverMass))) < Math.Log(within);

    private static IEnumerable<(RealHistory, StartingState)> ReadCoasting()
    {
        var random = new Random(1);
        foreach (string[] truth in File.ReadLines(ReferenceData.PathOf("orbits/decayed/truth.csv")).Select(line => line.Split(',')))
        {
            if (truth is [var id, _, "PAYLOAD", var fall, _, _, _, _, "clean", ..])
            {
                DateTime cut = DateTime.Parse(fall, CultureInfo.InvariantCulture).AddDays(-random.Next(200, 500));
                RealHistory history = RealHistory.Read($"decayed/{id}").Before(cut);
                if (history.Sets.Length >= 40 && history.Newest.Eccentricity < 0.02
                    && history.Newest.Epoch - history.Sets[^12].Epoch < 90 * Instant.SecondsPerDay)
                {
                    yield return (history, history.Start());
                }
            }
        }
    }

    /// <summary>A history is left out if the event takes it down by more than the seeding's exponential atmosphere can follow.</summary>
    private void AssertMost(Func<RealHistory, RealHistory> seed, Func<StartingState, StartingState, bool> isRight, double minSpeedUp = 0)
    {
        const double MaxExtraLoss = 110e3;
        static double Loss(RealHistory history) => RealHistory.SizeOf(history.Sets[^21]) - RealHistory.SizeOf(history.Newest);
        bool[] results =
        [
            .. from plain in Coasting.Value
               let seeded = seed(plain.History)
               where Loss(seeded) - Loss(plain.History) < MaxExtraLoss
                   && (minSpeedUp == 0 || Loss(seeded) > minSpeedUp * Loss(plain.History))
               select isRight(plain.Plain, seeded.Start()),
        ];
        int right = results.Count(result => result);
        output.WriteLine($"{right} of {results.Length} are right.");
        Assert.True(results.Length >= 20 && right >= LeastShare * results.Length, $"Only {right} of {results.Length} are right.");
    }
}
