using Apsis.Dynamics.Bodies;

namespace Apsis.Dynamics.Orbits;

/// <summary>
/// Elements with the variation within a revolution taken out, as Brouwer defines it, and the long-period motion left in.
/// In GCRF, in metres and radians.
/// </summary>
/// <param name="SemiMajorAxis">In metres.</param>
/// <param name="Eccentricity">From 0 to below 1.</param>
/// <param name="Inclination">From 0 to π.</param>
/// <param name="Node">Right ascension of the ascending node.</param>
/// <param name="PerigeeArgument">The angle from the node to perigee.</param>
/// <param name="MeanAnomaly">The mean angle from perigee to the satellite.</param>
public readonly record struct MeanElements(
    double SemiMajorAxis, double Eccentricity, double Inclination, double Node, double PerigeeArgument, double MeanAnomaly)
{
    /// <summary>Metres from the equatorial radius to perigee.</summary>
    public double PerigeeHeight => SemiMajorAxis * (1 - Eccentricity) - Earth.Radius;

    /// <summary>Metres from the equatorial radius to apogee.</summary>
    public double ApogeeHeight => SemiMajorAxis * (1 + Eccentricity) - Earth.Radius;
}
