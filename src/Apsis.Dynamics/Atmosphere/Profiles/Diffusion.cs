using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Apsis.Dynamics.Atmosphere.Profiles;

/// <summary>
/// What Jacchia's models and the US Standard Atmosphere share: six gases at rest under inverse-square gravity. A level of such a profile
/// is one vector, with the logarithms of the six number densities as in <see cref="GasVector"/> and that of the temperature last.
/// </summary>
internal static class Diffusion
{
    /// <summary>The effective radius of the Earth in km.</summary>
    public const double Radius = 6356.766;

    /// <summary>Standard gravity over the gas constant, in K/km for a molar mass of 1 kg/kmol.</summary>
    public const double SurfaceHydrostatic = 9.80665 / 8.31432;

    private const int TemperatureLane = 7;

    public static Vector512<double> MolarMasses { get; } = GasVector.Of(4.0026, 15.9994, 28.0134, 31.9988, 39.948, 1.00797);

    /// <summary>One in the lane of every gas.</summary>
    public static Vector512<double> AllGases { get; } = GasVector.Of(1, 1, 1, 1, 1, 1);

    /// <summary>
    /// Gravity over the gas constant: times a molar mass and over a temperature, it is the inverse of the scale height in km.
    /// </summary>
    public static double Hydrostatic(double height) => SurfaceHydrostatic * Radius * Radius / ((Radius + height) * (Radius + height));

    public static Vector512<double> ColumnPoint(Vector512<double> logNumbers, double temperature) =>
        logNumbers.WithElement(TemperatureLane, Math.Log(temperature));

    public static double LogTemperature(Vector512<double> level) => level[TemperatureLane];

    /// <summary>The particles in a cubic metre of every gas but hydrogen.</summary>
    public static double HeavyParticles(Vector512<double> level) => Vector512.Dot(GasVector.Exp(level), GasVector.Of(1, 1, 1, 1, 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static AtmosphereState Air(Vector512<double> level, double avogadro, bool withHydrogen)
    {
        Vector512<double> values = GasVector.Exp(level), present = withHydrogen ? AllGases : AllGases.WithElement(GasVector.Hydrogen, 0);
        return GasVector.Air(values * present, MolarMasses, 1 / avogadro, values[TemperatureLane]);
    }
}
