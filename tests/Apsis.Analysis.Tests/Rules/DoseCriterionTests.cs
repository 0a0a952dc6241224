using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Rules;
using Apsis.Analysis.Rules.Doses;
using Apsis.Analysis.Satellites;
using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;
using Xunit.Abstractions;

namespace Apsis.Analysis.Tests.Rules;

/// <summary>Cases that are carried by dose, against the same cases propagated in full.</summary>
public sealed class DoseCriterionTests(ITestOutputHelper output)
{
    private static readonly DateTime Today = new(2026, 8, 7, 0, 0, 0, DateTimeKind.Utc);
    private static readonly ForecastEnvironment Environment = new(Today);
    private static readonly RuleChecker Checker = new(Environment, new(), Today, Today);

    [Theory]
    [InlineData("fcc", 620, 620, 97.9, 3, true)]
    [InlineData("fcc", 560, 570, 51.6, 4, false)]
    [InlineData("esa", 600, 650, 70, 2, false)]
    [InlineData("fcc-smallsat", 1200, 1200, 87, 1, true)]
    [InlineData("iadc", 700, 720, 98.2, 5, false)]
    public void The_remedies_agree_with_full_propagation(
        string name, double perigee, double apogee, double inclination, double mission, bool held)
    {
        DisposalRule rule = DisposalRule.All.Single(rule => rule.Name == name);
        Assessment assessment = Checker.Assess(Start(Environment, perigee, apogee, inclination, mission, held), new());
        RuleResult result = assessment.Under(rule);
        (Criterion criterion, DecayCase decay) = assessment.Lifetime.Prepare(rule);
        Instant time = assessment.Disposal.NotBeforeRelease(criterion.Requirement.Clock);
        Draw[] draws = DoseDraws.Deal(rule.StartYears, criterion.Requirement.DragSpread);
        double InFull(DecayCase plan) =>
            (double)draws.Count(draw => assessment.Disposal.Simulator.Reentry(plan, draw, criterion.Requirement.Deadline) is not null)
            / draws.Length;
        DecayCase Burnt(double higher) => decay with { Burn = new(time, result.DisposalPerigeeHeight + higher) };

        // The share that is down by dose lies between the true shares of perigees 2 km to either side.
        (double byDose, double higher, double lower) = (criterion.Judge(Burnt(0)).Probability, InFull(Burnt(2e3)), InFull(Burnt(-2e3)));
        output.WriteLine($"{result.DisposalPerigeeHeight / 1000:F1} km: {byDose:F3} by dose, {higher:F3} to {lower:F3} in full");
        Assert.Equal(Verdict.LifetimeCriterionMet, criterion.Judge(Burnt(0)).Verdict);
        Assert.NotEqual(Verdict.LifetimeCriterionMet, criterion.Judge(Burnt(2e3)).Verdict);
        Assert.InRange(byDose, higher, lower);
    }

    [Fact]
    public void At_the_critical_inclination_the_window_is_that_of_samples()
    {
        // The odd zonals bring the perigee down in ten years, so the errors of drag count for far less than they do elsewhere.
        var orbit = new MeanElements(Earth.Radius + 620e3, 0, 63.4 * Angle.Degree, 0, 0, 0);
        StartingState start =
            Environment.Start(new("cubesat", [Orbit.Of(orbit, Instant.FromUtc(Today))]) { Properties = new() { Mass = 8, Area = 0.06 } });
        LifetimeForecast sampled = Lifetimes.From(start, new() { Samples = 100, HorizonYears = 25 });
        Window window = Checker.Assess(start, new()).Lifetime.Forecast();

        Near.Relative(sampled.ReentryP05!.Value - start.Epoch, window.P05, 0.1);
        Near.Relative(sampled.ReentryP95!.Value - start.Epoch, window.P95, 0.1);
    }

    [Fact]
    public void The_median_is_that_of_a_forecast()
    {
        StartingState start = Start(Environment, 520, 530, 97.5, mission: 0, held: false);
        double years = (Lifetimes.From(start).Reentry!.Value - start.Epoch) / Instant.SecondsPerYear;

        Near.Relative(years, Checker.Assess(start, new()).Under(DisposalRule.Fcc).LifetimeYears!.Value, 0.02);
    }

    [Fact]
    public void No_two_seeds_give_opposite_verdicts()
    {
        double[] heights = [.. Enumerable.Range(0, 26).Select(step => 400.0 + 4 * step)];
        Verdict[][] bySeed = [.. Enumerable.Range(1, 6).Select(seed =>
        {
            ForecastEnvironment environment = Environment with { Seed = seed };
            var checker = new RuleChecker(environment, new() { HorizonYears = 6 }, Today, Today);
            return heights.Select(height => checker.Assess(Start(environment, height, height, 97.3, 0, false), new())
                .Under(DisposalRule.Fcc, withRemedies: false).Verdict).ToArray();
        })];
        output.WriteLine(string.Join('\n', bySeed.Select(verdicts => string.Concat(verdicts.Select(verdict => (int)verdict)))));

        Assert.All(bySeed, verdicts =>
            Assert.Equal((Verdict.LifetimeCriterionMet, Verdict.LifetimeCriterionNotMet), (verdicts[0], verdicts[^1])));
        Assert.All(bySeed, verdicts => Assert.InRange(verdicts.Count(verdict => verdict == Verdict.TooCloseToCall), 1, 5));
        Assert.All(Enumerable.Range(0, heights.Length), index =>
            Assert.InRange(bySeed.Select(verdicts => verdicts[index]).Except([Verdict.TooCloseToCall]).Count(), 0, 1));
    }

    private static StartingState Start(
        ForecastEnvironment environment, double perigee, double apogee, double inclination, double mission, bool held)
    {
        double axis = Earth.Radius + 500 * (perigee + apogee);
        var orbit = new MeanElements(axis, 500 * (apogee - perigee) / axis, inclination * Angle.Degree, 1, 2, 0);
        var body = new SatelliteProperties { Mass = 4, Area = 0.03, MissionYears = mission, Manoeuvrable = held };
        return environment.Start(new("cubesat", [Orbit.Of(orbit, Instant.FromUtc(Today))]) { Properties = body });
    }
}
