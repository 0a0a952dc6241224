using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Bodies;

/// <summary>
/// The Moon, from the leading terms of ELP-2000/82 (Chapront-Touzé and Chapront; Meeus 1998, chapter 47): good to 20″ and 15 km.
/// </summary>
public static class Moon
{
    /// <summary>The gravitational parameter in m³/s² (DE405).</summary>
    public const double Gm = 4.902800582147764e12;

    internal const double MeanDistance = 385000560;
    internal const double MeanMotion = Math.Tau / (27.321662 * Instant.SecondsPerDay);

    // Multiples of D, l′, l and F; the sine's amplitude in longitude in millionths of a degree; the cosine's in distance in metres.
    private static readonly (int D, int LSun, int L, int F, double Longitude, double Distance)[] InPlane =
    [
        (0, 0, 1, 0, 6288774, -20905355), (2, 0, -1, 0, 1274027, -3699111), (2, 0, 0, 0, 658314, -2955968),
        (0, 0, 2, 0, 213618, -569925), (0, 1, 0, 0, -185116, 48888), (0, 0, 0, 2, -114332, -3149),
        (2, 0, -2, 0, 58793, 246158), (2, -1, -1, 0, 57066, -152138), (2, 0, 1, 0, 53322, -170733),
        (2, -1, 0, 0, 45758, -204586), (0, 1, -1, 0, -40923, -129620), (1, 0, 0, 0, -34720, 108743),
        (0, 1, 1, 0, -30383, 104755), (2, 0, 0, -2, 15327, 10321), (0, 0, 1, 2, -12528, 0),
        (0, 0, 1, -2, 10980, 79661), (4, 0, -1, 0, 10675, -34782), (0, 0, 3, 0, 10034, -23210),
        (4, 0, -2, 0, 8548, -21636), (2, 1, -1, 0, -7888, 24208), (2, 1, 0, 0, -6766, 30824),
        (1, 0, -1, 0, -5163, -8379), (1, 1, 0, 0, 4987, -16675), (2, -1, 1, 0, 4036, -12831),
        (2, 0, 2, 0, 3994, -10445), (4, 0, 0, 0, 3861, -11650), (2, 0, -3, 0, 3665, 14403),
        (0, 1, -2, 0, -2689, -7003), (2, 0, -1, 2, -2602, 0), (2, -1, -2, 0, 2390, 10056),
        (1, 0, 1, 0, -2348, 6322), (2, -2, 0, 0, 2236, -9884), (0, 1, 2, 0, -2120, 5751),
        (0, 2, 0, 0, -2069, 0), (2, -2, -1, 0, 2048, -4950), (2, 0, 1, -2, -1773, 4130),
        (2, 0, 0, 2, -1595, 0), (4, -1, -1, 0, 1215, -3958), (0, 0, 2, 2, -1110, 0),
        (3, 0, -1, 0, -892, 3258), (2, 1, 1, 0, -810, 2616), (2, 0, -1, -2, 0, 8752),
        (4, -1, -2, 0, 759, -1897), (0, 2, -1, 0, -713, -2117), (2, 2, -1, 0, -700, 2354),
        (2, 1, -2, 0, 691, 0), (2, -1, 0, -2, 596, 0), (4, 0, 1, 0, 549, -1423),
        (0, 0, 4, 0, 537, -1117), (4, -1, 0, 0, 520, -1571), (1, 0, -2, 0, -487, -1739),
        (2, 1, 0, -2, -399, 0), (0, 0, 2, -2, -381, -4421), (1, 1, 1, 0, 351, 0),
        (3, 0, -2, 0, -340, 0), (4, 0, -3, 0, 330, 0), (2, -1, 2, 0, 327, 0),
        (0, 2, 1, 0, -323, 1165), (1, 1, -1, 0, 299, 0), (2, 0, 3, 0, 294, 0),
    ];

