using Apsis.Analysis.Forecasting;
using Apsis.Dynamics;

namespace Apsis.Analysis.Risk;

/// <summary>One satellite's risks, in orbit and on the ground.</summary>
internal sealed record Risks(CollisionRisk Collision, CasualtyRisk Casualty)
{
    public string? Message => Sentences.Join([.. Collision.Notes, .. Casualty.Notes]);

    /// <summary>The risks of a satellite whose orbit could not be propagated.</summary>
    public static Risks Failed { get; } =
        new(new() { Notes = ["Collision and casualty risk are not assessed: the orbit could not be propagated."] }, new());
}

/// <summary>The debris and the people that a run's satellites are held against. It is built once for a run. Immutable.</summary>
internal sealed record RiskEnvironment(DebrisEnvironment Debris, (PopulationTable Table, RiskSource Source)? People)
{
    /// <summary>The risks along a life. <paramref name="findLife"/> is called once, or not at all if nothing can be assessed.</summary>
    public Risks Assess(StartingState start, Func<OrbitalLife> findLife)
    {
        OrbitalLife? life = null;
        OrbitalLife Life() => life ??= findLife();
        try
        {
            return new(
                Debris.Assess(OrbitSize.Of(start.MeanOrbit), start.Satellite.Properties, Life),
                CasualtyRisk.Of(start.Satellite.Properties, People, Life));
        }
        catch (DynamicsException)
        {
            return Risks.Failed;
        }
    }
}
