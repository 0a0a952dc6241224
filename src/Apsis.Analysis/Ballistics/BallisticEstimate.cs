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

    /// <summary>Nothing is known; a typical value.</summary>
    Default,
}

/// <summary>The surface properties that a forecast uses, and what had to be assumed for them.</summary>
internal sealed record BallisticEstimate(Spacecraft Craft, BallisticSource Source, string? Note)
{
    /// <summary>The standard deviation of the coefficient's logarithm. A given coefficient is taken as exact.</summary>
    public double Uncertainty { get; init; }

    /// <summary>Whether the satellite is changing or holding its orbit under thrust; null where there is nothing to tell by.</summary>
    public bool? Manoeuvring { get; init; }

    /// <summary>The arcs of its history that were looked at, newest first.</summary>
    public IReadOnlyList<DecayArc> Arcs { get; init; } = [];
}
