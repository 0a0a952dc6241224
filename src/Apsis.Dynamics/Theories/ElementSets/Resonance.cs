using MathNet.Numerics;

namespace Apsis.Dynamics.Theories.ElementSets;

/// <summary>
/// SGP4's resonance with the Earth's rotation, for one-day and eccentric half-day orbits (Hujsak 1979): a pendulum in the
/// stroboscopic longitude λ, stepped from the epoch half a day at a time.
/// </summary>
internal sealed class Resonance
{
    private const double EarthRate = 4.37526908801129966e-3;
    private const double StepMinutes = 720;

    private readonly Term[] terms;
    private readonly int revolutionsPerDay;
    private readonly Sgp4Elements initial;
    private readonly double siderealTime;
    private readonly double perigeeRate;
    private readonly double drift;

    private Resonance(
        Term[] terms, int revolutionsPerDay, in Sgp4Elements initial, in Sgp4Elements rates, double perigeeRate, double siderealTime)
    {
        this.terms = terms;
        this.revolutionsPerDay = revolutionsPerDay;
        this.initial = initial;
        (this.perigeeRate, this.siderealTime) = (perigeeRate, siderealTime);
        drift = rates.M + Offset(rates, EarthRate) - initial.N;
    }

    /// <summary>
    /// The resonance that an orbit is in, if any. <paramref name="perigeeRate"/> is the zonals' alone; <paramref name="rates"/> is the
    /// total.
    /// </summary>
    public static Resonance? Of(in Sgp4Elements initial, in Sgp4Elements rates, double perigeeRate, double siderealTime) => initial switch
    {
        { N: > 0.0034906585 and < 0.0052359877 } => new(OneDay(initial), 1, initial, rates, perigeeRate, siderealTime),
        { N: >= 8.26e-3 and <= 9.24e-3, E: >= 0.5 } => new(HalfDay(initial), 2, initial, rates, perigeeRate, siderealTime),
        _ => null,
    };

    /// <summary>Replaces the mean motion and the mean anomaly.</summary>
    public Sgp4Elements Apply(in Sgp4Elements drifted, double minutes)
    {
        double longitude = initial.M + Offset(initial, siderealTime), n = initial.N;
        for (double reached = 0; ;)
        {
            bool last = Math.Abs(minutes - reached) < StepMinutes;
            double step = last ? minutes - reached : Math.CopySign(StepMinutes, minutes), pull = 0, stiffness = 0;
            foreach (Term term in terms)
            {
                double angle = term.Perigees * (initial.Perigee + perigeeRate * reached) + term.Longitudes * longitude - term.Phase;
                (double sin, double cos) = Math.SinCos(angle);
                pull += term.Size * sin;
                stiffness += term.Size * term.Longitudes * cos;
            }

            longitude += step * (n + drift + 0.5 * step * pull);
            n += step * (pull + 0.5 * step * stiffness * (n + drift));
            reached += step;
            if (last)
            {
                return drifted with { N = n, M = longitude - Offset(drifted, siderealTime + EarthRate * minutes) };
            }
        }
    }

    private static Term[] OneDay(in Sgp4Elements orbit)
    {
        (double s, double c) = Math.SinCos(orbit.I);
        double e2 = orbit.E * orbit.E, a = Wgs72.SemiMajorAxis(orbit.N), k = 3 * orbit.N * orbit.N / (a * a);
        return
        [
            new(k / a * 2.1460748e-6 * (0.9375 * s * s * (1 + 3 * c) - 0.75 * (1 + c)) * (1 + 2 * e2), 0, 1, 0.13130908),
            new(2 * k * 1.7891679e-6 * 0.75 * Math.Pow(1 + c, 2) * (1 + e2 * (-2.5 + 0.8125 * e2)), 0, 2, 2 * 2.8843198),
            new(3 * k / a * 2.2123015e-7 * 1.875 * Math.Pow(1 + c, 3) * (1 + e2 * (-6 + 6.60937 * e2)), 0, 3, 3 * 0.37448087),
        ];
    }

