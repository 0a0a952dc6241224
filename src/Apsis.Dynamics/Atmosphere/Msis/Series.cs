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

/// <summary>What a term owes to the day: powers of the two flux excesses, times a cosine or sine of the season.</summary>
/// <param name="DailyFluxPower">The power of (daily flux − mean flux).</param>
/// <param name="MeanFluxPower">The power of (mean flux − 150).</param>
/// <param name="Season">0 for none; 1 and 2 for the annual cosine and sine; 3 and 4 for the semiannual ones.</param>
internal sealed record DayFactor(int DailyFluxPower = 0, int MeanFluxPower = 0, int Season = 0)
{
    public const int Count = 3 * 3 * 5;

    public int Index => (DailyFluxPower * 3 + MeanFluxPower) * 5 + Season;
}

/// <summary>What a term owes to the place: a power of sin(latitude), an associated Legendre function, and a wave's cosine or sine.</summary>
internal sealed record PlaceFactor(int SinPower = 0, int Degree = 0, int Order = 0, Wave Wave = Wave.None, bool Sine = false)
{
    /// <summary>Whether the factor survives a mean over the day at a fixed local time.</summary>
    public bool IsLocal => Wave < Wave.Longitude;
}

/// <summary>
/// A sum of terms, each a constant times a <see cref="DayFactor"/> times a <see cref="PlaceFactor"/>. Writing a model's equation in
/// this algebra multiplies it out once, and leaves <see cref="Expansion{T}"/> with nothing but two matrix products.
/// </summary>
internal sealed class Series
{
    private Series(List<Term> terms) => Terms = terms;

    public static Series DailyFlux { get; } = Of(new(DailyFluxPower: 1), new());

    public static Series MeanFlux { get; } = Of(new(MeanFluxPower: 1), new());

    public static Series SinLatitude { get; } = Of(new(), new(SinPower: 1));

    public IReadOnlyList<Term> Terms { get; }

    public static implicit operator Series(double constant) => new(constant == 0 ? [] : [new(constant, new(), new())]);

    public static Series operator +(Series a, Series b) => new([.. a.Terms, .. b.Terms]);

    /// <summary>The product. At most one side of each pair of terms may have a season, a Legendre function, or a wave.</summary>
    public static Series operator *(Series a, Series b)
    {
        var product = new List<Term>();
        foreach ((double weight, DayFactor day, PlaceFactor place) in a.Terms)
        {
            foreach ((double otherWeight, DayFactor otherDay, PlaceFactor other) in b.Terms)
            {
                if (day.Season * otherDay.Season != 0 || place.Degree * other.Degree != 0 || (place.Wave != Wave.None && other.Wave != Wave.None))
                {
                    throw new InvalidOperationException("The product of these terms is not a single term.");
                }

                product.Add(new(
                    weight * otherWeight,
                    new(day.DailyFluxPower + otherDay.DailyFluxPower, day.MeanFluxPower + otherDay.MeanFluxPower, day.Season + otherDay.Season),
                    new(place.SinPower + other.SinPower, place.Degree + other.Degree, place.Order + other.Order,
                        place.Wave == Wave.None ? other.Wave : place.Wave, place.Sine || other.Sine)));
            }
        }

        return new(product);
    }

    /// <summary>Weighted Legendre functions of one order, at every second degree from <paramref name="degree"/>.</summary>
    public static Series P(int degree, int order, params ReadOnlySpan<double> weights)
    {
        Series sum = 0;
        for (int k = 0; k < weights.Length; k++)
        {
            sum += weights[k] * Of(new(), new(Degree: degree + 2 * k, Order: order));
        }

        return sum;
    }

    public static Series Cos(Wave wave) => Of(new(), new(Wave: wave));

    public static Series Sin(Wave wave) => Of(new(), new(Wave: wave, Sine: true));

    /// <summary>cos(wave − phase).</summary>
    public static Series Cos(Wave wave, double phase) => Math.Cos(phase) * Cos(wave) + Math.Sin(phase) * Sin(wave);

    /// <summary>A cosine with one or two periods a year that peaks on a given day of the year.</summary>
    public static Series Seasonal(int perYear, double peakDay)
    {
        (double sin, double cos) = Math.SinCos(perYear * MsisUnits.Day * peakDay);
        return cos * Of(new(Season: 2 * perYear - 1), new()) + sin * Of(new(Season: 2 * perYear), new());
    }

    private static Series Of(DayFactor day, PlaceFactor place) => new([new(1, day, place)]);

    internal sealed record Term(double Weight, DayFactor Day, PlaceFactor Place);
}
