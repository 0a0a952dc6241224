namespace Apsis.Dynamics.Gravity;

/// <summary>
/// Potential and acceleration by Pines's uniform formulation (1973), fully normalised: a forward recursion in the direction cosines,
/// with no singularity on the poles. It is slower than <see cref="Geopotential"/>, and serves as an independent check of it.
/// </summary>
public sealed class PinesGeopotential
{
    private readonly GravityField field;
    private readonly double scale;
    private readonly double[] sectorials;

    /// <summary>By order, then by degree less order: the recursion's factors, and the ratio of dA(n,m)/du to A(n,m+1).</summary>
    private readonly (double First, double Second, double Slope)[][] factors;

    /// <summary>Prepares the recursion factors.</summary>
    /// <exception cref="DynamicsException">The field's degree is above 2700.</exception>
    public PinesGeopotential(GravityField field)
    {
        this.field = field;
        scale = Legendre.Scale(field);
        sectorials = Legendre.Sectorials(field.Order + 1);
        factors = [.. Enumerable.Range(0, field.Order + 2).Select(FactorsOf)];
    }

    /// <inheritdoc cref="Geopotential.At"/>
    public (double Potential, Vector3d Acceleration) At(Vector3d earthFixed)
    {
        (double potential, Vector3d acceleration) = NonCentral(earthFixed);
        double r = earthFixed.Length;
        return (potential + field.Gm / r, acceleration - field.Gm / (r * r * r) * earthFixed);
    }

    /// <inheritdoc cref="Geopotential.NonCentral"/>
    public (double Potential, Vector3d Acceleration) NonCentral(Vector3d earthFixed)
    {
        double r = earthFixed.Length, ratio = field.Radius / r;
        Vector3d unit = earthFixed / r;
        double potential = 0, a1 = 0, a2 = 0, a3 = 0, a4 = 0;

        // The real and imaginary parts of (ratio·(s + it))ᵐ and of the power below. They are scaled up as the polynomials are scaled down.
        double real = 1 / scale, imaginary = 0, realBelow = 0, imaginaryBelow = 0;
        for (int m = 0; m <= field.Order; m++)
        {
            ((double C, double S) value, (double C, double S) slope, (double C, double S) radial) = SumOrder(m, unit.Z, ratio);
            potential += value.C * real + value.S * imaginary;
            a1 += m * ratio * (value.C * realBelow + value.S * imaginaryBelow);
            a2 += m * ratio * (value.S * realBelow - value.C * imaginaryBelow);
            a3 += slope.C * real + slope.S * imaginary;
            a4 -= radial.C * real + radial.S * imaginary;
            (realBelow, imaginaryBelow) = (real, imaginary);
            (real, imaginary) = (ratio * (unit.X * real - unit.Y * imaginary), ratio * (unit.X * imaginary + unit.Y * real));
        }

        return (field.Gm / r * potential, field.Gm / (r * r) * (new Vector3d(a1, a2, a3) + (a4 - unit.Z * a3) * unit));
    }

    private (double First, double Second, double Slope)[] FactorsOf(int m) =>
    [
        .. from n in Enumerable.Range(m, field.Degree + 2 - m)
           select (Legendre.First(n + 1, m), Legendre.Second(n + 1, m), Math.Sqrt((n - m) * (n + m + 1.0) / (m == 0 ? 2 : 1))),
    ];

    /// <summary>Over the degrees of one order, the sums of the coefficients times A(n,m), dA(n,m)/du and (n + m + 1)·A(n,m).</summary>
    private ((double, double) Value, (double, double) Slope, (double, double) Radial) SumOrder(int m, double u, double ratio)
    {
        (double C, double S) value = default, slope = default, radial = default;
        double a = scale * sectorials[m], aBelow = 0, next = 0, nextBelow = 0, power = 1;
        for (int n = m; n <= field.Degree; n++, power *= ratio)
        {
            double c = n == 0 ? 0 : power * field.C(n, m), s = power * field.S(n, m);
            (double first, double second, double slopeFactor) = factors[m][n - m];
            value = (value.C + c * a, value.S + s * a);
            slope = (slope.C + c * slopeFactor * next, slope.S + s * slopeFactor * next);
            radial = (radial.C + (n + m + 1) * c * a, radial.S + (n + m + 1) * s * a);
            (a, aBelow) = (first * u * a - second * aBelow, a);

            // The polynomials of order m + 1 start one degree later.
            (first, second, _) = n == m ? default : factors[m + 1][n - m - 1];
            (next, nextBelow) = (n == m ? scale * sectorials[m + 1] : first * u * next - second * nextBelow, next);
        }

        return (value, slope, radial);
    }
}
