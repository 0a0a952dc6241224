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
    private static readonly float[] HeightsKm = [150, 185, 220, 255, 290, 325, 360, 400, 445, 495, 555, 625, 710, 820, 970, 1250];

    /// <summary>Each height on the day side and then on the night side, at middle latitudes in opposite hemispheres.</summary>
    private static readonly DensityNodes[] Nodes = [.. NodesAt(0.5f, 15), .. NodesAt(-0.5f, 3)];

    private readonly Instant origin;
    private readonly double[] edges;
    private readonly double[][] central;
    private readonly double[][][] futures;

    /// <summary>With no <paramref name="members"/>, the central activity is the only future.</summary>
    public DoseTable(Instant origin, Instant from, Instant to, ForceModel centre, IEnumerable<ForceModel> members)
    {
        this.origin = origin;
        edges = [.. Outward(-Days(from)).Select(days => -days).Reverse(), 0, .. Outward(Days(to))];
        central = Accumulate(centre);
        futures = [.. members.Select(Accumulate).DefaultIfEmpty(central)];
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

    /// <summary>The central dose at a rung from one time to another.</summary>
    public double CentralDose(int rung, Instant from, Instant to) =>
        Interpolate(edges, central[rung], Days(to)) - Interpolate(edges, central[rung], Days(from));

    /// <summary>
    /// When a future has given a dose at a rung, counting from <paramref name="start"/>; null if that is past the table's end.
    /// </summary>
    public Instant? TimeOfDose(int future, int rung, Instant start, double dose)
    {
        double[] doses = futures[future][rung];
        double target = Interpolate(edges, doses, Days(start)) + dose;
        return target <= doses[^1] ? origin + Interpolate(doses, edges, target) * Instant.SecondsPerDay : null;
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

    private static double Interpolate(double[] x, double[] y, double at)
    {
        int found = x.AsSpan().BinarySearch(at), low = Math.Clamp(found >= 0 ? found : ~found - 1, 0, x.Length - 2);
        return y[low] + (y[low + 1] - y[low]) * (at - x[low]) / (x[low + 1] - x[low]);
    }

    private double Days(Instant time) => (time - origin) / Instant.SecondsPerDay;

    private double[][] Accumulate(ForceModel forces)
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

        int zero = Array.IndexOf(edges, 0);
        for (int edge = zero; edge + 1 < edges.Length; edge++)
        {
            Step(edge, edge + 1);
        }

        for (int edge = zero; edge > 0; edge--)
        {
            Step(edge, edge - 1);
        }

        return doses;
    }
}
