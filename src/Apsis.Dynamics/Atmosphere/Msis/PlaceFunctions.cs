using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>The Legendre functions and waves at one point, from which every <see cref="PlaceFactor"/> is a product of three.</summary>
internal struct PlaceFunctions
{
    private const int Waves = PlaceFactor.Legendres;
    private const int Powers = Waves + PlaceFactor.Sinusoids;

    /// <summary>For each degree n, with the orders side by side: P(n) = A·sin·P(n − 1) − B·P(n − 2) + Start·cosᵐ.</summary>
    private static readonly Vector256<double>[] Recurrence = TabulateRecurrence();

    private Values values;

    /// <summary>With <paramref name="localOnly"/>, the waves in longitude and universal time are left at their mean, zero.</summary>
    public PlaceFunctions(in MsisPoint point, bool localOnly)
    {
        (Vector256<double> sines, Vector256<double> cosines) = Vector256.SinCos(
            Vector256.Create(point.LatitudeDegrees, point.LocalTimeHours, point.LongitudeDegrees, point.UtSeconds)
            * Vector256.Create(MsisUnits.Degree, MsisUnits.Hour, MsisUnits.Degree, MsisUnits.Second));
        (double sin, double cos, double s, double c) = (sines[0], cosines[0], sines[1], cosines[1]);
        (values[Powers], values[Powers + 1], values[Powers + 2]) = (1, sin, sin * sin);
        Vector256<double> before = default, current = default, cosPowers = Vector256.Create(1, cos, cos * cos, cos * cos * cos);
        for (int degree = 0; degree < PlaceFactor.Degrees; degree++)
        {
            ReadOnlySpan<Vector256<double>> step = Recurrence.AsSpan(3 * degree, 3);
            (before, current) = (current, step[0] * sin * current + (step[2] * cosPowers - step[1] * before));
            current.StoreUnsafe(ref values[PlaceFactor.OfLegendre(degree, 0)]);
        }

        Set(Wave.None, 0, 1);
        Set(Wave.Diurnal, s, c);
        Set(Wave.Semidiurnal, 2 * s * c, c * c - s * s);
        Set(Wave.Terdiurnal, s * (3 - 4 * s * s), c * (4 * c * c - 3));
        if (!localOnly)
        {
            double sinTwice = 2 * sines[2] * cosines[2], cosTwice = 1 - 2 * sines[2] * sines[2], sinUt = sines[3], cosUt = cosines[3];
            Set(Wave.Longitude, sines[2], cosines[2]);
            Set(Wave.UniversalTime, sinUt, cosUt);
            Set(Wave.UniversalTimeAndTwiceLongitude, sinUt * cosTwice + cosUt * sinTwice, cosUt * cosTwice - sinUt * sinTwice);
        }
    }

    public readonly double SinLatitude => values[Powers + 1];

    public readonly double this[in Address address]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ref double first = ref Unsafe.AsRef(in values[0]);
            return Unsafe.Add(ref first, address.Power) * Unsafe.Add(ref first, address.Legendre) * Unsafe.Add(ref first, address.Wave);
        }
    }

    private static Vector256<double>[] TabulateRecurrence()
    {
        var table = new Vector256<double>[3 * PlaceFactor.Degrees];
        for (int m = 0, sectorial = 1; m < PlaceFactor.Orders; sectorial *= 2 * m + 1, m++)
        {
            table[3 * m + 2] = table[3 * m + 2].WithElement(m, sectorial);
            for (int n = m + 1; n < PlaceFactor.Degrees; n++)
            {
                table[3 * n] = table[3 * n].WithElement(m, (2.0 * n - 1) / (n - m));
                table[3 * n + 1] = table[3 * n + 1].WithElement(m, (n + m - 1.0) / (n - m));
            }
        }

        return table;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Set(Wave wave, double sin, double cos) => (values[Waves + 2 * (int)wave], values[Waves + 2 * (int)wave + 1]) = (cos, sin);

    /// <summary>Where a factor's three parts are kept. None can lie outside the values, so they are read unchecked.</summary>
    internal readonly struct Address(int factor)
    {
        public byte Power { get; } = (byte)(Powers + PlaceFactor.SinPower(factor));

        public byte Legendre { get; } = (byte)PlaceFactor.Legendre(factor);

        public byte Wave { get; } = (byte)(Waves + PlaceFactor.Sinusoid(factor));
    }

    [InlineArray(Powers + 3)]
    private struct Values
    {
        private double first;
    }
}
