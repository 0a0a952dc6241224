using System.Numerics;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>The variations of up to sixteen quantities, tabulated to be evaluated together. Immutable.</summary>
internal sealed class VariationSet<T>
    where T : unmanaged, INumber<T>
{
    public const int Width = Expansion<T>.Width;

    private readonly Expansion<T> quiet;
    private readonly Expansion<T> tideGain;
    private readonly Expansion<T> tides;
    private readonly Expansion<T> daily;
    private readonly Expansion<T> threeHourly;
    private readonly T[] ones = new T[Width];

    /// <summary>For each quantity, the first that responds to the daily Ap in the same way.</summary>
    private readonly int[] firstAlike;

    /// <summary>With <paramref name="localOnly"/>, leaves out the terms in longitude and universal time.</summary>
    public VariationSet(Variation[] variations, bool localOnly)
    {
        Responses = Array.ConvertAll(variations, variation => variation.Response);
        firstAlike = new int[variations.Length];
        var used = new bool[PlaceFactor.Count];
        for (int quantity = 0; quantity < variations.Length; quantity++)
        {
            Variation variation = variations[quantity];
            firstAlike[quantity] = Array.FindIndex(Responses, other => other.Daily == variation.Response.Daily);
            foreach (Series.Term term in (variation.TideGain + variation.Quiet + variation.Tides + variation.Daily + variation.ThreeHourly).Terms)
            {
                used[term.Place] = !localOnly || PlaceFactor.IsLocal(term.Place);
            }
        }

        List<int> places = [];
        var rowOfPlace = new int[PlaceFactor.Count];
        for (int place = 0; place < used.Length; place++)
        {
            rowOfPlace[place] = used[place] ? places.Count : -1;
            if (used[place])
            {
                places.Add(place);
            }
        }

        Expansion<T> Table(Converter<Variation, Series> part) => new(Array.ConvertAll(variations, part), rowOfPlace, places.Count);
        (quiet, tideGain, tides) = (Table(v => v.Quiet), Table(v => v.TideGain), Table(v => v.Tides));
        (daily, threeHourly, Places) = (Table(v => v.Daily), Table(v => v.ThreeHourly), places.ToArray());
        Array.Fill(ones, T.One);
    }

    /// <summary>The <see cref="PlaceFactor"/> of each row of a matrix, in rising order. The first is the constant.</summary>
    public int[] Places { get; }

    public StormResponse[] Responses { get; }

    /// <summary>Every <see cref="DayFactor"/>'s value, by its number.</summary>
    public static void DayFactors(int dayOfYear, in SolarActivity activity, Span<T> factors)
    {
        (double sin, double cos) = Math.SinCos(MsisUnits.Day * dayOfYear);
        T daily = T.CreateTruncating(activity.F107 - activity.F107Mean81), mean = T.CreateTruncating(activity.F107Mean81 - 150);
        (factors[0], factors[1], factors[2]) = (T.One, T.CreateTruncating(cos), T.CreateTruncating(sin));
        (factors[3], factors[4]) = (T.CreateTruncating(cos * cos - sin * sin), T.CreateTruncating(2 * sin * cos));
        for (int factor = DayFactor.MeanFlux; factor < DayFactor.DailyFlux; factor++)
        {
            factors[factor] = mean * factors[factor - DayFactor.MeanFlux];
        }

        for (int factor = 0; factor < DayFactor.DailyFlux; factor++)
        {
            T once = daily * factors[factor];
            (factors[factor + DayFactor.DailyFlux], factors[factor + 2 * DayFactor.DailyFlux]) = (once, daily * once);
        }
    }

    /// <summary>Sets a matrix to the terms that geomagnetic activity has no part in.</summary>
    public void SetQuiet(Span<T> matrix, ReadOnlySpan<T> dayFactors)
    {
        Span<T> gains = stackalloc T[Width];
        tideGain.AddTo(gains, dayFactors, ones);
        matrix.Clear();
        quiet.AddTo(matrix, dayFactors, ones);
        tides.AddTo(matrix, dayFactors, gains);
    }

    public void AddDaily(Span<T> matrix, ReadOnlySpan<T> dayFactors, double ap)
    {
        Span<T> responses = stackalloc T[Width];
        for (int quantity = 0; quantity < firstAlike.Length; quantity++)
        {
            int alike = firstAlike[quantity];
            responses[quantity] = alike < quantity ? responses[alike] : T.CreateTruncating(Responses[quantity].Daily.At(ap));
        }

        daily.AddTo(matrix, dayFactors, responses);
    }

    public void AddThreeHourly(Span<T> matrix, ReadOnlySpan<T> dayFactors, ReadOnlySpan<T> responses) =>
        threeHourly.AddTo(matrix, dayFactors, responses);
}
