using System.Numerics;
using Apsis.Dynamics.Gravity;
using MathNet.Numerics;

namespace Apsis.Dynamics.Theories.LongPeriod;

/// <summary>
/// Mean drag in Brouwer and Hori's atmosphere, which is spherical, exponential and at rest, along a path that J2 bends.
/// With u the angle from the node, the radius is a − ae·cos(u − ω) − 3d(3cos²i − 1) + d·sin²i·cos 2u, where d = J2·R²/4a. The density is
/// then a product of exponentials of cosines, and its Fourier moments are sums of Bessel functions of ae/H and of d·sin²i/H. Those
/// sums are kept whole, and the rest of Gauss's equations to first order in e.
/// </summary>
/// <param name="Field">For GM and J2.</param>
/// <param name="Radius">The radius at which the strength holds.</param>
/// <param name="Strength">Density times Cd·A/m, per metre.</param>
/// <param name="ScaleHeight">H, in metres.</param>
internal sealed record ExponentialDrag(GravityField Field, double Radius, double Strength, double ScaleHeight)
{
    /// <summary>J2's argument is below 0.3, so the terms beyond this order are under 1e-4 of the first.</summary>
    private const int Order = 3;

    /// <summary>The rates of the semi-major axis and of the eccentricity vector.</summary>
    public (double A, Complex Eccentricity) Rates(in SlowOrbit orbit)
    {
        (double a, Complex w) = (orbit.A, orbit.Eccentricity);
        double e = w.Magnitude, s2 = Math.Pow(Math.Sin(orbit.Inclination), 2), d = Field.J(2) * Field.Radius * Field.Radius / (4 * a);
        double[] byShape = Bessel(a * e / ScaleHeight, 2 * Order + 2), byJ2 = Bessel(d * s2 / ScaleHeight, Order);

        // The mean of density·exp iku, in units of the density at the lowest radius that the two waves could reach together.
        Complex Moment(int k) => Enumerable.Range(-Order, 2 * Order + 1).Aggregate(Complex.Zero, (sum, m) => sum
            + (m % 2 == 0 ? 1 : -1) * byJ2[Math.Abs(m)] * byShape[Math.Abs(k + 2 * m)]
                * Complex.FromPolarCoordinates(1, (k + 2 * m) * w.Phase));

        double lowest = a * (1 - e) - 3 * d * (2 - 3 * s2) - d * s2;
        double pull = -Strength * Math.Exp((Radius - lowest) / ScaleHeight) * Math.Sqrt(Field.Gm / a);
        (Complex mean, Complex first, Complex back) = (Moment(0), Moment(1), Complex.Conjugate(w));
        return (pull * a * (mean + 2 * back * first).Real, pull * (first + 0.5 * (w * mean + back * Moment(2))));
    }

    /// <summary>exp(−x)·Iₙ(x) for n from 0 to the highest.</summary>
    private static double[] Bessel(double x, int highest) =>
        [.. Enumerable.Range(0, highest + 1).Select(n => SpecialFunctions.BesselIScaled(n, x))];
}
