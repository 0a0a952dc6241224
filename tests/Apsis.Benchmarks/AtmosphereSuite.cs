using System.Numerics;
using Apsis.Dynamics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Benchmarks;

/// <summary>The atmospheres as the two propagators use them, and NRLMSISE-00 against its usual C code.</summary>
internal sealed class AtmosphereSuite : Suite
{
    public override string Name => "atmosphere";

    public override IEnumerable<Figure> Run()
    {
        // Brodowski's C version, in seconds a call on the peers' machine.
        (AtmosphereModel Model, double FromKm, double ToKm, double Peer)[] compared =
        [
            (Atmospheres.Nrlmsise00, 300, 1000, 6.4e-6), (Atmospheres.Nrlmsise00, 80, 300, 10.3e-6),
            (Atmospheres.Nrlmsise00ThreeHourly, 300, 1000, 8.2e-6),
        ];
        foreach ((AtmosphereModel model, double from, double to, double peer) in compared)
        {
            string what = $"{model.Name}, a point at {from} to {to} km";
            yield return Figure.Beside(what, Point(model, from, to), "C", peer);
        }

        foreach (AtmosphereModel model in Atmospheres.All.Except(compared.Select(peer => peer.Model)))
        {
            yield return new($"{model.Name}, a point at 120 to 1000 km", Figure.Time(Point(model, 120, 1000)));
        }

        yield return Step(Atmospheres.Nrlmsise00, 200, 400);
        foreach (AtmosphereModel model in Atmospheres.All)
        {
            yield return Step(model, 500, 800);
        }
    }

    private static double Point(AtmosphereModel model, double fromKm, double toKm)
    {
        var work = new AirWork(model, fromKm, toKm);
        return Timing.Median(() => work.Points()) / AirWork.Count;
    }

    private static Figure Step(AtmosphereModel model, double fromKm, double toKm)
    {
        var work = new AirWork(model, fromKm, toKm);
        return new($"{model.Name}, the densities of an averaged step at {fromKm} to {toKm} km",
            Figure.Time(Timing.Median(() => work.Steps()) / AirWork.Count));
    }
}

/// <summary>An atmosphere's part of a propagation, in weather that changes every three hours.</summary>
internal sealed class AirWork
{
    public const int Count = 1000;

    private const double StepSeconds = 10 * Instant.SecondsPerDay;

    private static readonly DateOnly First = new(2020, 1, 1);
    private static readonly Instant Start = Instant.FromUtc(First.AddDays(5));

    private readonly AtmosphereModel model;
    private readonly DensitySampler sampler;
    private readonly SpaceWeather weather;
    private readonly Geodetic[] places;
    private readonly DensityNodes[] nodes;
    private readonly Vector<float>[] densities = new Vector<float>[1];

    public AirWork(AtmosphereModel model, double fromKm, double toKm)
    {
        var random = new Random(1);
        double[] Draw(int count, double from, double to) =>
            [.. Enumerable.Range(0, count).Select(_ => double.Lerp(from, to, random.NextDouble()))];
        Vector<float> Lanes(double from, double to) => new(Array.ConvertAll(Draw(Vector<float>.Count, from, to), value => (float)value));
        (this.model, sampler) = (model, model.CreateSampler());
        weather = new(First, Draw(2 * Count, 100, 200), Draw(2 * Count, 140, 160), Draw(2 * Count, 0, 40));
        weather = model.UsesThreeHourlyAp ? weather.WithThreeHourlyAp(First, Draw(16 * Count, 0, 40)) : weather;
        places = [.. Enumerable.Range(0, Count).Select(
            k => new Geodetic(1.4 * Math.Sin(0.01 * k), Angle.Signed(0.011 * k), 1000 * double.Lerp(fromKm, toKm, (double)k / Count)))];
        nodes = [new(Lanes(fromKm, toKm), Lanes(-0.55, 0.55), Lanes(-0.55, 0.55), Lanes(-0.55, 0.55))];
    }

    /// <summary><see cref="Count"/> points five seconds apart, as the numerical propagator asks for them.</summary>
    public double Points()
    {
        double sum = 0;
        for (int k = 0; k < Count; k++)
        {
            sum += sampler.At(Start + 5 * k, places[k], model.Indices(Start + 5 * k, weather)).Density;
        }

        return sum;
    }

    /// <summary><see cref="Count"/> steps of ten days, each with a vector of nodes in its hot state and another in its cold one.</summary>
    public float Steps()
    {
        float sum = 0;
        for (int k = 0; k < Count; k++)
        {
            Instant start = Start + 1e5 * k;
            (SolarActivity hot, SolarActivity cold) = weather.Bracket(start, StepSeconds);
            sampler.DailyMean(start + 0.5 * StepSeconds, hot, nodes, densities);
            sum += densities[0][0];
            sampler.DailyMean(start + 0.5 * StepSeconds, cold, nodes, densities);
            sum += densities[0][0];
        }

        return sum;
    }
}
