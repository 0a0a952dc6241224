using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;

namespace Apsis.Analysis;

internal static class DecayScale
{
    /// <summary>
    /// The loss of semi-major axis, in metres, over which an orbit's decay speeds up by a factor of e: it must round off, and then fall
    /// through a scale height. Losing that much takes most of its remaining life.
    /// </summary>
    public static double Of(in MeanElements orbit) => RealPath.ScaleHeight(orbit.PerigeeHeight) + orbit.SemiMajorAxis * orbit.Eccentricity;
}
