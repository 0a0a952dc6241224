namespace Apsis.Dynamics.Theories.ElementSets;

/// <summary>The constants that element sets are fitted with. SGP4 works in Earth radii and minutes.</summary>
internal static class Wgs72
{
    public const double Radius = 6378135;
    public const double Gm = 3.986008e14;
    public const double J2 = 0.001082616;
    public const double J3 = -0.00000253881;
    public const double J4 = -0.00000165597;

    /// <summary>The mean motion at one Earth radius, in radians a minute.</summary>
    public static double SurfaceMotion { get; } = 60 * Math.Sqrt(Gm / (Radius * Radius * Radius));

    public static double SemiMajorAxis(double meanMotion) => Math.Pow(SurfaceMotion / meanMotion, 2.0 / 3);

    public static double MeanMotion(double semiMajorAxis) => SurfaceMotion / Math.Pow(semiMajorAxis, 1.5);
}
