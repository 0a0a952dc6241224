namespace Apsis.Dynamics.Theories.Brouwer;

/// <summary>
/// Brouwer's doubly averaged elements: both the short-period and the long-period motion are taken out, so they only drift. In low orbit
/// their eccentricity vector is about 0.001 from that of <see cref="Orbits.MeanElements"/>. In GCRF, in metres and radians.
/// </summary>
/// <param name="SemiMajorAxis">In metres.</param>
/// <param name="Eccentricity">From 0 to below 1.</param>
/// <param name="Inclination">From 0 to π.</param>
/// <param name="Node">Right ascension of the ascending node.</param>
/// <param name="PerigeeArgument">The angle from the node to perigee.</param>
/// <param name="MeanAnomaly">The mean angle from perigee to the satellite.</param>
public readonly record struct BrouwerElements(
    double SemiMajorAxis, double Eccentricity, double Inclination, double Node, double PerigeeArgument, double MeanAnomaly);
