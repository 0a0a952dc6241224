using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Orbits;

namespace Apsis.Dynamics.Theories.ElementSets;

/// <summary>
/// The Sun's or the Moon's share of SGP4's deep-space terms (Hujsak 1979). Each element is driven by a quadratic form in the body's
/// direction: the form's trace over the body's orbital plane gives the secular rate, and the rest a wave at twice the body's anomaly.
/// In a change, <c>Perigee</c> holds δω + cos i·δΩ and <c>Node</c> holds sin i·δΩ.
/// </summary>
internal sealed class DistantBody
{
    private const double SinObliquity = 0.39785416;
    private const double CosObliquity = 0.91744867;

    private readonly double motion;
    private readonly double eccentricity;
    private readonly double initialAnomaly;
    private readonly Sgp4Elements cosineWave;
    private readonly Sgp4Elements sineWave;
    private readonly Sgp4Elements ellipticWave;

    private DistantBody(
        in Sgp4Elements orbit, Vector3d perigee, Vector3d ahead, double strength, double motion, double eccentricity, double anomaly)
    {
        this.motion = motion;
        this.eccentricity = eccentricity;
        initialAnomaly = anomaly;
        Rotation axes = Kepler.Axes(orbit.I, orbit.Node, orbit.Perigee);
        Vector3d p = axes.Apply(perigee), q = axes.Apply(ahead);
        double e = orbit.E, e2 = e * e, beta = Math.Sqrt(1 - e2), k = strength / orbit.N;
        (double sin, double cos) = Math.SinCos(orbit.Perigee);

        Sgp4Elements Form(Vector3d u, Vector3d v)
        {
            double apsidal = 12 * u.X * v.X - 3 * u.Y * v.Y, along = (3 + 12 * e2) * u.X * v.Z, across = 3 * (1 - e2) * u.Y * v.Z;
            return new(
                0,
                -15 * e * k * beta * u.X * v.Y,
                k / beta * (along * cos - across * sin),
                k / beta * (along * sin + across * cos),
                k * beta * apsidal,
                -k * (6 * (u.X * v.X + u.Y * v.Y) + (1 + e2) * apsidal));
        }

        var isotropic = new Sgp4Elements(0, 0, 0, 0, -6 * k * beta, k * (14 + 6 * e2));
        Rates = default(Sgp4Elements).Plus(Form(p, p).Plus(Form(q, q)).Plus(isotropic), motion);
        cosineWave = Form(p, q).Plus(Form(q, p));
        sineWave = Form(q, q).Plus(Form(p, p), -1);
        ellipticWave = default(Sgp4Elements).Plus(isotropic, 3 * eccentricity);
    }

    /// <summary>The secular rates, per minute.</summary>
    public Sgp4Elements Rates { get; }

    /// <summary>The Sun, at days since 1900 January 0.5.</summary>
    public static DistantBody Sun(in Sgp4Elements orbit, double day)
    {
        const double Cos = 0.1945905, Sin = -0.98088458;
        return new(
            orbit, new(Cos, Sin * CosObliquity, Sin * SinObliquity), new(-Sin, Cos * CosObliquity, Cos * SinObliquity),
            2.9864797e-6, 1.19459e-5, 0.01675, 6.2565837 + 0.017201977 * day);
    }

    /// <summary>The Moon, whose orbit is turned from the ecliptic to the equator.</summary>
    public static DistantBody Moon(in Sgp4Elements orbit, double day)
    {
        double eclipticNode = 4.5236020 - 9.2422029e-4 * day, perigeeLongitude = 5.8351514 + 0.0019443680 * day;
        (double sin, double cos) = Math.SinCos(eclipticNode);
        double inclination = Math.Acos(0.91375164 - 0.03568096 * cos), node = Math.Asin(0.089683511 * sin / Math.Sin(inclination));
        double nodeToNode = Math.Atan2(
            SinObliquity * sin / Math.Sin(inclination), Math.Cos(node) * cos + CosObliquity * Math.Sin(node) * sin);
        Rotation axes = Kepler.Axes(inclination, node, perigeeLongitude - eclipticNode + nodeToNode);
        return new(orbit, axes.X, axes.Y, 4.7968065e-7, 1.5835218e-4, 0.0549, 4.7199672 + 0.22997150 * day - perigeeLongitude);
    }

    public Sgp4Elements Periodic(double minutes)
    {
        double mean = initialAnomaly + motion * minutes, anomaly = mean + 2 * eccentricity * Math.Sin(mean);
        return default(Sgp4Elements)
            .Plus(cosineWave, -0.5 * Math.Cos(2 * anomaly))
            .Plus(sineWave, -0.5 * Math.Sin(2 * anomaly))
            .Plus(ellipticWave, Math.Sin(anomaly));
    }
}
