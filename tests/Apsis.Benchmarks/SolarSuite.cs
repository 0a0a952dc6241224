using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Rules;
using Apsis.Analysis.Satellites;
using Apsis.Analysis.Solar;
using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Benchmarks;

/// <summary>Solar futures, and the disposal rules that are judged on them, on one core and without a catalog.</summary>
internal sealed class SolarSuite : Suite
{
    private static readonly DateOnly Today = new(2026, 1, 1);
    private static readonly DateTime Now = Today.ToDateTime(TimeOnly.MinValue);

    public override string Name => "solar";

    public override IEnumerable<Figure> Run()
    {
        var (scenario, data) = (new BestKnownScenario(Hindsight: false), SolarData.None);
        double member = Timing.Median(() => scenario.Member(data, Now, Today, Today.AddYears(100), seed: 1, member: 0));
        yield return new("One solar future of 100 years", Figure.Time(member));
        foreach (int kilometres in new[] { 300, 500, 750 })
        {
            var orbit = new MeanElements(Earth.Radius + 1000 * kilometres, 0.001, 97.4 * Angle.Degree, 0, 0, 0);
            var body = new SatelliteProperties { Mass = 4, Area = 0.03 };
            var cubesat = new Satellite("cubesat", [Orbit.Of(orbit, Instant.FromUtc(Today))]) { Properties = body };
            var environment = new ForecastEnvironment(Now) { Solar = scenario, Indices = data };
            var checker = new RuleChecker(environment, new(), Now.Date, Now.Date);
            double seconds = Timing.Median(
                () => _ = DisposalRule.All.Take(4).Select(checker.Assess(environment.Start(cubesat), new()).Under).ToList());
            yield return new($"A cubesat at {kilometres} km against four rules, with remedies", Figure.Time(seconds));
        }
    }
}
