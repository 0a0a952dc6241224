namespace Apsis.Analysis.Frozen;

/// <summary>A tangential impulse.</summary>
/// <param name="DeltaV">In m/s; positive along the velocity.</param>
/// <param name="LatitudeArgument">Where to fire: the angle in radians from the ascending node.</param>
public readonly record struct Burn(double DeltaV, double LatitudeArgument);
