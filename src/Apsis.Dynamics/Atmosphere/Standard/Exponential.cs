namespace Apsis.Dynamics.Atmosphere.Standard;

/// <summary>
/// Density that falls exponentially within each of 28 bands (Vallado 2013, table 8-4); the last band has no top.
/// The table has no temperature or molar mass, so those are the US Standard Atmosphere's.
/// </summary>
internal sealed class Exponential() : HeightOnlyModel("exponential", 0, double.PositiveInfinity)
{
    /// <summary>The base of each band in km, the density there in kg/m³, and the scale height in km.</summary>
    private static ReadOnlySpan<double> Bands =>
    [
        0, 1.225, 7.249,
        25, 3.899e-2, 6.349,
        30, 1.774e-2, 6.682,
        40, 3.972e-3, 7.554,
        50, 1.057e-3, 8.382,
        60, 3.206e-4, 7.714,
        70, 8.770e-5, 6.549,
        80, 1.905e-5, 5.799,
        90, 3.396e-6, 5.382,
        100, 5.297e-7, 5.877,
        110, 9.661e-8, 7.263,
        120, 2.438e-8, 9.473,
        130, 8.484e-9, 12.636,
        140, 3.845e-9, 16.149,
        150, 2.070e-9, 22.523,
        180, 5.464e-10, 29.740,
        200, 2.789e-10, 37.105,
        250, 7.248e-11, 45.546,
        300, 2.418e-11, 53.628,
        350, 9.518e-12, 53.298,
        400, 3.725e-12, 58.515,
        450, 1.585e-12, 60.828,
        500, 6.967e-13, 63.822,
        600, 1.454e-13, 71.835,
        700, 3.614e-14, 88.667,
        800, 1.170e-14, 124.64,
        900, 5.245e-15, 181.05,
        1000, 3.019e-15, 268.00,
    ];

    protected override AtmosphereState AtHeight(double km)
    {
        km = Math.Max(km, Ussa76.LowestKm);
        int band = Bands.Length - 3;
        while (band > 0 && km < Bands[band])
        {
            band -= 3;
        }

        AtmosphereState standard = Ussa76.Air(km);
        return new(Bands[band + 1] * Math.Exp((Bands[band] - km) / Bands[band + 2]), standard.Temperature, standard.MolarMass);
    }
}
