using System.Numerics;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Theories.Averaged;

namespace Apsis.Dynamics.Theories.Brouwer;

/// <summary>A smooth function of the semi-major axis, the square of the eccentricity and the cosine of the inclination.</summary>
internal delegate double ShapeFunction(double a, double e2, double c);

/// <summary>
/// A term of the averaged disturbing potential: the real part of Size·Phase·(e·sin i·exp iω)ᵏ, where k is the multiple.
/// Written so, neither it nor its rates divide by e or sin i, which is the purpose of Lyddane's (1963) variables.
/// </summary>
internal sealed record LongPeriodTerm(int Multiple, Complex Phase, ShapeFunction Size)
{
    private static readonly Complex Cosine = Complex.One;
    private static readonly Complex Sine = -Complex.ImaginaryOne;

    /// <summary>J3's term in sin ω.</summary>
    public static LongPeriodTerm OfJ3(GravityField field) =>
        new(1, Sine, Zonal(field, 3, field.J(3), (_, c2) => 3.0 / 8 * (5 * c2 - 1)));

    /// <summary>J5's term in sin ω.</summary>
    public static LongPeriodTerm OfJ5(GravityField field) =>
        new(1, Sine, Zonal(field, 5, field.J(5), (e2, c2) => -15.0 / 128 * (4 + 3 * e2) * (1 - 14 * c2 + 21 * c2 * c2)));

    /// <summary>All the long-period terms of Brouwer 1959: of J2², J3, J4 and J5.</summary>
    public static LongPeriodTerm[] ToJ5(GravityField field)
    {
        double j2Squared = field.J(2) * field.J(2), j4 = field.J(4);
        return
        [
            OfJ3(field),
            OfJ5(field),
            new(2, Cosine, Zonal(field, 4, 3.0 / 64, (_, c2) => j2Squared * (1 - 15 * c2) - 5 * j4 * (7 * c2 - 1))),
            new(3, Sine, Zonal(field, 5, field.J(5), (_, c2) => -35.0 / 256 * (9 * c2 - 1))),
        ];
    }

    /// <summary>Lagrange's equations for a sum of terms. <paramref name="pole"/> is in the ellipse's axes.</summary>
    public static OrbitRates Rates(IEnumerable<LongPeriodTerm> terms, Ellipse ellipse, Vector3d pole) =>
        terms.Aggregate(default(OrbitRates), (sum, term) => sum + term.Rates(ellipse, pole));

    /// <summary>The term with its size multiplied by a function.</summary>
    public LongPeriodTerm Times(ShapeFunction factor) => this with { Size = (a, e2, c) => Size(a, e2, c) * factor(a, e2, c) };

    /// <summary>The term's integral over the argument of perigee.</summary>
    public LongPeriodTerm Integral() => this with { Phase = Phase / new Complex(0, Multiple) };

    private OrbitRates Rates(in Ellipse ellipse, Vector3d pole)
    {
        const double Step = 1e-6;
        double a = ellipse.A, e = ellipse.E, e2 = e * e, c = pole.Z, size = Size(a, e2, c);
        double byLogA = (Size(a * (1 + Step), e2, c) - Size(a * (1 - Step), e2, c)) / (2 * Step);
        double byE2 = (Size(a, e2 + Step, c) - Size(a, e2 - Step, c)) / (2 * Step);
        double byCos = (Size(a, e2, c + Step) - Size(a, e2, c - Step)) / (2 * Step);

        // The tilt is sin i·exp iω; "lower" is the term's angular part with one factor of e·tilt left out.
        Complex tilt = new(pole.Y, pole.X), lower = Phase;
        for (int power = 1; power < Multiple; power++)
        {
            lower *= e * tilt;
        }

        double shape = e * (lower * tilt).Real, strength = Multiple * size;
        double byE = strength * (lower * tilt).Real + 2 * e * byE2 * shape, byPerigeeOverE = -strength * (lower * tilt).Imaginary;
        Vector3d torque = new Vector3d(-strength * e * lower.Imaginary, strength * e * lower.Real, byCos * shape).Cross(pole);
        double scale = ellipse.Eta / (ellipse.Motion * a * a);
        return ellipse.Rates(0, -scale * byPerigeeOverE, scale * byE, torque.X, torque.Y, byLogA * shape);
    }

    /// <summary>GM/a·η·(R/p)ⁿ, which every averaged term of degree n has, times a coefficient and a polynomial in e² and cos²i.</summary>
    private static ShapeFunction Zonal(GravityField field, int degree, double coefficient, Func<double, double, double> polynomial) =>
        (a, e2, c) => field.Gm / a * Math.Sqrt(1 - e2) * Math.Pow(field.Radius / (a * (1 - e2)), degree)
            * coefficient * polynomial(e2, c * c);
}
