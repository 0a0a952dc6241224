using Apsis.Dynamics.Forces;

namespace Apsis.Analysis.Ballistics;

/// <summary>Where a ballistic coefficient came from.</summary>
public enum BallisticSource
{
    /// <summary>The user gave Cd·A/m, or mass, area and Cd.</summary>
    Given,

    /// <summary>Fitted to the loss of height over a history of element sets.</summary>
    History,

    /// <summary>Matched to the decay rate that one element set implies.</summary>
    ElementSet,

    /// <summary>From the user's mass and area, with an assumed Cd.</summary>
    Properties,

    /// <summary>Too little is known; a typical value for its kind of object.</summary>
    Default,
}

/// <summary>The surface properties that a forecast uses, and what had to be assumed for them.</summary>
internal sealed record BallisticEstimate(Spacecraft Craft, BallisticSource Source, string? Note)
{
    /// <summary>The standard deviation of the coefficient's logarithm. A given coefficient is taken as exact.</summary>
    public double Uncertainty { get; init; }

    /// <summary>What thrust is doing; null where there is nothing to tell by.</summary>
    public OrbitControl? Control { get; init; }

    /// <summary>Whether the satellite is changing or holding its orbit under thrust; null where there is nothing to tell by.</summary>
    public bool? Manoeuvring => Control is { } control ? control != OrbitControl.Coasting : null;

    /// <summary>The loss of height in m/s of a powered descent that is still going on.</summary>
    public double? DescentRate { get; init; }

    /// <summary>Null if the coefficient can be relied on, within its uncertainty.</summary>
    public DragDoubt? Doubt { get; init; }

    /// <summary>The arcs of its history that were used or are recent, newest first.</summary>
    public IReadOnlyList<DecayArc> Arcs { get; init; } = [];

    /// <summary>The manoeuvres in its recent history, newest first.</summary>
    public IReadOnlyList<Manoeuvre> Manoeuvres { get; init; } = [];
}
