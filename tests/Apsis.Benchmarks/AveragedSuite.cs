using Apsis.Dynamics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;
using Apsis.Testing;

namespace Apsis.Benchmarks;

/// <summary>The averaged propagator against Orekit's DSST, on one core.</summary>
internal sealed class AveragedSuite : Suite
{
    /// <summary>DSST's time for the reference case L18, in seconds on the peers' machine.</summary>
    private const double DsstSeconds = 1.42;

    private const double DsstOrbitYearsPerSecond = 16.6;
    private const int Years = 25;

    public override string Name => "averaged";

    public override IEnumerable<Figure> Run()
    {
        var l18 = PeerCase.Lifetime("L18");
        var propagator = new AveragedPropagator(l18.Forces(GravityField.BuiltIn));
        double seconds = Timing.Median(() => propagator.FindReentry(
            propagator.Averaging.ToMean(l18.Orbit, l18.Epoch), l18.Epoch, l18.Craft, l18.Epoch + 100 * Instant.SecondsPerYear, 120e3));
        yield return Figure.Beside("L18, a lifetime of 25 years", seconds, "DSST", DsstSeconds);
        yield return Batch("constant", SpaceWeather.Constant(150, 15));
        yield return Batch("daily", PeerCase.Lifetime("L17").Forces(GravityField.BuiltIn).Weather);
    }

    /// <summary>
    /// Orbits from 450 to 850 km, a quarter of them eccentric, at every inclination and with all four default forces. Every step is
    /// taken.
    /// </summary>
    private static Figure Batch(string activity, SpaceWeather weather)
    {
        var random = new Random(1);
        var epoch = Instant.FromUtc(new DateOnly(1996, 1, 1));
        var propagator = new AveragedPropagator(new(GravityField.BuiltIn.Truncate(8, 0), weather));
        var orbits = Enumerable.Range(0, 100).Select(index =>
        {
            double perigee = Earth.Radius + 450e3 + 400e3 * random.NextDouble(), e = (index % 4 == 0 ? 0.1 : 0.003) * random.NextDouble();
            double drag = 0.005 * Math.Pow(10, random.NextDouble());
            double inclination = 110 * Angle.Degree * random.NextDouble();
            var elements = new MeanElements(perigee / (1 - e), e, inclination, 6 * random.NextDouble(), 6 * random.NextDouble(), 0);
            return (Elements: elements, Craft: new Spacecraft(drag, 0.6 * drag));
        }).ToList();
        Instant horizon = epoch + Years * Instant.SecondsPerYear;
        double SecondsFlown(MeanElements orbit, Spacecraft craft) =>
            (propagator.Follow(orbit, epoch, craft, horizon, 120e3).Reentry ?? horizon) - epoch;
        double years = 0;
        double seconds = Timing.Median(
            () => years = orbits.Sum(orbit => SecondsFlown(orbit.Elements, orbit.Craft)) / Instant.SecondsPerYear);
        return new(
            $"Varied {Years}-year orbits, {activity} activity", $"{years / seconds:F0} orbit-years a CPU second",
            $"DSST {DsstOrbitYearsPerSecond} on another machine");
    }
}
