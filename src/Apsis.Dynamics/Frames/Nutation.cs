using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Frames;

/// <summary>The 24 largest terms of the IAU 2000 nutation (IERS Conventions 2010, table 5.3), good to 0.01″.</summary>
internal static class Nutation
{
    // Multiples of l, l′, F, D and Ω; then in 0.1 µas the sine's amplitude in longitude and the cosine's in obliquity,
    // each with its rate per century.
    private static readonly (int L, int LSun, int F, int D, int Node, double Psi, double PsiRate, double Eps, double EpsRate)[] Terms =
    [
        (0, 0, 0, 0, 1, -172064161, -174666, 92052331, 9086),
        (0, 0, 2, -2, 2, -13170906, -1675, 5730336, -3015),
        (0, 0, 2, 0, 2, -2276413, -234, 978459, -485),
        (0, 0, 0, 0, 2, 2074554, 207, -897492, 470),
        (0, 1, 0, 0, 0, 1475877, -3633, 73871, -184),
        (0, 1, 2, -2, 2, -516821, 1226, 224386, -677),
        (1, 0, 0, 0, 0, 711159, 73, -6750, 0),
        (0, 0, 2, 0, 1, -387298, -367, 200728, 18),
        (1, 0, 2, 0, 2, -301461, -36, 129025, -63),
        (0, -1, 2, -2, 2, 215829, -494, -95929, 299),
        (0, 0, 2, -2, 1, 128227, 137, -68982, -9),
        (-1, 0, 2, 0, 2, 123457, 11, -53311, 32),
        (-1, 0, 0, 2, 0, 156994, 10, -1235, 0),
        (1, 0, 0, 0, 1, 63110, 63, -33228, 0),
        (-1, 0, 0, 0, 1, -57976, -63, 31429, 0),
        (-1, 0, 2, 2, 2, -59641, -11, 25543, -11),
        (1, 0, 2, 0, 1, -51613, -42, 26366, 0),
        (-2, 0, 2, 0, 1, 45893, 50, -24236, -10),
        (0, 0, 0, 2, 0, 63384, 11, -1220, 0),
        (0, 0, 2, 2, 2, -38571, -1, 16452, -11),
        (0, -2, 2, -2, 2, 32481, 0, -13870, 0),
        (-2, 0, 0, 2, 0, -47722, 0, 477, 0),
        (2, 0, 2, 0, 2, -31046, -1, 13238, -11),
        (1, 0, 2, -2, 2, 28593, 0, -12338, 10),
    ];

    /// <summary>Nutation in longitude and in obliquity, in radians.</summary>
    public static (double Longitude, double Obliquity) At(Instant time)
    {
        var arguments = new DelaunayArguments(time);
        double t = time.Centuries, longitude = 0, obliquity = 0;
        foreach (var term in Terms)
        {
            (double sin, double cos) = Math.SinCos(arguments.Combine(term.L, term.LSun, term.F, term.D) + term.Node * arguments.Node);
            longitude += (term.Psi + term.PsiRate * t) * sin;
            obliquity += (term.Eps + term.EpsRate * t) * cos;
        }

        return (longitude * 1e-7 * Angle.Arcsecond, obliquity * 1e-7 * Angle.Arcsecond);
    }
}
