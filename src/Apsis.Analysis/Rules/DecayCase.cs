using Apsis.Analysis.Solar;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Rules;

/// <summary>A burn to a mean perigee height in metres, or of so many m/s against the motion.</summary>
internal sealed record PlannedBurn(Instant Time, double? PerigeeHeight)
{
    public double? DeltaV { get; init; }

    /// <summary>Whether it is meant to raise the orbit. Otherwise an orbit that has sunk below the perigee is left alone.</summary>
    public bool Raises { get; init; }

    public MeanElements Apply(in MeanElements orbit) => PerigeeHeight is not { } height ? DisposalBurn.Slowed(orbit, DeltaV ?? 0)
        : Raises ? DisposalBurn.Raised(orbit, height)
        : DisposalBurn.Lowered(orbit, height);
}

/// <summary>What a satellite becomes when its sail opens or its attitude changes.</summary>
internal sealed record Deployment(Instant Time, Spacecraft Craft);

/// <summary>What sets one of a rule's equally likely cases apart.</summary>
/// <param name="Member">Which of the scenario's futures it meets, or null for the central one.</param>
/// <param name="DragError">A factor on the drag, for the errors of the coefficient and of the atmosphere.</param>
/// <param name="YearsLater">Whole years by which everything is put off, so that the Sun stands to the orbit as it did.</param>
internal readonly record struct Draw(int? Member, double DragError, int YearsLater)
{
    public static Draw Central => new(null, 1, 0);

    /// <summary>Whether it is one of many, and takes steps of twice the length. That moves a date by under 1%.</summary>
    public bool InLongSteps { get; init; }

    public double Delay => YearsLater * Instant.SecondsPerYear;
}

/// <summary>One way down.</summary>
/// <param name="Orbit">The orbit when it is left to itself.</param>
/// <param name="Start">When that is. No change comes before it.</param>
/// <param name="Craft">The satellite.</param>
/// <param name="Solar">The solar activity that it meets.</param>
internal sealed record DecayCase(MeanElements Orbit, Instant Start, Spacecraft Craft, SolarScenario Solar)
{
    public PlannedBurn? Burn { get; init; }

    public Deployment? Deployment { get; init; }

    /// <summary>When the last change is made, or null if there is none.</summary>
    public Instant? LastChange => Deployment is null || Burn?.Time > Deployment.Time ? Burn?.Time : Deployment.Time;

    /// <summary>The case with only the changes that come before a time.</summary>
    public DecayCase Before(Instant time) => LastChange >= time
        ? this with { Burn = Burn?.Time < time ? Burn : null, Deployment = Deployment?.Time < time ? Deployment : null }
        : this;
}
