using System.Numerics;

namespace Apsis.Dynamics.Gravity;

/// <summary>
/// Potential and acceleration by Pines's uniform formulation (1973), fully normalised: a forward recursion in the direction cosines
/// s, t and u, with no singularity on the poles. It is slower than <see cref="Geopotential"/>, and serves as a check of it.
/// </summary>
public sealed class PinesGeopotential
{
    private readonly GravityField field;
    private readonly double scale;
    private readonly double[] sectorials;

    /// <summary>By order, then by degree less order: the factors that give A(n+1,m), and the ratio of dA(n,m)/du to A(n,m+1).</summary>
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
    public (double Potential, Vector3d Acceleration) At(Vector3d earthFixed) => Sum(ByDegree(earthFixed), 0);

    /// <inheritdoc cref="Geopotential.NonCentral"/>
    public (double Potential, Vector3d Acceleration) NonCentral(Vector3d earthFixed) => Sum(ByDegree(earthFixed), 1);

    /// <summary>What each degree adds, from degree 0.</summary>
    internal (double Potential, Vector3d Acceleration)[] ByDegree(Vector3d earthFixed)
    {
        double r = earthFixed.Length;
        Vector3d unit = earthFixed / r;
        var sums = new (double Value, Vector3d Slopes)[field.Degree + 1];

        // (s + it)ᵐ and the power below, scaled up by as much as the polynomials are scaled down.
        Complex power = 1 / scale, below = 0;
        for (int m = 0; m <= field.Order; m++)
        {
            AddOrder(sums, m, unit.Z, power, below);
            (power, below) = (power * new Complex(unit.X, unit.Y), power);
        }

        // The slopes are Pines's a₁, a₂ and a₃; his a₄ follows from them and the value.
        double size = field.Gm / r;
        for (int n = 0; n <= field.Degree; n++, size *= field.Radius / r)
        {
            (double value, Vector3d slopes) = sums[n];
            sums[n] = (size * value, size / r * (slopes - ((n + 1) * value + slopes.Dot(unit)) * unit));
        }

        return sums;
    }

    private static (double Potential, Vector3d Acceleration) Sum((double Potential, Vector3d Acceleration)[] degrees, int lowest) =>
        degrees.Skip(lowest).Reverse().Aggregate(
            (Potential: 0.0, Acceleration: default(Vector3d)),
            (sum, degree) => (sum.Potential + degree.Potential, sum.Acceleration + degree.Acceleration));

    private (double First, double Second, double Slope)[] FactorsOf(int m) =>
    [
        .. from n in Enumerable.Range(m, field.Degree + 2 - m)
           select (Legendre.First(n + 1, m), Legendre.Second(n + 1, m), Math.Sqrt((n - m) * (n + m + 1.0) / (m == 0 ? 2 : 1))),
    ];

    /// <summary>Adds one order to the sums of each degree: A(n,m)·D, and its derivatives by s, t and u.</summary>
    private void AddOrder((double Value, Vector3d Slopes)[] sums, int m, double u, Complex power, Complex below)
    {
        double a = scale * sectorials[m], aBefore = 0, next = 0, nextBefore = 0;
        for (int n = m; n <= field.Degree; n++)
        {
            double c = field.C(n, m), s = field.S(n, m);
            double d = c * power.Real + s * power.Imaginary;
            double e = c * below.Real + s * below.Imaginary, f = s * below.Real - c * below.Imaginary;
            (double first, double second, double slope) = factors[m][n - m];
            sums[n].Value += a * d;
            sums[n].Slopes += new Vector3d(m * a * e, m * a * f, slope * next * d);
            (a, aBefore) = (first * u * a - second * aBefore, a);

            // The polynomials of order m + 1 start one degree later.
            (first, second, _) = n == m ? default : factors[m + 1][n - m - 1];
            (next, nextBefore) = (n == m ? scale * sectorials[m + 1] : first * u * next - second * nextBefore, next);
        }
    }
}
