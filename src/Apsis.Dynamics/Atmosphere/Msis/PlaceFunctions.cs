using System.Runtime.CompilerServices;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>The Legendre functions and waves at one point, from which every <see cref="PlaceFactor"/> is a product of three.</summary>
internal struct PlaceFunctions
{
    private const int Waves = PlaceFactor.Legendres;
    private const int Powers = Waves + PlaceFactor.Sinusoids;

    private Values values;

    /// <summary>Evaluates the functions. With <paramref name="localOnly"/>, waves in longitude and universal time are left at their mean, zero.</summary>
    public PlaceFunctions(in MsisPoint point, bool localOnly)
    {
        (double sin, double cos) = Math.SinCos(MsisUnits.Degree * point.LatitudeDegrees);
        (values[Powers], values[Powers + 1], values[Powers + 2]) = (1, sin, sin * sin);
        double sectorial = 1;
        for (int m = 0; m < PlaceFactor.Orders; sectorial *= (2 * m + 1) * cos, m++)
        {
            double before = 0, current = sectorial;
            for (int n = m; n < PlaceFactor.Degrees; n++)
            {
                double inverse = Reciprocals[n + 1 - m];
                values[PlaceFactor.OfLegendre(n, m)] = current;
                (before, current) = (current, (2 * n + 1) * inverse * sin * current - (n + m) * inverse * before);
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

    public readonly double this[Address address] => values[address.Power] * values[address.Legendre] * values[address.Wave];

    public static Address AddressOf(int factor) =>
        new((byte)(Powers + PlaceFactor.SinPower(factor)), (byte)PlaceFactor.Legendre(factor), (byte)(Waves + PlaceFactor.Sinusoid(factor)));

    private void Set(Wave wave, (double Sin, double Cos) value) => (values[Waves + 2 * (int)wave + 1], values[Waves + 2 * (int)wave]) = value;

    /// <summary>Where a factor's three parts are kept.</summary>
    internal readonly record struct Address(byte Power, byte Legendre, byte Wave);

    [InlineArray(Powers + 3)]
    private struct Values
    {
        private double first;
    }
}
