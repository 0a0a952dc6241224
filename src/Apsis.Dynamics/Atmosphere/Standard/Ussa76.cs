using Apsis.Dynamics.Atmosphere.Profiles;

namespace Apsis.Dynamics.Atmosphere.Standard;

/// <summary>
/// The US Standard Atmosphere 1976 (NOAA, NASA and USAF), from its defining equations. This file has the mixed air below 86 km,
/// whose molecular-scale temperature is linear in geopotential height within each of seven layers.
/// </summary>
internal sealed class Ussa76() : HeightOnlyModel("ussa76", LowestKm, 1000)
{
    public const double LowestKm = -5;
    public const double MixedMolarMass = 28.9644;
    public const double Avogadro = 6.022169e26;

    private const double GasConstant = 8314.32;

    /// <summary>The top of each layer in geopotential km.</summary>
    private static ReadOnlySpan<double> Tops => [11, 20, 32, 47, 51, 71, double.PositiveInfinity];

    /// <summary>Each layer's gradient in K/km.</summary>
    private static ReadOnlySpan<double> Gradients => [-6.5, 0, 1, 2.8, 0, -2.8, -2];

    /// <summary>The millionths by which the molar mass has fallen, every half kilometre from 80 to 86 km.</summary>
    private static ReadOnlySpan<double> Lightening => [0, 4, 11, 29, 59, 91, 130, 171, 214, 259, 306, 359, 421];

    /// <summary>The air at any height in km.</summary>
    public static AtmosphereState Air(double km) => km < Ussa76Thermosphere.BaseHeight ? Mixed(km) : Ussa76Thermosphere.Air(km);

    /// <summary>
    /// Continues a model below its lowest level, where it gives <paramref name="air"/>, in proportion to the standard's density.
    /// </summary>
    public static AtmosphereState Continue(in AtmosphereState air, double lowestKm, double km) =>
        air.Scaled(Air(km).Density / Air(lowestKm).Density);

    protected override AtmosphereState AtHeight(double km) => Air(km);

    private static AtmosphereState Mixed(double km)
    {
        const double Hydrostatic = Diffusion.SurfaceHydrostatic * MixedMolarMass;
        km = Math.Max(km, LowestKm);
        double geopotential = km * Diffusion.Radius / (Diffusion.Radius + km), bottom = 0, temperature = 288.15, column = 0;
        for (int layer = 0; layer == 0 || geopotential > bottom; bottom = Tops[layer++])
        {
            double rise = Math.Min(geopotential, Tops[layer]) - bottom, warming = Gradients[layer] * rise;
            column += Gradients[layer] == 0 ? rise / temperature : Math.Log(1 + warming / temperature) / Gradients[layer];
            temperature += warming;
        }

        double place = Math.Max(0, 2 * (km - 80));
        double ratio = 1 - 1e-6 * double.Lerp(Lightening[(int)place], Lightening[(int)place + 1], place % 1);
        double moles = 101325 * Math.Exp(-Hydrostatic * column) / (GasConstant * temperature), particles = Avogadro * moles / ratio;
        return new(moles * MixedMolarMass, ratio * temperature, ratio * MixedMolarMass)
        {
            ExosphericTemperature = Ussa76Thermosphere.Exospheric,
            Composition = new(5.24e-6 * particles, 0, 0.78084 * particles, 0.209476 * particles, 0.00934 * particles, 0, 0, 0),
        };
    }
}