    // The same multiples, and the sine's amplitude in latitude in millionths of a degree.
    private static readonly (int D, int LSun, int L, int F, double Latitude)[] OutOfPlane =
    [
        (0, 0, 0, 1, 5128122), (0, 0, 1, 1, 280602), (0, 0, 1, -1, 277693), (2, 0, 0, -1, 173237),
        (2, 0, -1, 1, 55413), (2, 0, -1, -1, 46271), (2, 0, 0, 1, 32573), (0, 0, 2, 1, 17198),
        (2, 0, 1, -1, 9266), (0, 0, 2, -1, 8822), (2, -1, 0, -1, 8216), (2, 0, -2, -1, 4324),
        (2, 0, 1, 1, 4200), (2, 1, 0, -1, -3359), (2, -1, -1, 1, 2463), (2, -1, 0, 1, 2211),
        (2, -1, -1, -1, 2065), (0, 1, -1, -1, -1870), (4, 0, -1, -1, 1828), (0, 1, 0, 1, -1794),
        (0, 0, 0, 3, -1749), (0, 1, -1, 1, -1565), (1, 0, 0, 1, -1491), (0, 1, 1, 1, -1475),
        (0, 1, 1, -1, -1410), (0, 1, 0, -1, -1344), (1, 0, 0, -1, -1335), (0, 0, 3, 1, 1107),
        (4, 0, 0, -1, 1021), (4, 0, -1, 1, 833), (0, 0, 1, -3, 777), (4, 0, -2, 1, 671),
        (2, 0, 0, -3, 607), (2, 0, 2, -1, 596), (2, -1, 1, -1, 491), (2, 0, -2, 1, -451),
        (0, 0, 3, -1, 439), (2, 0, 2, 1, 422), (2, 0, -3, -1, 421), (2, 1, -1, 1, -366),
        (2, 1, 0, 1, -351), (4, 0, 0, 1, 331), (2, -1, 1, 1, 315), (2, -2, 0, -1, 302),
        (0, 0, 1, 3, -283), (2, 1, 1, -1, -229), (1, 1, 0, -1, 223), (1, 1, 0, 1, 223),
        (0, 1, -2, -1, -220), (2, 1, -1, -1, -220), (1, 0, 1, 1, -185), (2, -1, -2, -1, 181),
        (0, 1, 2, 1, -177), (4, 0, -2, -1, 176), (4, -1, -1, -1, 166), (1, 0, 1, -1, -164),
        (4, 0, 1, -1, 132), (1, 0, -1, -1, -119), (4, -1, 0, -1, 115), (2, -2, 0, 1, 107),
    ];

    /// <summary>The geometric position from the Earth's centre, in GCRF, in metres.</summary>
    public static Vector3d Position(Instant time)
    {
        var arguments = new DelaunayArguments(time);

        // The actions of Venus and Jupiter, and of the Earth's flattening.
        double t = time.Centuries, mean = arguments.MoonLongitude;
        double venus = (119.75 + 131.849 * t) * Angle.Degree, jupiter = (53.09 + 479264.290 * t) * Angle.Degree;
        double longitude = 3958 * Math.Sin(venus) + 1962 * Math.Sin(arguments.Node) + 318 * Math.Sin(jupiter);
        double latitude = -2235 * Math.Sin(mean) + 382 * Math.Sin((313.45 + 481266.484 * t) * Angle.Degree)
            + 350 * Math.Sin(venus) * Math.Cos(arguments.MoonLatitudeArgument)
            + 127 * Math.Sin(mean - arguments.MoonAnomaly) - 115 * Math.Sin(mean + arguments.MoonAnomaly);

        // Terms in the Sun's anomaly fade with the eccentricity of the Earth's orbit.
        Vector3d ofDate = Sum(arguments, InPlane.Length, OutOfPlane.Length, longitude, latitude, -0.002516 * t);
        return Precession.ToEclipticOfDate(time).ApplyInverse(ofDate);
    }

    /// <summary>
    /// The position in the ecliptic of date from the ten largest terms: good to 0.4° and 0.3%, which long-term averages need.
    /// </summary>
    internal static Vector3d RoughlyInEcliptic(in DelaunayArguments arguments) => Sum(arguments, 6, 4, 0, 0, 0);

    private static Vector3d Sum(
        in DelaunayArguments arguments, int inPlaneTerms, int outOfPlaneTerms, double longitude, double latitude, double fading)
    {
        double distance = MeanDistance;
        foreach (var term in InPlane.AsSpan(0, inPlaneTerms))
        {
            (double sin, double cos) = Math.SinCos(arguments.Combine(term.L, term.LSun, term.F, term.D));
            double size = 1 + Math.Abs(term.LSun) * fading;
            longitude += size * term.Longitude * sin;
            distance += size * term.Distance * cos;
        }

        foreach (var term in OutOfPlane.AsSpan(0, outOfPlaneTerms))
        {
            double size = 1 + Math.Abs(term.LSun) * fading;
            latitude += size * term.Latitude * Math.Sin(arguments.Combine(term.L, term.LSun, term.F, term.D));
        }

        (double y, double x) = Math.SinCos(arguments.MoonLongitude + longitude * 1e-6 * Angle.Degree);
        (double z, double cosLatitude) = Math.SinCos(latitude * 1e-6 * Angle.Degree);
        return distance * new Vector3d(cosLatitude * x, cosLatitude * y, z);
    }
}
