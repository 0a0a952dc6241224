using Apsis.Dynamics.Bodies;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>Where the averaged method needs its terms for high orbits, and where it ends.</summary>
internal static class HighOrbit
{
    /// <summary>The semi-major axis of a period of 225 minutes, where element sets too begin to allow for the Moon and resonance.</summary>
    public const double MinAxis = 12254e3;

    /// <summary>
    /// Beyond this apogee radius a revolution takes over a seventh of a month, and the orbit can resonate with the Moon's motion.
    /// </summary>
    public const double MaxAveragedApogee = 0.55 * Moon.MeanDistance;

    public static bool IsHigh(double semiMajorAxis) => semiMajorAxis >= MinAxis;
}
