using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Tests.Numerical;

/// <summary>Against Orekit, with the default tolerance.</summary>
public class PeerTests
{
    [ReferenceTheory]
    [InlineData("E01", 0.01)]
    [InlineData("E02", 0.01)]
    [InlineData("E03", 0.1)]
    [InlineData("E04", 0.1)]
    [InlineData("E09", 5)]
    public void An_ephemeris_without_drag_ends_where_Orekits_does(string name, double metres)
    {
        PeerCase peer = Case(name);
        Near.Within(Columns(peer, "{0}_m"), End(peer, peer.Forces(TestFields.Egm96), SolarTime.Mean), metres, name);
    }

    [ReferenceTheory]
    [InlineData("E05")]
    [InlineData("E06")]
    [InlineData("E07")]
    [InlineData("E11")]
    [InlineData("E12")]
    [InlineData("E13")]
    public void An_ephemeris_with_drag_is_within_a_small_part_of_what_drag_does(string name)
    {
        PeerCase peer = Case(name);
        ForceModel forces = peer.Forces(TestFields.Egm96);
        Vector3d expected = Columns(peer, "{0}_m");
        double displacement =
            (End(peer, forces with { Perturbations = forces.Perturbations & ~Perturbations.Drag }, SolarTime.Mean) - expected).Length;
        Near.Within(expected, End(peer, forces, SolarTime.Mean), 5e-3 * displacement, name);
        Near.Within(expected, End(peer, forces, SolarTimeOf(peer)), 2e-4 * displacement, name + " with Orekit's solar time");
    }

    [ReferenceFact]
    public void The_perturbations_at_every_epoch_match()
    {
        foreach (PeerCase peer in ReferenceData.Table("peers/reference-ephemeris.csv").Select(row => new PeerCase(row)))
        {
            Setting setting = SettingOf(peer, peer.Forces(TestFields.Egm96), SolarTimeOf(peer));
            var problem = new InitialValueProblem(setting, peer.Orbit.ToState(Earth.Gm), peer.Epoch, peer.Craft, 1, 0);
            ForceParts parts = new ForceSum(problem).Parts(new(0, problem.Start));
            Near.Within(Columns(peer, "{0}0_m"), problem.Start.Position, 1e-6, peer.Row.Text("case"));
            Near.Within(Columns(peer, "perturbation0_{0}_m_s2"), parts.Total, 1e-9 + 5e-3 * parts.Drag.Length, peer.Row.Text("case"));
        }
    }

    [ReferenceTheory]
    [InlineData("L01")]
    [InlineData("L02")]
    [InlineData("L05")]
    [InlineData("L07")]
    [InlineData("L09")]
    public void A_lifetime_is_within_half_a_percent(string name)
    {
        var peer = PeerCase.Lifetime(name);
        Instant? reentry = new NumericalPropagator(peer.Forces(GravityField.BuiltIn))
            .FindReentry(
                peer.Orbit.ToState(Earth.Gm), peer.Epoch, peer.Craft, peer.Epoch + 2 * Instant.SecondsPerYear, Trips.ReentryHeight);
        Near.Relative(peer.Row["lifetime_days"], (reentry!.Value - peer.Epoch) / Trips.Day, 0.005, name);
    }

    private static PeerCase Case(string name) =>
        new(ReferenceData.Table("peers/reference-ephemeris.csv").Single(row => row.Text("case") == name));

    private static SolarTime SolarTimeOf(PeerCase peer) =>
        peer.Row.Text("local_solar_time") == "apparent" ? SolarTime.Apparent : SolarTime.Mean;

    private static Setting SettingOf(PeerCase peer, ForceModel forces, SolarTime solarTime) =>
        new(forces) { FixedAxis = peer.Row.Text("gravity_frame") == "GCRF", SolarTime = solarTime };

    private static Vector3d Columns(PeerCase peer, string pattern) =>
        new(peer.Row[pattern.Replace("{0}", "x")], peer.Row[pattern.Replace("{0}", "y")], peer.Row[pattern.Replace("{0}", "z")]);

    private static Vector3d End(PeerCase peer, ForceModel forces, SolarTime solarTime) =>
        new NumericalPropagator(SettingOf(peer, forces, solarTime))
            .Propagate(peer.Orbit.ToState(Earth.Gm), peer.Epoch, peer.Craft, [peer.Epoch + peer.Row["duration_s"]], Trips.ReentryHeight)
            .States[0].State.Position;
}
