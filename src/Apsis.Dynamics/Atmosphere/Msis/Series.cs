namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>
/// A sum of terms, each a constant times a <see cref="DayFactor"/> times a <see cref="PlaceFactor"/>. Writing a model's equation in
/// this algebra multiplies it out once, and leaves <see cref="Expansion{T}"/> with nothing but two matrix products.
/// Every command that needs a density runs this code first, so it keeps to plain arrays, which need the least compiling.
/// </summary>
internal sealed class Series
{
    private static readonly Series Zero = new([]);

    private Series(Term[] terms) => Terms = terms;

    public static Series DailyFlux { get; } = Of(1, DayFactor.DailyFlux, 0);

    public static Series MeanFlux { get; } = Of(1, DayFactor.MeanFlux, 0);

    public static Series SinLatitude { get; } = Of(1, 0, PlaceFactor.SinLatitude);

    public Term[] Terms { get; }

    public static implicit operator Series(double constant) => Of(constant, 0, 0);

    public static Series operator +(Series a, Series b)
    {
        var sum = new Term[a.Terms.Length + b.Terms.Length];
        a.Terms.CopyTo(sum, 0);
        b.Terms.CopyTo(sum, a.Terms.Length);
        return new(sum);
    }

    /// <summary>The product. At most one side of each pair of terms may have a season, a Legendre function, or a wave.</summary>
    public static Series operator *(Series a, Series b)
    {
        var product = new Term[a.Terms.Length * b.Terms.Length];
        int count = 0;
        foreach (Term x in a.Terms)
        {
            foreach (Term y in b.Terms)
            {
                bool clash = DayFactor.Season(x.Day) * DayFactor.Season(y.Day) != 0
                    || PlaceFactor.Legendre(x.Place) * PlaceFactor.Legendre(y.Place) != 0
                    || PlaceFactor.Sinusoid(x.Place) * PlaceFactor.Sinusoid(y.Place) != 0;
                product[count++] = clash
                    ? throw new InvalidOperationException("The product of these terms is not a single term.")
                    : new(x.Weight * y.Weight, x.Day + y.Day, x.Place + y.Place);
            }
        }

        return new(product);
    }

    /// <summary>Weighted Legendre functions of one order, at <paramref name="degree"/> and at two and four degrees above it.</summary>
    public static Series P(int degree, int order, double first, double second = 0, double third = 0) =>
        Of(first, 0, PlaceFactor.OfLegendre(degree, order))
        + Of(second, 0, PlaceFactor.OfLegendre(degree + 2, order))
        + Of(third, 0, PlaceFactor.OfLegendre(degree + 4, order));

    public static Series Cos(Wave wave) => Of(1, 0, PlaceFactor.OfWave(wave, sine: false));

    public static Series Sin(Wave wave) => Of(1, 0, PlaceFactor.OfWave(wave, sine: true));

    /// <summary>cos(wave − phase).</summary>
    public static Series Cos(Wave wave, double phase) => Math.Cos(phase) * Cos(wave) + Math.Sin(phase) * Sin(wave);

    /// <summary>A cosine with one or two periods a year that peaks on a given day of the year.</summary>
    public static Series Seasonal(int perYear, double peakDay)
    {
        double phase = perYear * MsisUnits.Day * peakDay;
        return Of(Math.Cos(phase), 2 * perYear - 1, 0) + Of(Math.Sin(phase), 2 * perYear, 0);
    }

    private static Series Of(double weight, int day, int place) => weight == 0 ? Zero : new([new(weight, day, place)]);

    internal sealed record Term(double Weight, int Day, int Place);
}
