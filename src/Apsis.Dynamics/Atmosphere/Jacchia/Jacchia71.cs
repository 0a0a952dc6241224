using System.Runtime.Intrinsics;
using Apsis.Dynamics.Atmosphere.Profiles;
using MathNet.Numerics;
using static Apsis.Dynamics.Angle;

namespace Apsis.Dynamics.Atmosphere.Jacchia;

/// <summary>The variations of Jacchia 1971 (SAO Special Report 332, eqs. 14 to 25), on his static profiles or on Roberts's.</summary>
internal sealed class Jacchia71(string name, StaticProfile profile) : JacchiaModel(name)
{
    public override AtmosphereState Air(in JacchiaPoint point, in Season season, double flux, double meanFlux, double kp)
    {
        // Jacchia gives one geomagnetic formula for great heights and another for low ones. CIRA 1972 blends them around 350 km.
        double height = point.HeightKm, storm = Math.Exp(kp), high = 1 / (1 + Math.Exp(Math.Max(0.08 * (350 - height), -100)));
        double nightMinimum = 379 + 3.24 * meanFlux + 1.3 * (flux - meanFlux);
        double exospheric = nightMinimum * (1 + 0.3 * Bulge(point, season.Declination))
            + double.Lerp(14 * kp + 0.02 * storm, 28 * kp + 0.03 * storm, high);

        double geomagnetic = (1 - high) * (0.012 * kp + 1.2e-5 * storm);
        double semiannual = (5.876e-7 * Math.Pow(height, 2.331) + 0.06328) * Math.Exp(-2.868e-3 * height) * season.Semiannual;
        double seasonal = season.LowerThermosphere(height - 90, Math.Sin(point.Latitude));
        double towardWinter = Math.Sin(Math.PI / 4 - 0.5 * point.Latitude * Math.Sign(season.Summer));
        double helium = 0.65 * Math.Abs(season.Summer) * (towardWinter * towardWinter * towardWinter - Constants.Sqrt2 / 4);

        Vector512<double> level = profile.At(StaticProfile.Locate(height), exospheric)
            + Constants.Ln10 * ((geomagnetic + semiannual + seasonal) * Diffusion.AllGases + GasVector.Of(helium: helium));
        return profile.Air(level, height) with { ExosphericTemperature = exospheric };
    }

    public override double KpLag(double latitude, double longitude) => 0.279;

    /// <summary>From 0 at the coldest place on the night side to 1 at the hottest, which trails the Sun by about two hours.</summary>
    private static double Bulge(in JacchiaPoint point, double declination)
    {
        double night = Math.Pow(Math.Sin(0.5 * Math.Abs(point.Latitude + declination)), 2.2);
        double day = Math.Pow(Math.Cos(0.5 * (point.Latitude - declination)), 2.2);
        double daylight = Math.Abs(Math.Cos(0.5 * (point.HourAngle - 37 * Degree + 6 * Degree * Math.Sin(point.HourAngle + 43 * Degree))));
        return double.Lerp(night, day, daylight * daylight * daylight);
    }
}
