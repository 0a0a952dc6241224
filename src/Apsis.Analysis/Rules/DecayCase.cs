using Apsis.Analysis.Solar;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Rules;

/// <summary>One case of a decay.</summary>
/// <param name="Orbit">The orbit when it is left to itself.</param>
/// <param name="Start">When that is.</param>
/// <param name="Craft">The satellite.</param>
/// <param name="Clock">The time from which the rule counts, which may be before or after the start.</param>
/// <param name="Solar">The solar activity that it meets.</param>
internal sealed record DecayCase(MeanElements Orbit, Instant Start, Spacecraft Craft, Instant Clock, SolarScenario Solar)
{
    /// <summary>Which of the scenario's futures it meets, or null for the central one.</summary>
    public int? Member { get; init; }

    /// <summary>A factor on the drag, for the errors of the coefficient and of the atmosphere.</summary>
    public double DragError { get; init; } = 1;

    /// <summary>The same case some whole years later, when the Sun stands to the orbit as it did.</summary>
    public DecayCase Later(int years) =>
        this with { Start = Start + years * Instant.SecondsPerYear, Clock = Clock + years * Instant.SecondsPerYear };
}
