using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Tests.Numerical;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Tests.Theories;

public class HandOverTests
{
    private const double Year = Instant.SecondsPerYear;

    private static readonly Instant Epoch = Trips.Epoch;
    private static readonly ForceModel Forces = Trips.Forces(8, 8, Perturbations.Default);
    private static readonly AveragedPropagator Averaged = new(Forces);

    [Theory]
    [InlineData(150, 120_000, 0.5)]
    [InlineData(400, 140_000, 2.5)]
    [InlineData(140, 39_000, 2.5)]
    [InlineData(2000, 280_000, 2.5)]
    public void An_eccentric_orbit_ends_at_the_same_perigee_as_by_integration(double perigeeKm, double apogeeKm, double node)
    {
        OsculatingElements orbit = Orbit(perigeeKm, apogeeKm) with { Node = node };
        Instant? expected =
            new NumericalPropagator(Forces).FindReentry(orbit.ToState(Earth.Gm), Epoch, Trips.Craft, Epoch + 2 * Year, 120e3);
        Passage passage = Follow(orbit, 2 * Year);
        Assert.Equal(0, passage.Reentry!.Value - expected!.Value, 0.1 * Math.Tau / orbit.MeanMotion());
        Assert.Equal(apogeeKm > 220_000, passage.NearMoon is not null);
        Assert.Equal(apogeeKm < 220_000, passage.LastRevolutions is not null);
    }

    [Fact]
    public void An_orbit_beyond_the_Hill_sphere_escapes() =>
        Assert.InRange((Follow(Orbit(50_000, 2_000_000) with { MeanAnomaly = 0 }, Year).Escape - Epoch) / Year ?? 0, 0.02, 0.2);

    [Fact]
    public void An_integrated_path_shows_its_real_apsides()
    {
        OsculatingElements orbit = Orbit(100_000, 250_000);
        List<Waypoint> path = [];
        Follow(orbit, 0.3 * Year, path.Add);
        double[] radii =
        [
            .. new NumericalPropagator(Forces).Propagate(orbit, [.. Enumerable.Range(0, 10_000).Select(row => row * 0.3 * Year / 10_000)])
                .States.Select(row => row.State.Position.Length),
        ];
        Assert.Equal(radii.Min(), Averaged.ExtremesOf(path[1..], Trips.Craft).LeastRadius(), 20e3);
    }

    private static OsculatingElements Orbit(double perigeeKm, double apogeeKm)
    {
        double a = Earth.Radius + 500 * (perigeeKm + apogeeKm);
        return new(a, 500 * (apogeeKm - perigeeKm) / a, 1.1, 2.5, 0.9, 3);
    }

    private static Passage Follow(OsculatingElements orbit, double span, Action<Waypoint>? watch = null) => Averaged.Follow(
        new Averaging(Forces.Gravity, Forces.Perturbations, Trips.Craft).ToMean(orbit, Epoch),
        Epoch, Trips.Craft, Epoch + span, 120e3, watch);
}
