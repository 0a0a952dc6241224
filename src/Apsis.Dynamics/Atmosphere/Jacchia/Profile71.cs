using Apsis.Dynamics.Atmosphere.Profiles;
using MathNet.Numerics;

namespace Apsis.Dynamics.Atmosphere.Jacchia;

/// <summary>The static profiles of Jacchia 1971 (SAO Special Report 332).</summary>
internal class Profile71 : StaticProfile
{
    protected const double BaseTemperature = 183;

    public override double Avogadro => 6.02257e26;

    public override double HydrogenFloor => 100;

    protected override double BaseParticles => 3.46e-6 * Avogadro / MolarMass(BaseHeight);

    protected override double HeliumShare => 6.1471e-6;

    /// <summary>Below the inflection, a quartic that is level at 90 km and has the gradient 1.9 times its mean at 125 km.</summary>
    protected override Func<double, double> Temperature(double exospheric)
    {
        double inflection = 371.6678 + 0.0518806 * exospheric - 294.3503 * Math.Exp(-0.00216222 * exospheric);
        double meanGradient = (inflection - BaseTemperature) / (InflectionHeight - BaseHeight);
        return height =>
        {
            double above = height - InflectionHeight, x = above / (InflectionHeight - BaseHeight);
            return above <= 0
                ? inflection + meanGradient * above * (1.9 - x * x * (1.7 + 0.8 * x))
                : inflection + (exospheric - inflection) * Approach(height, meanGradient / (exospheric - inflection), exospheric);
        };
    }

    /// <summary>
    /// From 0 at the inflection to 1 at great height. <paramref name="rate"/> is the mean gradient below, over the rise still to come.
    /// </summary>
    protected virtual double Approach(double height, double rate, double exospheric)
    {
        double above = height - InflectionHeight;
        return Math.Atan(Math.PI / 2 * 1.9 * rate * above * (1 + 4.5e-6 * Math.Pow(above, 2.5))) / (Math.PI / 2);
    }

    protected override double MolarMass(double height) =>
        Polynomial.Evaluate(height - BaseHeight, 28.82678, -7.40066e-2, -1.19407e-2, 4.51103e-4, -8.21895e-6, 1.07561e-5, -6.97444e-7);

    protected override HydrogenFlow Hydrogen(double exospheric, double temperatureAt500) =>
        new(1e6 * Math.Pow(10, Polynomial.Evaluate(Math.Log10(temperatureAt500), 73.13, -39.4, 5.5)));
}

/// <summary>
/// Roberts 1971 (Celestial Mechanics 4, 368) with the constants of 1971: above 125 km the temperature is exponential in geopotential.
/// Roberts chose that form to integrate it by hand. Here it goes through the same tables as the others, which is quicker still.
/// </summary>
internal sealed class RobertsProfile : Profile71
{
    public override double HydrogenFloor => InflectionHeight;

    protected override double Approach(double height, double rate, double exospheric)
    {
        // The length in km that makes the densities closest to Jacchia's.
        double length = Polynomial.Evaluate(exospheric, 1.031445e4, 2.34123, 1.579202e-3, -1.252487e-6, 2.462708e-10);
        return 1 - Math.Exp(-rate * (height - InflectionHeight) * length / (Diffusion.Radius + height));
    }

    protected override HydrogenFlow Hydrogen(double exospheric, double temperatureAt500) => base.Hydrogen(exospheric, exospheric);
}
