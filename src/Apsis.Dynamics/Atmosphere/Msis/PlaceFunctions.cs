using System.Runtime.CompilerServices;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>The Legendre functions and waves at one point, from which every <see cref="PlaceFactor"/> is a product of three.</summary>
internal struct PlaceFunctions
{
    public const int HighestDegree = 7;
    public const int HighestOrder = 3;
    private const int Waves = (HighestDegree + 1) * (HighestOrder + 1);
    private const int Powers = Waves + 14;

    private Values values;

    /// <summary>Evaluates the functions. With <paramref name="localOnly"/>, waves in longitude and universal time are left at their mean, zero.</summary>
    public PlaceFunctions(in MsisPoint point, bool localOnly)
    {
        (double sin, double cos) = Math.SinCos(MsisUnits.Degree * point.LatitudeDegrees);
        (values[Powers], values[Powers + 1], values[Powers + 2]) = (1, sin, sin * sin);
        double sectorial = 1;
        for (int m = 0; m <= HighestOrder; sectorial *= (2 * m + 1) * cos, m++)
        {
            double before = 0, current = sectorial;
            for (int n = m; n <= HighestDegree; n++)
            {
                values[m * (HighestDegree + 1) + n] = current;
                (before, current) = (current, ((2 * n + 1) * sin * current - (n + m) * before) * Reciprocals[n + 1 - m]);
            }
        }

        (double s, double c) = Math.SinCos(MsisUnits.Hour * point.LocalTimeHours);
        Set(Wave.None, (0, 1));
        Set(Wave.Diurnal, (s, c));
        Set(Wave.Semidiurnal, (2 * s * c, c * c - s * s));
        Set(Wave.Terdiurnal, (s * (3 - 4 * s * s), c * (4 * c * c - 3)));
        if (!localOnly)
        {
            (double sinLon, double cosLon) = Math.SinCos(MsisUnits.Degree * point.LongitudeDegrees);
            (double sinUt, double cosUt) = Math.SinCos(MsisUnits.Second * point.UtSeconds);
            double sinTwice = 2 * sinLon * cosLon, cosTwice = cosLon * cosLon - sinLon * sinLon;
            Set(Wave.Longitude, (sinLon, cosLon));
            Set(Wave.UniversalTime, (sinUt, cosUt));
            Set(Wave.UniversalTimeAndTwiceLongitude, (sinUt * cosTwice + cosUt * sinTwice, cosUt * cosTwice - sinUt * sinTwice));
        }
    }

    public readonly double SinLatitude => values[Powers + 1];

    private static ReadOnlySpan<double> Reciprocals => [0, 1, 1.0 / 2, 1.0 / 3, 1.0 / 4, 1.0 / 5, 1.0 / 6, 1.0 / 7, 1.0 / 8];

    public readonly double this[(byte Power, byte Legendre, byte Wave) address] => values[address.Power] * values[address.Legendre] * values[address.Wave];

    /// <summary>Where a factor's three parts are kept.</summary>
    public static (byte Power, byte Legendre, byte Wave) AddressOf(PlaceFactor place) =>
        ((byte)(Powers + place.SinPower), (byte)(place.Order * (HighestDegree + 1) + place.Degree), (byte)(Waves + 2 * (int)place.Wave + (place.Sine ? 1 : 0)));

    private void Set(Wave wave, (double Sin, double Cos) value) => (values[Waves + 2 * (int)wave + 1], values[Waves + 2 * (int)wave]) = value;

    [InlineArray(Powers + 3)]
    private struct Values
    {
        private double first;
    }
}
