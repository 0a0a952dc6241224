using Apsis.Dynamics.Bodies;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>
/// The average of radiation pressure: a constant force, integrated in closed form over the arc outside a cylindrical shadow.
/// </summary>
internal static class RadiationAverage
{
    public static OrbitRates Average(in Ellipse ellipse, Vector3d sunPosition, double areaOverMass)
    {
        double distance = sunPosition.Length, e = ellipse.E, a = ellipse.A, b = a * ellipse.Eta;
        Vector3d away = ellipse.Axes.Apply(-sunPosition) / distance;
        Vector3d f = Sun.Pressure * areaOverMass * (Sun.AstronomicalUnit / distance) * (Sun.AstronomicalUnit / distance) * away;

        // The lit arc runs from the eccentric anomaly of exit, 0, to that of entry, 1.
        double arc = Math.Tau;
        (double Cos, double Sin) at0 = (1, 0), at1 = (1, 0);
        if (Shadow(ellipse, away) is var (entry, exit))
        {
            (at0, at1) = (exit, entry);
            arc = Angle.Positive(Math.Atan2(at1.Sin * at0.Cos - at1.Cos * at0.Sin, at1.Cos * at0.Cos + at1.Sin * at0.Sin));
        }

        double dCos = at1.Cos - at0.Cos;
        double dSin = at1.Sin - at0.Sin;
        double dCos2 = dCos * (at1.Cos + at0.Cos);
        double dSinCos = at1.Sin * at1.Cos - at0.Sin * at0.Cos;
        double time = (arc - e * dSin) / Math.Tau, perPeriod = ellipse.Motion / Math.Tau;
        double meanX = a * ((1 + e * e) * dSin - 1.5 * e * arc - 0.5 * e * dSinCos) / Math.Tau;
        double meanY = b * (0.5 * e * dCos2 - dCos) / Math.Tau;

        // The integrals of x·dx, y·dy, x·dy and y·dx, with which v × (r × F) = r(v·F) − F(v·r) is averaged.
        double xdx = a * a * (0.5 * dCos2 - e * dCos), ydy = -0.5 * b * b * dCos2;
        double xdy = a * b * (0.5 * (arc + dSinCos) - e * dSin), ydx = -0.5 * a * b * (arc - dSinCos);
        return ellipse.Rates(
            perPeriod * (f.X * a * dCos + f.Y * b * dSin),
            (f.Y * ellipse.Momentum * time + perPeriod * (f.Y * xdy - f.X * ydy)) / ellipse.Gm,
            (-f.X * ellipse.Momentum * time + perPeriod * (f.X * ydx - f.Y * xdx)) / ellipse.Gm,
            meanY * f.Z,
            -meanX * f.Z,
            meanX * f.X + meanY * f.Y);
    }

    /// <summary>
    /// The eccentric anomalies at which the orbit enters and leaves the shadow. With t the tangent of half the angle from midnight,
    /// the squared distance from the shadow's axis less R² has the sign of a quartic, which is positive at dusk and dawn, t = ±1.
    /// </summary>
    private static ((double Cos, double Sin) Entry, (double Cos, double Sin) Exit)? Shadow(in Ellipse ellipse, Vector3d away)
    {
        double e = ellipse.E, eta = ellipse.Eta, inPlane = Math.Sqrt(away.X * away.X + away.Y * away.Y);
        if (ellipse.A * (1 - e) * Math.Abs(away.Z) >= Earth.Radius || inPlane == 0)
        {
            return null;
        }

        double cosMidnight = away.X / inPlane, sinMidnight = away.Y / inPlane, size = Earth.Radius / ellipse.P;
        var quartic = new ShadowQuartic(inPlane, size * (1 + e * cosMidnight), -2 * size * e * sinMidnight, size * (1 - e * cosMidnight));
        (double, double) Anomaly(double t)
        {
            double cos = (cosMidnight * (1 - t * t) - sinMidnight * 2 * t) / (1 + t * t);
            double sin = (sinMidnight * (1 - t * t) + cosMidnight * 2 * t) / (1 + t * t);
            return ((cos + e) / (1 + e * cos), eta * sin / (1 + e * cos));
        }

        // Search outward from midnight for a dark point. A grazing shadow of under 7° can slip through, and weighs little.
        for (int probe = 0; probe < 31; probe++)
        {
            double t = (probe + 1) / 2 * (probe % 2 == 0 ? 1.0 : -1.0) / 16;
            if (quartic.At(t).Value < 0)
            {
                return (Anomaly(quartic.Edge(t, -1)), Anomaly(quartic.Edge(t, 1)));
            }
        }

        return null;
    }

    /// <summary>(1 + t²)² − c²(1 − t²)² − (k₀ + k₁t + k₂t²)².</summary>
    private readonly record struct ShadowQuartic(double C, double K0, double K1, double K2)
    {
        public (double Value, double Slope) At(double t)
        {
            double plus = 1 + t * t, minus = C * (1 - t * t), k = K0 + t * (K1 + t * K2);
            return (plus * plus - minus * minus - k * k, 4 * t * (plus + C * minus) - 2 * k * (K1 + 2 * t * K2));
        }

        /// <summary>The root between a dark and a lit point, by Newton's method kept within the bracket.</summary>
        public double Edge(double dark, double lit)
        {
            double t = 0.3 * dark + 0.7 * lit;
            for (int round = 0; round < 40; round++)
            {
                (double value, double slope) = At(t);
                (dark, lit) = value < 0 ? (t, lit) : (dark, t);
                double step = value / slope;
                if (Math.Abs(step) < 1e-4)
                {
                    return t - step;
                }

                t = (t - step - dark) * (t - step - lit) < 0 ? t - step : 0.5 * (dark + lit);
            }

            return t;
        }
    }
}
