using System.Runtime.Intrinsics;
using Apsis.Dynamics.Atmosphere.Profiles;
using MathNet.Numerics;
using static Apsis.Dynamics.Angle;

namespace Apsis.Dynamics.Atmosphere.Jacchia;

/// <summary>
/// The variations of Jacchia 1977 (SAO Special Report 375), in which each gas has its own daily phase and its own response to storms.
/// </summary>
internal sealed class Jacchia77() : JacchiaModel("jacchia77")
{
    /// <summary>Of the northern magnetic pole.</summary>
    public const double PoleLongitude = 291 * Degree;

    private readonly Profile77 profile = new();

    /// <summary>
    /// Gauss and Chebyshev's two points: their mean is exact for a cubic in the cosine of the longitude from the magnetic pole.
    /// </summary>
    public override ReadOnlySpan<double> TypicalLongitudes => [PoleLongitude + Math.PI / 4, PoleLongitude + 3 * Math.PI / 4];

    public override AtmosphereState Air(in JacchiaPoint point, in Season season, double flux, double meanFlux, double kp)
    {
        double height = point.HeightKm, mean = 5.48 * Math.Pow(meanFlux, 0.8) + 101.8 * Math.Pow(flux, 0.4);
        Stencil place = StaticProfile.Locate(height);
        var daily = new DailyWave(point, season);

        // The lighter a gas is than the air around it, the earlier it peaks. Hydrogen follows the real temperature.
        double quiet = mean * daily.At(-60 * Degree), molarMass = profile.Air(profile.At(place, mean), height).MolarMass;
        Vector512<double> quietLevel = profile.At(place, quiet), level = quietLevel;
        for (int gas = 0; gas < GasVector.Hydrogen; gas++)
        {
            double phase = Degree * (27 * (molarMass / Diffusion.MolarMasses[gas] - 1) - 35);
            level = level.WithElement(gas, profile.At(place, mean * daily.At(phase))[gas]);
        }

        // A storm heats the auroral zones and lifts the homopause there, and sends a wave to the magnetic equator.
        double polar = SinMagneticLatitudeSquared(point.Latitude, point.Longitude);
        double amplitude = 57.5 * kp * (1 + 0.027 * Math.Exp(0.4 * kp));
        double heating = amplitude * polar * polar, lift = 5000 * Math.Asinh(0.01 * heating);
        double wave = 5.2e-4 * amplitude * (1 - polar) * (1 - polar);
        level += profile.At(place, quiet + heating) - quietLevel;

        double semiannual = (4e-6 * height * height + 0.05) * Math.Exp(-0.0025 * height) * season.Semiannual;
        level += Constants.Ln10 * (
            lift * GasVector.Of(helium: -6.3e-5, oxygen: -4.85e-5, molecularOxygen: 1.03e-5, argon: 3.07e-5)
            + season.Summer * daily.SinLatitude * GasVector.Of(helium: -0.79, oxygen: -0.16)
            + (wave + semiannual + season.LowerThermosphere(height - 91, daily.SinLatitude)) * Diffusion.AllGases);
        return profile.Air(level, height) with { ExosphericTemperature = quiet + heating };
    }

    public override double KpLag(double latitude, double longitude) =>
        0.1 + 0.2 * (1 - SinMagneticLatitudeSquared(latitude, longitude));

    private static double SinMagneticLatitudeSquared(double latitude, double longitude)
    {
        (double sin, double cos) = Math.SinCos(latitude);
        double magnetic = 0.9792 * sin + 0.2028 * cos * Math.Cos(longitude - PoleLongitude);
        return magnetic * magnetic;
    }

    /// <summary>The exospheric temperature at one place over its global mean, for a wave of any phase.</summary>
    private readonly struct DailyWave
    {
        private readonly double hourAngle;
        private readonly double cosLatitude;
        private readonly double level;
        private readonly double power;

        public DailyWave(in JacchiaPoint point, in Season season)
        {
            (SinLatitude, cosLatitude) = Math.SinCos(point.Latitude);
            double sharpening = Math.Cos(point.Latitude * point.Latitude / (Math.PI / 2));
            hourAngle = point.HourAngle;
            level = 1 + 0.15 * season.Summer * SinLatitude;
            power = 2 + sharpening * sharpening;
        }

        public double SinLatitude { get; }

        public double At(double phase)
        {
            double angle = hourAngle + phase;
            double shape = Math.Pow(Math.Abs(Math.Cos(0.5 * angle)), power) + 0.08 * Math.Cos(3 * angle - 75 * Degree);
            return level + 0.24 * cosLatitude * (shape - 0.5);
        }
    }
}
