using Apsis.Dynamics;

namespace Apsis.Analysis.Risk;

/// <summary>
/// How two orbital planes meet, averaged over the angle between their nodes. With I the angle between the planes, both means are
/// complete elliptic integrals of the first kind, and so arithmetic-geometric means.
/// </summary>
/// <param name="MeanCosecant">The mean of 1 / sin I.</param>
/// <param name="MeanHalfSecant">The mean of 1 / cos(I/2).</param>
internal readonly record struct PlaneCrossing(double MeanCosecant, double MeanHalfSecant)
{
    /// <summary>
    /// The means grow as a logarithm where the planes can coincide. Inclinations are never taken to be nearer to that than this, which
    /// stands for their spread within a bin of one degree.
    /// </summary>
    private const double MinAngle = 0.25 * Angle.Degree;

    /// <summary>For two inclinations in radians.</summary>
    public static PlaneCrossing Of(double first, double second)
    {
        static double Sine(double angle) => Math.Max(Math.Abs(Math.Sin(angle)), MinAngle);
        static double HalfCosine(double angle) => Math.Max(Math.Abs(Math.Cos(angle / 2)), MinAngle / 2);
        double sum = first + second, difference = first - second;
        return new(
            1 / ArithmeticGeometricMean(Math.Max(Sine(first), Sine(second)), Math.Sqrt(Sine(sum) * Sine(difference))),
            1 / ArithmeticGeometricMean(HalfCosine(difference), HalfCosine(sum)));
    }

    private static double ArithmeticGeometricMean(double a, double b)
    {
        const double Tolerance = 1e-9;
        while (Math.Abs(a - b) > Tolerance * a)
        {
            (a, b) = ((a + b) / 2, Math.Sqrt(a * b));
        }

        return a;
    }
}
