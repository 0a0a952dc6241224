using Apsis.Dynamics.Gravity;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>The averaged effect of J2 to second order (Brouwer 1959), in closed form. Nothing here divides by 1 − 5cos²i.</summary>
internal sealed class Oblateness(GravityField field)
{
    /// <summary>J2·R²/2, Brouwer's k₂.</summary>
    public double K2 { get; } = 0.5 * field.J(2) * field.Radius * field.Radius;

    public SecularRates Secular(double a, double e, double cosInclination)
    {
        double n = Math.Sqrt(field.Gm / (a * a * a)), eta2 = 1 - e * e, eta = Math.Sqrt(eta2), c2 = cosInclination * cosInclination;
        double gamma = K2 / (a * a * eta2 * eta2), first = 1.5 * n * gamma, second = 3.0 / 32 * n * gamma * gamma;
        return new(
            cosInclination * (-2 * first + 4 * second * (-5 + 12 * eta + 9 * eta2 - c2 * (35 + 36 * eta + 5 * eta2))),
            first * (5 * c2 - 1)
                + second * (-35 + 24 * eta + 25 * eta2 + c2 * (90 - 192 * eta - 126 * eta2 + c2 * (385 + 360 * eta + 45 * eta2))),
            n + eta * (first * (3 * c2 - 1)
                + second * (-15 + 16 * eta + 25 * eta2 + c2 * (30 - 96 * eta - 90 * eta2 + c2 * (105 + 144 * eta + 25 * eta2)))));
    }

    /// <summary>The mean disturbing potential. <paramref name="pole"/> is in the ellipse's axes.</summary>
    public double Potential(in Ellipse ellipse, Vector3d pole)
    {
        double eta = ellipse.Eta, c2 = pole.Z * pole.Z, gamma = K2 / (ellipse.P * ellipse.P);
        double secular = 15.0 / 32 * (eta * eta * (1 - 3.6 * c2 + c2 * c2) - (1 - 2 * c2 - 7 * c2 * c2))
            + 0.375 * eta * (1 - 3 * c2) * (1 - 3 * c2);
        double longPeriod = LongPeriodScale(ellipse) * (1 - 15 * c2) * Shape(ellipse, pole);
        return ellipse.Gm / ellipse.A * eta * gamma * (0.5 * (3 * c2 - 1) + gamma * secular) + longPeriod;
    }

    /// <summary>The rates from J2²'s term in twice the argument of perigee, by Milankovitch's equations in e and j = η·ẑ.</summary>
    public OrbitRates LongPeriod(in Ellipse ellipse, Vector3d pole)
    {
        double e = ellipse.E, eta = ellipse.Eta, c = pole.Z;
        double scale = LongPeriodScale(ellipse), tilt = 1 - 15 * c * c, shape = Shape(ellipse, pole);
        double byCos = -scale * c * (30 * shape + 2 * tilt * e * e) / eta;
        var byJ = new Vector3d(byCos * pole.X, byCos * pole.Y, -7 * scale * tilt * shape / eta);
        Vector3d byE = scale * tilt * e * (2 * (1 - c * c) * Vector3d.UnitX - 4 * pole.X * pole);
        Vector3d j = eta * Vector3d.UnitZ, eccentricity = e * Vector3d.UnitX;
        Vector3d torque = j.Cross(byJ) + eccentricity.Cross(byE);
        Vector3d eRate = (j.Cross(byE) + eccentricity.Cross(byJ)) / (ellipse.Motion * ellipse.A * ellipse.A);
        return ellipse.Rates(0, eRate.X, eRate.Y, torque.X, torque.Y, -5 * scale * tilt * shape);
    }

    /// <summary>e²·sin²i·cos 2ω.</summary>
    private static double Shape(in Ellipse ellipse, Vector3d pole) => ellipse.E * ellipse.E * (pole.Y * pole.Y - pole.X * pole.X);

    private double LongPeriodScale(in Ellipse ellipse)
    {
        double gamma = K2 / (ellipse.P * ellipse.P);
        return 3.0 / 16 * ellipse.Gm / ellipse.A * gamma * gamma * ellipse.Eta;
    }
}
