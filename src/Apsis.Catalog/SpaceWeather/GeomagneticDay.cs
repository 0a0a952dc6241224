using System.Runtime.CompilerServices;

namespace Apsis.Catalog.SpaceWeather;

/// <summary>A day's Ap, with its eight three-hourly values of Kp and of ap.</summary>
/// <remarks>The sixteen values are held as whole thousandths, which takes a quarter of the memory of two arrays.</remarks>
internal sealed class GeomagneticDay
{
    private const int Intervals = 8;
    private const int Missing = -1;

    private readonly Thousandths values;

    public GeomagneticDay(DateOnly date, double? ap, double?[] kp, double?[] threeHourlyAp, bool definitive)
    {
        Date = date;
        Ap = ap;
        Definitive = definitive;
        for (int slot = 0; slot < Intervals; slot++)
        {
            (values[slot], values[Intervals + slot]) = (Pack(kp[slot]), Pack(threeHourlyAp[slot]));
        }
    }

    public DateOnly Date { get; }

    public double? Ap { get; }

    public double?[] Kp => Unpack(0);

    public double?[] ThreeHourlyAp => Unpack(Intervals);

    /// <summary>It can be set afterwards, for files in which it follows from the date of the last row.</summary>
    public bool Definitive { get; set; }

    private static int Pack(double? value) => value is { } known ? (int)Math.Round(1000 * known) : Missing;

    private double?[] Unpack(int first)
    {
        var eight = new double?[Intervals];
        for (int slot = 0; slot < Intervals; slot++)
        {
            eight[slot] = values[first + slot] == Missing ? null : values[first + slot] / 1000.0;
        }

        return eight;
    }

    [InlineArray(2 * Intervals)]
    private struct Thousandths
    {
        private int first;
    }
}
