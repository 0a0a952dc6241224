using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Tests.Theories;

public class ReferenceLifetimeTests
{
    /// <summary>The agreement that the README claims.</summary>
    private const double Tolerance = 0.006;

    [ReferenceTheory]
    [InlineData("L01")]
    [InlineData("L02")]
    [InlineData("L05")]
    [InlineData("L07")]
    [InlineData("L08")]
    [InlineData("L09")]
    [InlineData("L12")]
    [InlineData("L13")]
    [InlineData("L17")]
    [InlineData("L18")]
    public void The_averaged_lifetime_matches_numerical_integration_in_Orekit(string name)
    {
        var peer = PeerCase.Lifetime(name);
        var propagator = new AveragedPropagator(peer.Forces(GravityField.BuiltIn));
        Instant? reentry = propagator.FindReentry(
            propagator.Averaging.ToMean(peer.Orbit, peer.Epoch), peer.Epoch, peer.Craft, peer.Epoch + 30 * Instant.SecondsPerYear, 120e3);
        Near.Relative(peer.Row["lifetime_days"], (reentry!.Value - peer.Epoch) / Instant.SecondsPerDay, Tolerance, name);
    }
}
