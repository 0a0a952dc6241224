using Apsis.Analysis.Solar;
using Apsis.Dynamics.Atmosphere;

namespace Apsis.Analysis.Air;

internal static class ThreeHourlyKnowledge
{
    /// <summary>
    /// What a scenario may see of the three-hourly record: with hindsight all of it, and otherwise the days that had ended.
    /// </summary>
    public static ThreeHourlyAp Known(this SolarScenario scenario, ThreeHourlyAp record, DateTime asOf) =>
        scenario.UsesHindsight ? record : record.Before(DateOnly.FromDateTime(asOf));
}
