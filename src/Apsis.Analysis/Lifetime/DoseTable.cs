using System.Numerics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Lifetime;

/// <summary>
/// The dose, which is density summed over time, at a ladder of heights, for the central solar activity and for each future. A decaying
/// orbit needs the same dose to get from one height to the next whatever the Sun does, so one propagation and this table give its
/// lifetime in every future. Intervals and sums run outward from a fixed origin, so a value does not depend on the span. Immutable.
/// </summary>
internal sealed class DoseTable
{
    /// <summary>The largest share of an interval in a place, which keeps the place out of the next.</summary>
    public const double AlmostOne = 1 - 1e-9;

    private static readonly float[] HeightsKm = [150, 185, 220, 255, 290, 325, 360, 400, 445, 495, 555, 625, 710, 820, 970, 1250];

    /// <summary>Each height on the day side and then on the night side, at middle latitudes in opposite hemispheres.</summary>
    private static readonly DensityNodes[] Nodes = [.. NodesAt(0.5f, 15), .. NodesAt(-0.5f, 3)];

    private readonly Instant origin;
    private readonly double[] edges;
    private readonly int originEdge;
    private readonly double[][] central;
    private readonly double[][][] futures;

    /// <summary>
    /// With no <paramref name="members"/>, the central activity is the only future. The sums that a <paramref name="shorter"/> table of
    /// the same futures has already are taken from it.
    /// </summary>
    public DoseTable(
        Instant origin, Instant from, Instant to, ForceModel centre, int members, Func<int, ForceModel> member, DoseTable? shorter)
    {
        this.origin = origin;
        edges = [.. Outward(-Days(from)).Select(days => -days).Reverse(), 0, .. Outward(Days(to))];
        originEdge = Array.IndexOf(edges, 0);
        central = Accumulate(centre, shorter?.central);
        futures = members == 0 ? [central] : new double[members][][];

        // Every thread that needs the table waits for it, so their cores are free.
        Parallel.For(0, members, number => futures[number] = Accumulate(member(number), shorter?.futures[number]));
    }

    public int Futures => futures.Length;

    /// <summary>The days of an interval that starts so far from the origin: the further a date, the less its single days matter.</summary>
    public static int IntervalAt(double days) => Math.Max(1, (int)Math.Sqrt(Math.Abs(days)));

    /// <summary>The rung of the ladder that is nearest to a height in metres.</summary>
    public static int RungOf(double height)
    {
        int rung = 0;
        while (rung + 1 < HeightsKm.Length && height > 500 * (HeightsKm[rung] + HeightsKm[rung + 1]))
        {
            rung++;
        }

        return rung;
    }

    /// <summary>The rung below a height in metres, and how far the height is towards the next, from 0 to 1.</summary>
    public static (int Rung, double Share) Between(double height)
    {
        int rung = 0;
        while (rung + 2 < HeightsKm.Length && height > 1000 * HeightsKm[rung + 1])
        {
            rung++;
        }

        return (rung, Math.Clamp((height / 1000 - HeightsKm[rung]) / (HeightsKm[rung + 1] - HeightsKm[rung]), 0, 1));
    }

    /// <summary>The running sums of a future, or of the central activity, by rung and by the edge of an interval.</summary>
    public double[][] Doses(int? future) => future is { } member ? futures[member % futures.Length] : central;

    /// <summary>A time as the number of its interval, and the share of that which has passed. It is kept within the table.</summary>
    public double PlaceOf(Instant time)
    {
        double days = Days(time);
        int found = edges.AsSpan().BinarySearch(days), low = Math.Clamp(found >= 0 ? found : ~found - 1, 0, edges.Length - 2);
        return low + Math.Clamp((days - edges[low]) / (edges[low + 1] - edges[low]), 0, AlmostOne);
    }

    public Instant TimeAt(double place) =>
        origin + double.Lerp(edges[(int)place], edges[(int)place + 1], place % 1) * Instant.SecondsPerDay;

    /// <summary>The central dose at a rung from one time to another.</summary>
    public double CentralDose(int rung, Instant from, Instant to) => DoseAt(rung, to) - DoseAt(rung, from);

