using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Tests.Numerical;

public class EventTests
{
    private static readonly NumericalPropagator TwoBody = new(new Setting(Trips.Forces(0, 0)) { FixedAxis = true });

    [Fact]
    public void Apsides_and_nodes_come_when_Keplers_equation_says()
    {
        OsculatingElements orbit = Trips.Orbit(600, 0.5, 40);
        List<Occurrence> found = OrbitEvent.Find(
            TwoBody.Propagate(orbit, 2 * Math.Tau / orbit.MeanMotion()), [OrbitEvent.Apsides, OrbitEvent.Nodes]);
        (string Event, double Anomaly)[] expected =
        [
            ("descending_node", Math.PI - orbit.PerigeeArgument), ("apogee", Math.PI),
            ("ascending_node", Math.Tau - orbit.PerigeeArgument), ("perigee", Math.Tau),
        ];
        Assert.Equal([.. expected.Select(e => e.Event), .. expected.Select(e => e.Event)], found.Select(occurrence => occurrence.Event));
        foreach ((int index, (_, double anomaly)) in expected.Index())
        {
            double eccentric = 2 * Math.Atan2(Math.Sqrt(0.5) * Math.Sin(anomaly / 2), Math.Sqrt(1.5) * Math.Cos(anomaly / 2));
            Assert.Equal(
                (eccentric - 0.5 * Math.Sin(eccentric) - orbit.MeanAnomaly) / orbit.MeanMotion(), found[index].Time - Trips.Epoch, 1e-4);
        }
    }

    [Fact]
    public void A_height_is_crossed_where_the_ellipse_has_that_radius()
    {
        OsculatingElements orbit = Trips.Orbit(300, 0.1, 0) with { MeanAnomaly = 0 };
        List<Occurrence> found = OrbitEvent.Find(TwoBody.Propagate(orbit, Math.Tau / orbit.MeanMotion()), [OrbitEvent.Height(1000e3)]);
        Assert.Equal(["above_height", "below_height"], found.Select(occurrence => occurrence.Event));
        Assert.Equal(TimeToHeight(orbit, 1000e3), found[0].Time - Trips.Epoch, 1e-4);
    }

    [Theory]
    [InlineData(119.99, true)]
    [InlineData(120.01, false)]
    public void A_dip_of_ten_metres_within_one_step_is_a_reentry(double perigeeKm, bool reenters)
    {
        OsculatingElements orbit = Trips.Orbit(perigeeKm, 0.7, 0) with { MeanAnomaly = 3 };
        Instant? found = TwoBody.FindReentry(
            orbit.ToState(Earth.Gm), Trips.Epoch, Trips.Craft, Trips.Epoch + 3 * Trips.Day, Trips.ReentryHeight);
        Assert.Equal(reenters, found is not null);
        if (found is { } time)
        {
            Assert.Equal((Math.Tau - 3) / orbit.MeanMotion() - TimeToHeight(orbit, Trips.ReentryHeight), time - Trips.Epoch, 0.01);
        }
    }

    [Theory]
    [InlineData(Shadow.Conical)]
    [InlineData(Shadow.Cylindrical)]
    public void An_eclipse_lasts_as_long_as_the_discs_of_Earth_and_Sun_overlap(Shadow shadow)
    {
        // A circular orbit that starts below the Sun, in a plane at right angles to the Sun's own motion.
        const double Radius = 7e6;
        Vector3d sun = Sun.Position(Trips.Epoch + 2900), north = sun.Cross(Sun.Position(Trips.Epoch + 1e4)).Unit;
        double speed = Math.Sqrt(Earth.Gm / Radius), rate = speed / Radius;
        Ephemeris ephemeris = new NumericalPropagator(Trips.Forces(0, 0) with { Shadow = shadow })
            .Propagate(
                new(Radius * sun.Unit, speed * north), Trips.Epoch, Trips.Craft, [Trips.Epoch + Math.Tau / rate], Trips.ReentryHeight);
        var times = OrbitEvent.Find(ephemeris, [OrbitEvent.Shadow, OrbitEvent.Umbra])
            .ToDictionary(found => found.Event, found => found.Time);
        double Cone(int side) => Math.Asin(Earth.Radius / Radius)
            + (shadow == Shadow.Conical ? side * Math.Asin((Sun.Radius + side * Earth.Radius) / sun.Length) : 0);
        Assert.Equal(2 * Cone(1) / rate, times["shadow_exit"] - times["shadow_entry"], 0.01);
        Assert.Equal(2 * Cone(-1) / rate, times["umbra_exit"] - times["umbra_entry"], 0.01);
    }

    /// <summary>Seconds from perigee to a height, on an equatorial orbit.</summary>
    private static double TimeToHeight(OsculatingElements orbit, double height)
    {
        double anomaly = Math.Acos((1 - (Earth.Radius + height) / orbit.SemiMajorAxis) / orbit.Eccentricity);
        return (anomaly - orbit.Eccentricity * Math.Sin(anomaly)) / orbit.MeanMotion();
    }
}
