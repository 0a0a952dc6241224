using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Frames;

/// <summary>The fundamental arguments of lunar and solar theory, in radians (IERS Conventions 2010, eq. 5.43).</summary>
internal readonly struct DelaunayArguments(Instant time)
{
    public double MoonAnomaly { get; } = Polynomial(time, 485868.249036, 1717915923.2178, 31.8792, 0.051635);

    public double SunAnomaly { get; } = Polynomial(time, 1287104.793048, 129596581.0481, -0.5532, 0.000136);

    public double MoonLatitudeArgument { get; } = Polynomial(time, 335779.526232, 1739527262.8478, -12.7512, -0.001037);

    public double Elongation { get; } = Polynomial(time, 1072260.703692, 1602961601.2090, -6.3706, 0.006593);

    public double Node { get; } = Polynomial(time, 450160.398036, -6962890.5431, 7.4722, 0.007702);

    public double MoonLongitude => MoonLatitudeArgument + Node;

    public double SunLongitude => MoonLongitude - Elongation;

    public double Combine(int l, int lSun, int f, int d) =>
        l * MoonAnomaly + lSun * SunAnomaly + f * MoonLatitudeArgument + d * Elongation;

    private static double Polynomial(Instant time, double c0, double c1, double c2, double c3)
    {
        double t = time.Centuries;
        return Angle.Signed((c0 + t * (c1 + t * (c2 + t * c3))) * Angle.Arcsecond);
    }
}
