using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;
using CsCheck;

namespace Apsis.Dynamics.Tests.Theories;

public class AveragingTests
{
    private static readonly Averaging Zonal = new(GravityField.BuiltIn.Truncate(8, 0));

    /// <summary>Orbits from circular to transfer, with every awkward inclination among them.</summary>
    internal static Gen<MeanElements> Orbits { get; } = Gen.Select(
        Seeded.Uniform(300e3, 1500e3),
        Gen.OneOf(Gen.Const(0.0), Seeded.Uniform(0, 0.01), Seeded.Uniform(0, 0.73)),
        Gen.OneOf(Gen.Int[0, 3].Select(k => new[] { 0, Math.PI, Math.PI / 2, Math.Acos(Math.Sqrt(0.2)) }[k]), Seeded.Uniform(0, Math.PI)),
        Seeded.Uniform(0, Math.Tau).Array[3],
        (height, e, i, angles) => new MeanElements((Earth.Radius + height) / (1 - e), e, i, angles[0], angles[1], angles[2]));

    [Fact]
    public void Mean_elements_survive_the_trip_through_osculating_ones() => Orbits.Check(mean =>
    {
        MeanElements back = Zonal.ToMean(Zonal.ToOsculating(mean, default), default);
        Near.Within(Position(mean), Position(back), 0.01);
        Assert.Equal(mean.SemiMajorAxis, back.SemiMajorAxis, 0.01);
        Assert.Equal(mean.Eccentricity, back.Eccentricity, 1e-9);
    });

    [Fact]
    public void A_circular_equatorial_orbit_flies_lower_than_its_mean_axis_by_three_halves_of_J2()
    {
        // The radius at which J2's extra pull balances a circular orbit of the same angular momentum.
        const double A = 7e6;
        GravityField field = GravityField.BuiltIn.Truncate(2, 0);
        double radius = new Averaging(field).ToOsculating(new(A, 0, 0, 0, 0, 1), default).ToState(Earth.Gm).Position.Length;
        Assert.Equal(A - 1.5 * field.J(2) * field.Radius * field.Radius / A, radius, 100.0);
    }

    [ReferenceFact]
    public void A_day_of_averaged_J2_ends_within_a_hundred_metres_of_Orekits_integration()
    {
        var peer = new PeerCase(ReferenceData.Table("peers/reference-ephemeris.csv").Single(row => row.Text("case") == "E03"));
        var propagator = new AveragedPropagator(peer.Forces(GravityField.BuiltIn) with { Perturbations = Perturbations.None });
        Instant end = peer.Epoch + peer.Row["duration_s"];
        MeanElements start = propagator.Averaging.ToMean(peer.Orbit, peer.Epoch);
        MeanElements mean = propagator.Propagate(start, peer.Epoch, peer.Craft, [end], 0).Single().Elements;
        Vector3d position = propagator.Averaging.ToOsculating(mean, end).ToState(Earth.Gm).Position;
        Near.Within(new(peer.Row["x_m"], peer.Row["y_m"], peer.Row["z_m"]), position, 100);
    }

    private static Vector3d Position(MeanElements m) =>
        new OsculatingElements(m.SemiMajorAxis, m.Eccentricity, m.Inclination, m.Node, m.PerigeeArgument, m.MeanAnomaly)
            .ToState(Earth.Gm).Position;
}
