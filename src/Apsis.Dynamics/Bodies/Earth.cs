namespace Apsis.Dynamics.Bodies;

/// <summary>The Earth's size and spin (WGS 84), in SI units. A gravity field carries its own GM and radius.</summary>
public static class Earth
{
    /// <summary>The equatorial radius, from which perigee and apogee heights count.</summary>
    public const double Radius = 6378137;

    /// <summary>The flattening of the ellipsoid.</summary>
    public const double Flattening = 1 / 298.257223563;

    /// <summary>The rate of rotation relative to the stars.</summary>
    public const double RotationRate = 7.292115146706979e-5;

    /// <summary>The gravitational parameter of EGM96 and EGM2008.</summary>
    public const double Gm = 3.986004415e14;
}