    /// <summary>
    /// When a future has given some doses one after another, counting from <paramref name="start"/>; null if that is past the table's end.
    /// </summary>
    /// <param name="future">Its number.</param>
    /// <param name="start">When the first dose begins.</param>
    /// <param name="needs">The doses, each at its rung.</param>
    /// <param name="factor">A factor on them all.</param>
    public Instant? TimeOfDoses(int future, Instant start, ReadOnlySpan<(int Rung, double Dose)> needs, double factor)
    {
        var place = Place.In(edges, Days(start), guess: originEdge);
        foreach ((int rung, double dose) in needs)
        {
            double[] doses = futures[future][rung];
            double target = place.ValueIn(doses) + factor * dose;
            if (!(target <= doses[^1]))
            {
                return null;
            }

            place = Place.In(doses, target, guess: place.Interval);
        }

        return origin + place.ValueIn(edges) * Instant.SecondsPerDay;
    }

    private static IEnumerable<double> Outward(double reach)
    {
        for (double days = 0; days < reach;)
        {
            days += IntervalAt(days);
            yield return days;
        }
    }

    private static IEnumerable<DensityNodes> NodesAt(float sinLatitude, float localHour)
    {
        (float sin, float cos) = MathF.SinCos(localHour * MathF.Tau / 24);
        float cosLatitude = MathF.Sqrt(1 - sinLatitude * sinLatitude);
        return HeightsKm.Chunk(Vector<float>.Count)
            .Select(heights => new DensityNodes(new(heights), new(sinLatitude), new(cosLatitude * cos), new(cosLatitude * sin)));
    }

    private double DoseAt(int rung, Instant time) => Place.In(edges, Days(time), guess: originEdge).ValueIn(central[rung]);

    private double Days(Instant time) => (time - origin) / Instant.SecondsPerDay;

    private double[][] Accumulate(ForceModel forces, double[][]? begun)
    {
        // A model that ends below the top rung has no air there, and a dose must still grow with time.
        const double MinDensity = 1e-25;
        DensitySampler sampler = forces.Atmosphere.CreateSampler();
        Vector<float>[] hot = new Vector<float>[Nodes.Length], cold = new Vector<float>[Nodes.Length];
        double[][] doses = [.. HeightsKm.Select(_ => new double[edges.Length])];
        void Step(int known, int next)
        {
            double days = edges[next] - edges[known], seconds = days * Instant.SecondsPerDay;
            Instant start = origin + edges[known] * Instant.SecondsPerDay;
            (SolarActivity high, SolarActivity low) = forces.Weather.Bracket(start, seconds);
            sampler.DailyMean(start + seconds / 2, high, Nodes, hot);
            sampler.DailyMean(start + seconds / 2, low, Nodes, cold);
            for (int rung = 0; rung < doses.Length; rung++)
            {
                (int day, int lane) = Math.DivRem(rung, Vector<float>.Count);
                int night = day + Nodes.Length / 2;
                double density = (hot[day][lane] + hot[night][lane] + cold[day][lane] + cold[night][lane]) / 4;
                doses[rung][next] = doses[rung][known] + days * Math.Max(density, MinDensity);
            }
        }

        for (int rung = 0; rung < begun?.Length; rung++)
        {
            begun[rung].CopyTo(doses[rung], 0);
        }

        for (int edge = begun is null ? originEdge : begun[0].Length - 1; edge + 1 < edges.Length; edge++)
        {
            Step(edge, edge + 1);
        }

        for (int edge = originEdge; begun is null && edge > 0; edge--)
        {
            Step(edge, edge - 1);
        }

        return doses;
    }

    /// <summary>A time, as an interval of the table and a share of it. Beyond the table's ends, the outermost intervals go on.</summary>
    private readonly record struct Place(int Interval, double Share)
    {
        /// <summary>Where rising values reach a level. The search widens from a guess, since most doses take an interval or two.</summary>
        public static Place In(double[] values, double level, int guess)
        {
            int last = values.Length - 1;
            int low = guess < last && values[guess] <= level ? guess : 0;
            int high = low + 1;
            for (int stride = 1; high < last && values[high] <= level; stride *= 2)
            {
                (low, high) = (high, Math.Min(last, high + stride));
            }

            while (high - low > 1)
            {
                int middle = (low + high) / 2;
                (low, high) = values[middle] <= level ? (middle, high) : (low, middle);
            }

            return new(low, (level - values[low]) / (values[high] - values[low]));
        }

        public double ValueIn(double[] values) => values[Interval] + Share * (values[Interval + 1] - values[Interval]);
    }
}
