using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Lifetime;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Rules;

/// <summary>Prepares the assessments of satellites in one environment, whose solar futures they share. One serves every thread.</summary>
internal sealed class RuleChecker
{
    /// <summary>A satellite that is disposed of later than this after the last epoch gets futures of its own.</summary>
    private const double SharedMissionYears = 15;

    private readonly LifetimeOptions options;
    private readonly SolarFutures shared;
    private readonly Instant sharedEnd;

    /// <summary>For the orbits whose epochs lie from <paramref name="firstEpoch"/> to <paramref name="lastEpoch"/>.</summary>
    /// <remarks><paramref name="isForMany"/> only saves work, where some of many cases will look far ahead.</remarks>
    public RuleChecker(
        ForecastEnvironment environment, LifetimeOptions options, DateTime firstEpoch, DateTime lastEpoch, bool isForMany = false)
    {
        this.options = options;
        sharedEnd = EndAfter(Instant.FromUtc(lastEpoch) + SharedMissionYears * Instant.SecondsPerYear);
        shared = Futures(environment, firstEpoch, sharedEnd, isForMany);
    }

    /// <exception cref="Dynamics.DynamicsException">The orbit has no mean elements, or the plan needs what is not stated.</exception>
    public Assessment Assess(StartingState start, DisposalPlan plan)
    {
        var mission = new Mission(start.Satellite.Latest, start.Satellite.Properties, start.Satellite.Launch, start.Manoeuvring ?? false);
        Instant[] dates = [start.Epoch, mission.End, plan.DeployDate is { } date ? Instant.FromUtc(date) : start.Epoch];
        Instant end = EndAfter(dates.Max());
        bool isShared = shared.Covers(start.Epoch) && end <= sharedEnd;
        SolarFutures futures = isShared ? shared : Futures(start.Environment, start.Epoch.ToUtc(), end, hasOneTable: false);
        double floor = GrazingEnd.Floor(start, options.ReentryHeight);
        Disposal From(StartingState state) => new(state, mission, plan, new(state, futures, floor, end));
        StartingState prescribed = start.UnderPrescribedSun();
        Disposal disposal = From(start);
        return new(disposal, prescribed == start ? disposal : From(prescribed), options.HorizonYears);
    }

    /// <summary>The assessment with the plan's burn, or with the cheapest if the plan asks for that.</summary>
    /// <exception cref="Dynamics.DynamicsException">The orbit cannot be propagated, or the plan needs what is not stated.</exception>
    public Assessment Assess(StartingState start, DisposalPlan plan, IEnumerable<DisposalRule> rules)
    {
        Assessment assessment = Assess(start, plan);
        return plan.CheapestBurn && assessment.CheapestPerigee(rules) is { } height
            ? Assess(start, plan with { PerigeeHeight = height })
            : assessment;
    }

    private static SolarFutures Futures(ForecastEnvironment environment, DateTime first, Instant end, bool hasOneTable) =>
        new(environment, first, (end + DisposalRule.Esa.StartYears * Instant.SecondsPerYear).ToUtc()) { HasOneTable = hasOneTable };

    private Instant EndAfter(Instant time) => time + Math.Max(options.HorizonYears, DisposalRule.ClearYears) * Instant.SecondsPerYear;
}
