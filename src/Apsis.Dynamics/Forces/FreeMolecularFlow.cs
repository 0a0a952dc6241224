using Apsis.Dynamics.Atmosphere;
using MathNet.Numerics;

namespace Apsis.Dynamics.Forces;

/// <summary>
/// Schaaf and Chambré's drag of a gas whose molecules do not meet one another (Kuga, Carrara and Rao 2011, section 3.5.2).
/// Every coefficient is a force along the flow, over the dynamic pressure and an area.
/// </summary>
internal readonly struct FreeMolecularFlow(Surface surface, double speedRatio, double gasTemperature)
{
    /// <summary>The molar gas constant in J/(kmol·K).</summary>
    private const double GasConstant = 8314.462618;

    private const double RootPi = Constants.SqrtPi;

    private readonly double s = speedRatio, sigma = surface.NormalAccommodation, tau = surface.TangentialAccommodation;

    /// <summary>The speed of the re-emitted molecules over the thermal speed of the gas.</summary>
    private readonly double wall = Math.Sqrt(surface.Temperature / gasTemperature);

    /// <summary>The airspeed over the most probable speed of the molecules (eq. 3.53).</summary>
    public static double SpeedRatio(in AtmosphereState air, double airspeed) =>
        airspeed * Math.Sqrt(air.MolarMass / (2 * GasConstant * air.Temperature));

    /// <summary>
    /// One face of a plate, per unit of its area, whose normal makes an angle of this cosine with the heading (eqs. 3.55, 3.57).
    /// </summary>
    public double Face(double cos)
    {
        double normal = s * cos, gauss = Math.Exp(-normal * normal), swept = SpecialFunctions.Erfc(-normal);
        double arriving = gauss + RootPi * normal * swept;
        double pressure = ((2 - sigma) * (normal * arriving / RootPi + 0.5 * swept) + 0.5 * sigma * wall * arriving) / (s * s);
        return pressure * cos + tau * (1 - cos * cos) * arriving / (s * RootPi);
    }

    /// <summary>A sphere, per unit of its cross-section (eq. 3.61).</summary>
    public double Sphere()
    {
        double s2 = s * s;
        double incident = SpecialFunctions.Erf(s) / (2 * s) * (4 * s2 * s2 + 4 * s2 - 1) + Math.Exp(-s2) / RootPi * (2 * s2 + 1);
        return (2 - sigma + tau) / (2 * s2 * s) * incident + 2 * sigma * RootPi * wall / (3 * s);
    }

    /// <summary>
    /// The curved side of a cylinder, per unit of its area, whose axis makes an angle of this sine with the heading. It is the mean of
    /// <see cref="Face"/> around the axis, where c = sin·cos φ; only the part that is even in c remains, and it leads to Bessel functions.
    /// </summary>
    public double Tube(double sin)
    {
        double sin2 = sin * sin, z = 0.5 * s * s * sin2;
        (double i0, double i1) = ScaledBessel(z);
        double i2 = z > 0 ? i0 - 2 * i1 / z : 0;

        // The means of exp(−s²c²), and of c²·exp(−s²c²), c·erf(sc) and c³·erf(sc).
        double gauss = i0, squareGauss = 0.5 * sin2 * (i0 - i1), erf = s * sin2 / RootPi * (i0 + i1);
        double cubeErf = s * sin2 * sin2 / RootPi * (9 * i0 + 8 * i1 - i2) / 12;
        double pressure = (2 - sigma) * (squareGauss / (s * RootPi) + erf / (2 * s * s) + cubeErf) + sigma * RootPi * wall * sin2 / (4 * s);
        return pressure + tau * ((gauss - squareGauss) / (s * RootPi) + erf - cubeErf);
    }

    /// <summary>
    /// I₀ and I₁ times exp(−z). The library's scaled functions are slow, and are needed only where its quick ones overflow.
    /// </summary>
    private static (double I0, double I1) ScaledBessel(double z) => z < 700
        ? (Math.Exp(-z) * SpecialFunctions.BesselI0(z), Math.Exp(-z) * SpecialFunctions.BesselI1(z))
        : (SpecialFunctions.BesselIScaled(0, z), SpecialFunctions.BesselIScaled(1, z));
}
