namespace Apsis.Dynamics.Gravity;

/// <summary>
/// The recursion of the fully normalised Legendre functions with their factor cosᵐφ taken out, which leaves polynomials in t = sin φ:
/// A(n,m) = First·t·A(n−1,m) − Second·A(n−2,m).
/// </summary>
internal static class Legendre
{
    /// <summary>The degree beyond which the polynomials span more than a double can hold, however they are scaled.</summary>
    public const int HighestDegree = 2700;

    public static double First(double n, double m) => Math.Sqrt((2 * n + 1) * (2 * n - 1) / ((n + m) * (n - m)));

    public static double Second(double n, double m) =>
        n < m + 2 ? 0 : Math.Sqrt((2 * n + 1) * (n + m - 1) * (n - m - 1) / ((2 * n - 3) * (n + m) * (n - m)));

    /// <summary>A(m,m) for every order up to the given one.</summary>
    public static double[] Sectorials(int order)
    {
        double[] values = new double[order + 1];
        values[0] = 1;
        for (int m = 1; m <= order; m++)
        {
            values[m] = values[m - 1] * Math.Sqrt(m == 1 ? 3 : (2.0 * m + 1) / (2 * m));
        }

        return values;
    }

    /// <summary>
    /// A power of two that keeps the polynomials finite (Holmes and Featherstone 2002). On the poles the largest of degree n is about
    /// the golden ratio to the n, 1e458 at degree 2190.
    /// </summary>
    public static double Scale(GravityField field) => field.Degree <= HighestDegree
        ? Math.ScaleB(1, -Math.Max(0, (int)(0.6943 * field.Degree) - 940))
        : throw DynamicsException.Because($"{field.Name} goes to degree {field.Degree}. Truncate it to degree {HighestDegree} or less.");
}
