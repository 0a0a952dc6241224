namespace Apsis.Dynamics.Forces;

/// <summary>What the surface forces need to know of a satellite.</summary>
/// <param name="DragAreaOverMass">The ballistic coefficient Cd·A/m, in m²/kg.</param>
/// <param name="RadiationAreaOverMass">Cr·A/m, in m²/kg.</param>
public sealed record Spacecraft(double DragAreaOverMass, double RadiationAreaOverMass);
