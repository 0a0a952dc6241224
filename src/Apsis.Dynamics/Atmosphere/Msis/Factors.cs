namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>The angle in which a term of an MSIS expansion is periodic.</summary>
internal enum Wave
{
    None,
    Diurnal,
    Semidiurnal,
    Terdiurnal,
    Longitude,
    UniversalTime,
    UniversalTimeAndTwiceLongitude,
}

/// <summary>
/// What a term owes to the day: powers of the two flux excesses, times a cosine or sine of the season. A factor is a number, the sum of
/// these constants and a season: 0 for none, 1 and 2 for the annual cosine and sine, 3 and 4 for the semiannual ones.
/// The number of a product is the sum of the numbers.
/// </summary>
internal static class DayFactor
{
    /// <summary>Once for each power of (mean flux − 150).</summary>
    public const int MeanFlux = 5;

    /// <summary>Once for each power of (daily flux − mean flux).</summary>
    public const int DailyFlux = 3 * MeanFlux;

    public const int Count = 3 * DailyFlux;

    private static readonly double[] AnnualWave = TabulateAnnualWave();

    public static int Season(int factor) => factor % MeanFlux;

    public static (double Sin, double Cos) Annual(int dayOfYear) => (AnnualWave[2 * dayOfYear], AnnualWave[2 * dayOfYear + 1]);

    private static double[] TabulateAnnualWave()
    {
        var wave = new double[2 * 367];
        for (int day = 0; 2 * day < wave.Length; day++)
        {
            (wave[2 * day], wave[2 * day + 1]) = Math.SinCos(MsisUnits.Day * day);
        }

        return wave;
    }
}

/// <summary>
/// What a term owes to the place: a power of sin(latitude), an associated Legendre function, and a wave's cosine or sine.
/// As with <see cref="DayFactor"/>, a factor is a number and a product is a sum.
/// </summary>
internal static class PlaceFactor
{
    public const int Degrees = 8;
    public const int Orders = 4;
    public const int Legendres = Degrees * Orders;

    /// <summary>Once for each power of sin(latitude).</summary>
    public const int SinLatitude = Legendres;

    public const int Sinusoids = 14;
    public const int Count = Sinusoids * PerSinusoid;

    private const int PerSinusoid = 3 * SinLatitude;

    public static int OfLegendre(int degree, int order) => degree * Orders + order;

    public static int OfWave(Wave wave, bool sine) => (2 * (int)wave + (sine ? 1 : 0)) * PerSinusoid;

    public static int Legendre(int factor) => factor % Legendres;

    public static int SinPower(int factor) => factor % PerSinusoid / SinLatitude;

    /// <summary>Twice its <see cref="Wave"/>, and one more for a sine.</summary>
    public static int Sinusoid(int factor) => factor / PerSinusoid;

    /// <summary>Whether the factor survives a mean over the day at a fixed local time.</summary>
    public static bool IsLocal(int factor) => Sinusoid(factor) < 2 * (int)Wave.Longitude;
}
