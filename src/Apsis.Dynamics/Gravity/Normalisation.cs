namespace Apsis.Dynamics.Gravity;

/// <summary>
/// Converts a coefficient between its two forms: unnormalised = fully normalised × √((2 − δ)(2n + 1)(n − m)!/(n + m)!), with δ = 1 at
/// order zero. No factorial is formed, so the result is right whenever a double can hold it; unnormalised sectorials underflow
/// from about degree 150.
/// </summary>
public static class Normalisation
{
    /// <summary>The fully normalised coefficient of degree n and order m, from the unnormalised one.</summary>
    public static double Normalise(int n, int m, double unnormalised)
    {
        (double mantissa, int exponent) = InverseFactor(n, m);
        return Math.ScaleB(unnormalised, exponent) * mantissa;
    }

    /// <summary>The unnormalised coefficient of degree n and order m, from the fully normalised one.</summary>
    public static double Unnormalise(int n, int m, double normalised)
    {
        (double mantissa, int exponent) = InverseFactor(n, m);
        return Math.ScaleB(normalised / mantissa, -exponent);
    }

    private static (double Mantissa, int Exponent) InverseFactor(int n, int m)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(m);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(m, n);
        (double square, int exponent) = (1 / ((m == 0 ? 1 : 2) * (2.0 * n + 1)), 0);
        for (int k = n - m + 1; k <= n + m; k++)
        {
            square *= k;
            int half = Math.ILogB(square) / 2;
            (square, exponent) = (Math.ScaleB(square, -2 * half), exponent + half);
        }

        return (Math.Sqrt(square), exponent);
    }
}
