using System.Runtime.Intrinsics;
using Apsis.Dynamics.Atmosphere.Profiles;
using MathNet.Numerics;

namespace Apsis.Dynamics.Atmosphere.Jacchia;

/// <summary>The static profiles of Jacchia 1977 (SAO Special Report 375).</summary>
internal sealed class Profile77 : StaticProfile
{
    private const double BaseTemperature = 188;

    public override double Avogadro => 6.02217e26;

    public override double HydrogenFloor => 150;

    /// <summary>The report's 3.43e-6 kg/m³, with the further digit that D. Huestis's program gives it.</summary>
    protected override double BaseParticles => 7.145e19;

    protected override double HeliumShare => 5.242e-6;

    /// <summary>An arc tangent on either side of the inflection.</summary>
    protected override Func<double, double> Temperature(double exospheric)
    {
        double inflection = BaseTemperature + 110.5 * Math.Asinh(0.0045 * (exospheric - BaseTemperature));
        double gradient = 1.9 * (inflection - BaseTemperature) / (InflectionHeight - BaseHeight);
        return height =>
        {
            double above = height - InflectionHeight, ratio = above / (height - BaseHeight);
            (double span, double stretch) = above <= 0
                ? (inflection - BaseTemperature, 1 + 1.7 * ratio * ratio)
                : (exospheric - inflection, 1 + 5.5e-5 * above * above);
            return inflection + span / (Math.PI / 2) * Math.Atan(Math.PI / 2 * gradient / span * above * stretch);
        };
    }

    protected override double MolarMass(double height) =>
        Polynomial.Evaluate(height - BaseHeight, 28.89122, -2.83071e-2, -6.59924e-3, -3.39574e-4, 6.19256e-5, -1.84796e-6);

    protected override HydrogenFlow Hydrogen(double exospheric, double temperatureAt500)
    {
        double retained = 28.9 / Math.Pow(exospheric, 0.25);
        return new(Math.Pow(10, 5.94 + retained), ThermalDiffusion: -0.25, Flux: Math.Pow(10, 6.9 + retained), Mobility: 2e20);
    }

    protected override Vector512<double> Corrections(double height) => Constants.Ln10 * GasVector.Of(
        oxygen: -0.24 * Math.Exp(-0.009 * (height - 97.7) * (height - 97.7)),
        molecularOxygen: -0.07 * (1 + Math.Tanh(0.18 * (height - 111))));
}
