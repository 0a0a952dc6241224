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

    /// <summary>With <paramref name="localOnly"/>, leaves out the terms in longitude and universal time.</summary>
    public VariationSet(Variation[] variations, bool localOnly)
    {
        Responses = Array.ConvertAll(variations, variation => variation.Response);
        var used = new bool[PlaceFactor.Count];
        foreach (Variation v in variations)
        {
            foreach (Series.Term term in (v.TideGain + v.Quiet + v.Tides + v.Daily + v.ThreeHourly).Terms)
            {
                used[term.Place] = !localOnly || PlaceFactor.IsLocal(term.Place);
            }
        }

        int[] places = new int[PlaceFactor.Count], rowOfPlace = new int[PlaceFactor.Count];
        int rows = 0;
        for (int place = 0; place < used.Length; place++)
        {
            places[rows] = place;
            rowOfPlace[place] = used[place] ? rows++ : -1;
        }

        Places = places[..rows];
        quiet = new(Array.ConvertAll(variations, v => v.Quiet), rowOfPlace, rows);
        tideGain = new(Array.ConvertAll(variations, v => v.TideGain), rowOfPlace, 1);
        tides = new(Array.ConvertAll(variations, v => v.Tides), rowOfPlace, rows);
        daily = new(Array.ConvertAll(variations, v => v.Daily), rowOfPlace, rows);
        threeHourly = new(Array.ConvertAll(variations, v => v.ThreeHourly), rowOfPlace, rows);
        for (int quantity = 0; quantity < Width; quantity++)
        {
            ones[quantity] = T.One;
        }
    }

    /// <summary>The <see cref="PlaceFactor"/> of each row of a matrix, in rising order. The first is the constant.</summary>
    public int[] Places { get; }

    public StormResponse[] Responses { get; }

    /// <summary>A response of one for every quantity.</summary>
    public ReadOnlySpan<T> Ones => ones;

    /// <summary>Every <see cref="DayFactor"/>'s value, by its number.</summary>
    public static void DayFactors(int dayOfYear, in SolarActivity activity, Span<T> factors)
    {
        factors = factors[..DayFactor.Count];
        (double sin, double cos) = DayFactor.Annual(dayOfYear);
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

    /// <summary>Adds to a matrix the terms that geomagnetic activity has no part in.</summary>
    public void AddQuiet(Span<T> matrix, ReadOnlySpan<T> dayFactors)
    {
        Span<T> gains = stackalloc T[Width];
        tideGain.AddTo(gains, dayFactors, ones);
        quiet.AddTo(matrix, dayFactors, ones);
        tides.AddTo(matrix, dayFactors, gains);
    }

    /// <summary>Adds the terms in the daily Ap, given each quantity's response to it.</summary>
    public void AddDaily(Span<T> matrix, ReadOnlySpan<T> dayFactors, ReadOnlySpan<T> responses) =>
        daily.AddTo(matrix, dayFactors, responses);

    /// <summary>Adds the terms in the three-hourly ap, given each quantity's response to that.</summary>
    public void AddThreeHourly(Span<T> matrix, ReadOnlySpan<T> dayFactors, ReadOnlySpan<T> responses) =>
        threeHourly.AddTo(matrix, dayFactors, responses);
}
