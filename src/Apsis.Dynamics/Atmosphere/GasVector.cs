using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Apsis.Dynamics.Atmosphere;

/// <summary>The gases side by side in the eight lanes of a vector, in the order of <see cref="Composition"/>.</summary>
internal static class GasVector
{
    public const int Helium = 0;
    public const int Oxygen = 1;
    public const int MolecularNitrogen = 2;
    public const int MolecularOxygen = 3;
    public const int Argon = 4;
    public const int Hydrogen = 5;
    public const int Nitrogen = 6;
    public const int AnomalousOxygen = 7;

    public static Vector512<double> Of(
        double helium = 0, double oxygen = 0, double molecularNitrogen = 0, double molecularOxygen = 0,
        double argon = 0, double hydrogen = 0) =>
        Vector512.Create(helium, oxygen, molecularNitrogen, molecularOxygen, argon, hydrogen, 0, 0);

    /// <summary>The exponential, with its argument held where the framework's vector code and the processor are quick.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Exp(Vector512<double> x) =>
        Vector512.Exp(Vector512.ClampNative(x, Vector512.Create(-600.0), Vector512.Create(600.0)));

    /// <summary>The air that has these number densities, with masses in units of <paramref name="atomicMass"/> kilograms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static AtmosphereState Air(Vector512<double> numbers, Vector512<double> molarMasses, double atomicMass, double temperature)
    {
        double mass = Vector512.Dot(numbers, molarMasses);
        return new(mass * atomicMass, temperature, mass / Vector512.Sum(numbers))
        {
            Composition = new(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], numbers[5], numbers[6], numbers[7]),
        };
    }

    /// <summary>The same air, denser by a factor.</summary>
    public static AtmosphereState Scaled(this in AtmosphereState air, double factor) => air with
    {
        Density = factor * air.Density,
        Composition = air.Composition is not { } n ? null : new(
            factor * n.Helium, factor * n.Oxygen, factor * n.MolecularNitrogen, factor * n.MolecularOxygen,
            factor * n.Argon, factor * n.Hydrogen, factor * n.Nitrogen, factor * n.AnomalousOxygen),
    };
}
