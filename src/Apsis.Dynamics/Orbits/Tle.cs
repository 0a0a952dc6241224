using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Orbits;

/// <summary>
/// An element set as published in a TLE or an OMM. Its elements mean something only to SGP4: they are in TEME, the mean motion is
/// Kozai's, and the eccentricity lacks J3's share. Angles are in radians.
/// </summary>
/// <param name="Epoch">When the elements hold.</param>
/// <param name="MeanMotion">In radians a second.</param>
/// <param name="Eccentricity">From 0 to below 1.</param>
/// <param name="Inclination">From 0 to π.</param>
/// <param name="Node">Right ascension of the ascending node.</param>
/// <param name="PerigeeArgument">The angle from the node to perigee.</param>
/// <param name="MeanAnomaly">The mean angle from perigee to the satellite.</param>
/// <param name="BStar">SGP4's drag term, per Earth radius. It is not a ballistic coefficient.</param>
public sealed record Tle(
    Instant Epoch, double MeanMotion, double Eccentricity, double Inclination, double Node, double PerigeeArgument, double MeanAnomaly,
    double BStar);
