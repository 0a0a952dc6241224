namespace Apsis.Dynamics.Theories.ElementSets;

/// <summary>
/// SGP4's drag: Lane and Cranford's solution in a still, spherical atmosphere that thins as a fourth power (Spacetrack Report 3).
/// </summary>
internal sealed class PowerLawDrag
{
    private readonly Sgp4Elements initial;
    private readonly double eta;
    private readonly double nodeAcceleration;
    private readonly double eccentricityRate;
    private readonly double eccentricityWave;
    private readonly double perigeeRate;
    private readonly double anomalyWave;

    /// <summary>√(a/a₀) = 1 − Σ shrinkage[k]·t^(k+1).</summary>
    private readonly double[] shrinkage;

    /// <summary>The mean anomaly gains n₀·Σ advance[k]·t^(k+2).</summary>
    private readonly double[] advance;

    public PowerLawDrag(in Sgp4Elements initial, double bStar, bool deepSpace)
    {
        const double Kilometre = 1000 / Wgs72.Radius;
        this.initial = initial;
        double n = initial.N, e = initial.E, a = Wgs72.SemiMajorAxis(n), beta2 = 1 - e * e;
        (double sinI, double cosI) = Math.SinCos(initial.I);
        double perigeeKm = (a * (1 - e) - 1) / Kilometre, floorKm = Math.Clamp(perigeeKm - 78, 20, 78);
        double s = 1 + floorKm * Kilometre, xi = 1 / (a - s);
        eta = a * e * xi;
        double eta2 = eta * eta, eEta = e * eta, psi2 = Math.Abs(1 - eta2), zonal = 3 * cosI * cosI - 1;
        double density = Math.Pow((120 - floorKm) * Kilometre * xi, 4), averaged = bStar * density / Math.Pow(psi2, 3.5);
        double oblate = Wgs72.J2 * xi / psi2;

        double c1 = averaged * n * (a * (1 + 1.5 * eta2 + eEta * (4 + eta2)) + 0.375 * oblate * zonal * (8 + 3 * eta2 * (8 + eta2)));
        eccentricityRate = -2 * averaged * n * beta2 * (a * (eta * (2 + 0.5 * eta2) + e * (0.5 + 2 * eta2))
            + oblate * (3 * zonal * (1 - 2 * eEta + eta2 * (1.5 - 0.5 * eEta))
                - 0.75 * sinI * sinI * (2 * eta2 - eEta * (1 + eta2)) * Math.Cos(2 * initial.Perigee)));
        nodeAcceleration = -5.25 * Wgs72.J2 * n * cosI * c1 / (a * a * beta2);
        (shrinkage, advance) = ([c1], [1.5 * c1]);
        if (deepSpace || perigeeKm < 220)
        {
            return;
        }

        eccentricityWave = -2 * averaged * a * beta2 * (1 + 2.75 * (eta2 + eEta) + eEta * eta2);
        if (e > 1e-4)
        {
            perigeeRate = -2 * bStar * density * xi * Wgs72.J3 / Wgs72.J2 * n * sinI / e * Math.Cos(initial.Perigee);
            anomalyWave = -2.0 / 3 * bStar * density / eEta;
        }

        double u = xi * c1, d2 = 4 * a * u * c1, d3 = d2 * u * (17 * a + s) / 3, d4 = d2 * u * u * a * (221 * a + 31 * s) / 6;
        shrinkage = [c1, d2, d3, d4];
        advance =
        [
            1.5 * c1,
            d2 + 2 * c1 * c1,
            (3 * d3 + c1 * (12 * d2 + 10 * c1 * c1)) / 4,
            (3 * d4 + 12 * c1 * d3 + 6 * d2 * d2 + 15 * c1 * c1 * (2 * d2 + c1 * c1)) / 5,
        ];
    }

    /// <summary>ȧ/a at the epoch, per minute.</summary>
    public double RelativeDecayRate => -2 * shrinkage[0];

    /// <summary>The faster regression of the node as the orbit shrinks. It comes before the resonance terms, which read the node.</summary>
    public Sgp4Elements MoveNode(in Sgp4Elements drifted, double minutes) =>
        drifted with { Node = drifted.Node + nodeAcceleration * minutes * minutes };

    public Sgp4Elements Apply(in Sgp4Elements drifted, double minutes)
    {
        double root = 1 - minutes * Polynomial(shrinkage, minutes);
        double cubeChange = Math.Pow(1 + eta * Math.Cos(drifted.M), 3) - Math.Pow(1 + eta * Math.Cos(initial.M), 3);
        double turn = perigeeRate * minutes + anomalyWave * cubeChange;
        return new(
            drifted.N / Math.Abs(root * root * root),
            drifted.E + eccentricityRate * minutes + eccentricityWave * (Math.Sin(drifted.M + turn) - Math.Sin(initial.M)),
            drifted.I,
            drifted.Node,
            drifted.Perigee - turn,
            drifted.M + turn + initial.N * minutes * minutes * Polynomial(advance, minutes));
    }

    private static double Polynomial(double[] coefficients, double x) => MathNet.Numerics.Polynomial.Evaluate(x, coefficients);
}
