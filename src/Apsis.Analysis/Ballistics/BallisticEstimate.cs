using Apsis.Dynamics.Forces;

namespace Apsis.Analysis.Ballistics;

/// <summary>Where a ballistic coefficient came from.</summary>
internal enum BallisticSource
{
    /// <summary>The user gave Cd·A/m, or mass, area and Cd.</summary>
    Given,

    /// <summary>Matched to the decay rate that one element set implies.</summary>
    ElementSet,

    /// <summary>From the user's mass and area, with an assumed Cd.</summary>
    Properties,

    /// <summary>Nothing is known; a typical value.</summary>
    Default,
}

/// <summary>The surface properties that a forecast uses, and what had to be assumed for them.</summary>
internal sealed record BallisticEstimate(Spacecraft Craft, BallisticSource Source, string? Note);
