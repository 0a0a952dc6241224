namespace Apsis.Analysis.Solar;

/// <summary>The scenarios that standards and agencies prescribe.</summary>
internal static class NamedScenarios
{
    public static IReadOnlyList<SolarScenario> All { get; } =
    [
        new MsafeScenario(5), new MsafeScenario(50), new MsafeScenario(95),

        // The long-term levels of ECSS-E-ST-10-04C.
        new ConstantScenario(65, 0) { Title = "ecss:low" },
        new ConstantScenario(140, 15) { Title = "ecss:moderate" },
        new ConstantScenario(250, 45) { Title = "ecss:high" },
        .. Enumerable.Range(BuiltInCycles.FirstNumber, BuiltInCycles.All.Count).Select(number => new RepeatedCycleScenario(number)),
        new CnesScenario(),
    ];
}
