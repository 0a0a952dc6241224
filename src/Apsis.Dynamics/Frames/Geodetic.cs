using Apsis.Dynamics.Bodies;

namespace Apsis.Dynamics.Frames;

/// <summary>A place relative to the WGS 84 ellipsoid.</summary>
/// <param name="Latitude">Geodetic latitude in radians.</param>
/// <param name="Longitude">East longitude in radians.</param>
/// <param name="Height">Metres above the ellipsoid.</param>
public readonly record struct Geodetic(double Latitude, double Longitude, double Height)
{
    private const double EccentricitySquared = Earth.Flattening * (2 - Earth.Flattening);

    /// <summary>The place at an Earth-fixed position in metres; exact on the poles, and good to a micrometre outside the Earth.</summary>
    public static Geodetic FromEarthFixed(Vector3d position)
    {
        double fromAxis = Math.Sqrt(position.X * position.X + position.Y * position.Y);
        (double sin, double cos) = Normal(fromAxis, position.Z);
        return new(Math.Atan2(sin, cos), Math.Atan2(position.Y, position.X), HeightAlong(fromAxis, position.Z, sin, cos));
    }

    /// <summary>The Earth-fixed position in metres.</summary>
    public Vector3d ToEarthFixed()
    {
        (double sin, double cos) = Math.SinCos(Latitude);
        double normal = Earth.Radius / Math.Sqrt(1 - EccentricitySquared * sin * sin);
        double fromAxis = (normal + Height) * cos;
        return new(fromAxis * Math.Cos(Longitude), fromAxis * Math.Sin(Longitude), (normal * (1 - EccentricitySquared) + Height) * sin);
    }

    /// <summary>Geodetic height of a position in any frame in which the Earth's axis is <paramref name="pole"/>.</summary>
    internal static double HeightOf(Vector3d position, Vector3d pole)
    {
        double z = position.Dot(pole), fromAxis = position.Cross(pole).Length;
        (double sin, double cos) = Normal(fromAxis, z);
        return HeightAlong(fromAxis, z, sin, cos);
    }

    /// <summary>How fast the geodetic height of a moving point grows, in such a frame.</summary>
    internal static double ClimbRate(Vector3d position, Vector3d velocity, Vector3d pole)
    {
        double z = position.Dot(pole), fromAxis = position.Cross(pole).Length;
        (double sin, double cos) = Normal(fromAxis, z);
        return sin * velocity.Dot(pole) + (fromAxis > 0 ? cos * velocity.Dot(position - z * pole) / fromAxis : 0);
    }

    private static double HeightAlong(double fromAxis, double z, double sin, double cos) =>
        fromAxis * cos + z * sin - Earth.Radius * Math.Sqrt(1 - EccentricitySquared * sin * sin);

    /// <summary>Sine and cosine of the geodetic latitude, by two rounds of Bowring's 1976 iteration on the reduced latitude.</summary>
    private static (double Sin, double Cos) Normal(double fromAxis, double z)
    {
        const double Ratio = 1 - Earth.Flattening;
        double up = z, across = Ratio * Ratio * fromAxis;
        for (int round = 0; round < 2; round++)
        {
            double scale = 1 / Math.Sqrt(Ratio * Ratio * up * up + across * across);
            double sin = Ratio * up * scale, cos = across * scale;
            up = z + EccentricitySquared / Ratio * Earth.Radius * sin * sin * sin;
            across = fromAxis - EccentricitySquared * Earth.Radius * cos * cos * cos;
        }

        double length = Math.Sqrt(up * up + across * across);
        return (up / length, across / length);
    }
}
