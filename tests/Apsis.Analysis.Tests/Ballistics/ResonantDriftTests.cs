using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Satellites;
using Apsis.Analysis.Solar;
using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.ElementSets;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Tests.Ballistics;

/// <summary>Element sets of a Molniya orbit that was integrated without drag, so that resonance alone changes its size.</summary>
public sealed class ResonantDriftTests
{
    private static readonly DateTime Start = new(2024, 1, 1);

    [Theory]
    [InlineData(0.3)]
    [InlineData(1.9)]
    public void Resonance_is_taken_for_neither_drag_nor_thrust(double node)
    {
        List<Tle> sets = Track(node);
        List<TrackPoint> points = sets.ConvertAll(set => new TrackPoint(set));
        Assert.InRange(Spread(points), 5e3, 60e3);
        Assert.InRange(Spread(ResonantDrift.Remove(points)), 0, 0.1 * Spread(points));

        var environment = new ForecastEnvironment(Start.AddYears(1)) { Solar = SolarScenario.Constant(150, 15) };
        StartingState state = environment.Start(new("molniya", [.. sets.Select(Orbit.Of)]));
        Assert.Equal(BallisticSource.Default, state.DragSource);
        Assert.Empty(state.Ballistic.Manoeuvres);
    }

    private static double Spread(List<TrackPoint> points) =>
        points.Max(point => point.SemiMajorAxis) - points.Min(point => point.SemiMajorAxis);

    /// <summary>A set every twelve revolutions, far from perigee, where SGP4 represents a state well.</summary>
    private static List<Tle> Track(double node)
    {
        var orbit = new OsculatingElements(26560e3, 0.72, 63 * Angle.Degree, node, 280 * Angle.Degree, Math.PI);
        double period = Math.Tau * Math.Sqrt(Math.Pow(orbit.SemiMajorAxis, 3) / Earth.Gm);
        var epoch = Instant.FromUtc(Start);
        ForceModel forces = Tracking.Forces with { Gravity = GravityField.BuiltIn.Truncate(8, 8), Perturbations = Perturbations.None };
        Ephemeris ephemeris = new NumericalPropagator(forces) { Tolerance = 1000 }.Propagate(
            orbit.ToState(Earth.Gm), epoch, new(0, 0), Enumerable.Range(0, 20).Select(set => epoch + 12 * set * period), 120e3);
        return [.. ephemeris.States.Select(row => Sgp4.Fit(row.State, row.Time, 0))];
    }
}
