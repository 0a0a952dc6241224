using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Tests.Theories;

/// <summary>The averaged method against Orekit's numerical integration of high orbits, over 8 to 100 years.</summary>
public class HighOrbitReferenceTests
{
    [ReferenceTheory]
    [InlineData("H01", 1)]
    [InlineData("H03", 1)]
    [InlineData("H04", 1)]
    [InlineData("H06", 3)]
    [InlineData("H07", 1)]
    [InlineData("H09", 3)]
    [InlineData("H11", 4)]
    public void The_mean_perigee_follows_the_reference(string name, double toleranceKm)
    {
        var reference = new HighOrbitCase(name);
        MeanElements[] orbits = reference.Propagate();
        Assert.Equal(reference.Rows.Count, orbits.Length);
        Assert.InRange(reference.PerigeeErrorKm(orbits), 0, toleranceKm);
    }

    [ReferenceTheory]
    [InlineData("H06")]
    [InlineData("H09")]
    [InlineData("H12")]
    public void Reentry_comes_within_a_thousandth_of_the_reference(string name)
    {
        var reference = new HighOrbitCase(name);
        Instant? reentry = new AveragedPropagator(HighOrbitCase.Forces)
            .FindReentry(reference.MeanStart, reference.Epoch, reference.Craft, reference.Epoch + 100 * Instant.SecondsPerYear, 120e3);
        Near.Relative(reference.Rows[0]["reentry_day"], (reentry!.Value - reference.Epoch) / Instant.SecondsPerDay, 0.001, name);
    }

    [ReferenceTheory]
    [InlineData("H01", 1)]
    [InlineData("H03", 1)]
    [InlineData("H04", 1)]
    [InlineData("H07", 1)]
    [InlineData("H09", 1)]
    [InlineData("H11", 4)]
    public void The_long_steps_of_a_lifetime_still_find_the_least_height(string name, double toleranceKm)
    {
        var reference = new HighOrbitCase(name);
        var propagator = new AveragedPropagator(HighOrbitCase.Forces);
        List<Waypoint> path = [];
        propagator.Follow(reference.MeanStart, reference.Epoch, reference.Craft, reference.Times.Last(), 120e3, path.Add);
        double leastKm = (propagator.ExtremesOf(path, reference.Craft).LeastRadius() - Earth.Radius) / 1000;
        Assert.Equal(reference.Rows[^1]["least_perigee_km"], leastKm, toleranceKm);
    }
}
