using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Tests.Theories;

public class ReferenceLifetimeTests
{
    [ReferenceTheory]
    [InlineData("L01", 0.02)]
    [InlineData("L02", 0.02)]
    [InlineData("L05", 0.02)]
    [InlineData("L07", 0.02)]
    [InlineData("L08", 0.05)]
    [InlineData("L09", 0.02)]
    [InlineData("L12", 0.02)]
    [InlineData("L13", 0.02)]
    [InlineData("L17", 0.02)]
    [InlineData("L18", 0.02)]
    public void The_averaged_lifetime_matches_numerical_integration_in_Orekit(string name, double tolerance)
    {
        var peer = PeerCase.Lifetime(name);
        var propagator = new AveragedPropagator(peer.Forces(GravityField.BuiltIn));
        Instant? reentry = propagator.FindReentry(
            propagator.Averaging.ToMean(peer.Orbit, peer.Epoch), peer.Epoch, peer.Craft, peer.Epoch + 30 * Instant.SecondsPerYear, 120e3);
        Near.Relative(peer.Row["lifetime_days"], (reentry!.Value - peer.Epoch) / Instant.SecondsPerDay, tolerance, name);
    }
}
