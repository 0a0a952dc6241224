namespace Apsis.Analysis.Solar;

/// <summary>
/// The choices behind the solar futures. The benchmark suite "cycles" varies them on the sunspot record;
/// docs/methods/solar.md has its table, and says how the defaults were chosen.
/// </summary>
internal sealed record SolarModel
{
    public static SolarModel Default { get; } = new();

    public Fluctuations Flux { get; init; } = Fluctuations.OfFlux;

    /// <summary>The scatter of a quarter's mean about a cycle's curve and its drift, on <see cref="LogActivity"/>'s scale.</summary>
    public double QuarterNoise { get; init; } = 0.35;

    /// <summary>The weight of the regression of McNish and Lincoln in the trend, when it is new.</summary>
    public double RegressionShare { get; init; } = 0.5;

    /// <summary>The same for an issued forecast.</summary>
    public double IssuedShare { get; init; } = 0.25;

    /// <summary>The months in which those weights fall by a factor of e.</summary>
    public double GuideMonths { get; init; } = 24;

    /// <summary>The cycles to learn from, in place of those that had ended. A replay leaves out the ones that it is scored on.</summary>
    public IReadOnlyList<SolarCycle>? Cycles { get; init; }

    /// <summary>The cases to fit the precursor to, in place of those that were known.</summary>
    public IReadOnlyList<PrecursorCase>? Precursors { get; init; }
}