    /// <summary>Each term is a harmonic's size, Kaula's inclination function, and a piecewise fit to the eccentricity function.</summary>
    private static Term[] HalfDay(in Sgp4Elements orbit)
    {
        (double s, double c) = Math.SinCos(orbit.I);
        double e = orbit.E, s2 = s * s, c2 = c * c, a = Wgs72.SemiMajorAxis(orbit.N), n2 = orbit.N * orbit.N;
        double Fit(double[] low, double[] high, bool isLow) => Polynomial.Evaluate(e, isLow ? low : high);
        Term Harmonic(int degree, int longitudes, double size, double phase, int perigees, double inclination, double eccentricity) =>
            new(3 * longitudes * n2 / Math.Pow(a, degree) * size * inclination * eccentricity, perigees, longitudes, phase);
        Term J22(int perigees, double f, double g) => Harmonic(2, 1, 1.7891679e-6, 5.7686396, perigees, f, g);
        Term J32(int perigees, double f, double g) => Harmonic(3, 1, 3.7393792e-7, 0.95240898, perigees, f, g);
        Term J44(int perigees, double f, double g) => Harmonic(4, 2, 7.3636953e-9, 1.8014998, perigees, f, g);
        Term J52(int perigees, double f, double g) => Harmonic(5, 1, 1.1428639e-7, 1.0508330, perigees, f, g);
        Term J54(int perigees, double f, double g) => Harmonic(5, 2, 2.1765803e-9, 4.4108898, perigees, f, g);
        bool to65 = e <= 0.65, to70 = e < 0.7;
        return
        [
            J22(2, 0.75 * (1 + c) * (1 + c), -0.306 - (e - 0.64) * 0.440),
            J22(0, 1.5 * s2, Fit([3.616, -13.247, 16.29], [-72.099, 331.819, -508.738, 266.724], to65)),
            J32(1, 1.875 * s * (1 - 2 * c - 3 * c2),
                Fit([-19.302, 117.39, -228.419, 156.591], [-346.844, 1582.851, -2415.925, 1246.113], to65)),
            J32(-1, -1.875 * s * (1 + 2 * c - 3 * c2),
                Fit([-18.9068, 109.7927, -214.6334, 146.5816], [-342.585, 1554.908, -2366.899, 1215.972], to65)),
            J44(2, 26.25 * s2 * (1 + c) * (1 + c),
                Fit([-41.122, 242.694, -471.094, 313.953], [-1052.797, 4758.686, -7193.992, 3651.957], to65)),
            J44(0, 39.375 * s2 * s2, Fit([-146.407, 841.88, -1629.014, 1083.435], [-3581.69, 16178.11, -24462.77, 12422.52], to65)),
            J52(1, 9.84375 * s * (s2 * (1 - 2 * c - 5 * c2) + 0.33333333 * (-2 + 4 * c + 6 * c2)),
                Fit([-532.114, 3017.977, -5740.032, 3708.276],
                    e > 0.715 ? [-5149.66, 29936.92, -54087.36, 31324.56] : [1464.74, -4664.75, 3763.64], to65)),
            J52(-1, s * (4.92187512 * s2 * (-2 - 4 * c + 10 * c2) + 6.56250012 * (1 + 2 * c - 3 * c2)),
                Fit([-853.666, 4690.25, -8624.77, 5341.4], [-40023.88, 170470.89, -242699.48, 115605.82], to70)),
            J54(1, 29.53125 * s * (2 - 8 * c + c2 * (-12 + 8 * c + 10 * c2)),
                Fit([-822.71072, 4568.6173, -8491.4146, 5337.524], [-51752.104, 218913.95, -309468.16, 146349.42], to70)),
            J54(-1, 29.53125 * s * (-2 - 8 * c + c2 * (12 + 8 * c - 10 * c2)),
                Fit([-919.2277, 4988.61, -9064.77, 5542.21], [-37995.78, 161616.52, -229838.2, 109377.94], to70)),
        ];
    }

    /// <summary>λ less the mean anomaly.</summary>
    private double Offset(in Sgp4Elements orbit, double earthAngle) =>
        revolutionsPerDay * (orbit.Node - earthAngle) + (revolutionsPerDay == 1 ? orbit.Perigee : 0);

    private sealed record Term(double Size, int Perigees, int Longitudes, double Phase);
}
