using Apsis.Analysis.Satellites;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.ElementSets;
using Apsis.Dynamics.Time;
using MathNet.Numerics.Distributions;

namespace Apsis.Analysis.Tests.Ballistics;

/// <summary>Flies a satellite of known drag, and publishes a noisy element set of it on the days that it is tracked.</summary>
internal sealed class Tracking(double heightKm, int seed = 1)
{
    private readonly Random random = new(seed);
    private readonly List<Orbit> sets = [];
    private MeanElements orbit = new(6378137 + 1000 * heightKm, 0.001, 0.9, 1, 2, 3);
    private Instant time = Instant.FromUtc(new DateOnly(2024, 1, 1));

    public static ForceModel Forces { get; } = new(GravityField.BuiltIn.Truncate(4, 0), SpaceWeather.Constant(150, 15));

    public static AveragedPropagator Propagator { get; } = new(Forces);

    public Satellite Satellite => new("1", sets);

    /// <summary>Drifts for some days, with a set at the end of every <paramref name="spacing"/> days.</summary>
    public Tracking Drift(double dragAreaOverMass, int days, int spacing = 1)
    {
        for (int day = 0; day < days; day += spacing)
        {
            Instant next = time + spacing * Instant.SecondsPerDay;
            (time, orbit) = Propagator.Propagate(orbit, time, new(dragAreaOverMass, 0), [next], 0).Single();
            Publish(Normal.Sample(random, 0, 3));
        }

        return this;
    }

    public Tracking Boost(double metres)
    {
        orbit = orbit with { SemiMajorAxis = orbit.SemiMajorAxis + metres };
        return this;
    }

    /// <summary>Replaces the newest set with one that is wrong by so much.</summary>
    public Tracking Spoil(double metres)
    {
        sets.RemoveAt(sets.Count - 1);
        Publish(metres);
        return this;
    }

    private void Publish(double error)
    {
        // Kozai's mean motion is not Brouwer's, so the set is adjusted until it means the size that is wanted.
        double size = orbit.SemiMajorAxis + error;
        var set = new Tle(
            time, Math.Sqrt(Forces.Gravity.Gm / Math.Pow(size, 3)),
            orbit.Eccentricity, orbit.Inclination, orbit.Node, orbit.PerigeeArgument, 0, 2e-4);
        for (int round = 0; round < 3; round++)
        {
            set = set with { MeanMotion = set.MeanMotion * Math.Pow(new Sgp4(set).ToMean().SemiMajorAxis / size, 1.5) };
        }

        sets.Add(Orbit.Of(set));
    }
}
