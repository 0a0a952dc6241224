using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;

namespace Apsis.Dynamics.Theories.Numerical;

/// <summary>Smooth functions of position that are negative within the Earth's shadow and change sign at its edges.</summary>
internal static class ShadowEdges
{
    /// <summary>The function for the umbra, or for the penumbra and umbra together. A cylinder's two edges are one.</summary>
    public static double Light(Vector3d position, Vector3d sun, Shadow shadow, bool umbra)
    {
        Vector3d toSun = shadow == Shadow.Conical ? sun - position : sun;
        double sinEarth = Math.Min(1, Earth.Radius / position.Length), sinSun = shadow == Shadow.Conical ? Sun.Radius / toSun.Length : 0;
        double cosines = Math.Sqrt((1 - sinEarth * sinEarth) * (1 - sinSun * sinSun));
        return cosines + (umbra ? 1 : -1) * sinEarth * sinSun + position.Unit.Dot(toSun.Unit);
    }
}
