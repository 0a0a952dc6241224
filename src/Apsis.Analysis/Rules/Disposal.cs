using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Regions;
using Apsis.Analysis.Satellites;
using Apsis.Dynamics;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;
using static System.FormattableString;

namespace Apsis.Analysis.Rules;

/// <summary>One satellite's mission and its plan of disposal, as the decay that the rules judge. One thread owns an instance.</summary>
internal sealed class Disposal
{
    private readonly Dictionary<MeanElements, RegionSurvey> surveys = [];

    /// <exception cref="DynamicsException">The orbit has no mean elements, or the plan needs something that is not stated.</exception>
    public Disposal(StartingState start, Mission mission, DisposalPlan plan, DecaySimulator simulator)
    {
        Plan = plan;
        Start = start;
        Mission = mission;
        Simulator = simulator;
        MeanElements orbit = OrbitPlane.Held(start.MeanOrbit, start.Epoch, mission.Release);
        Instant deployed = NotBeforeRelease(plan.DeployDate is { } date ? Instant.FromUtc(date) : mission.End);
        Decay = new(orbit, mission.Release, start.Craft, start.Environment.Solar)
        {
            Burn = plan.HasBurn
                ? new(BurnTime, plan.PerigeeHeight) { DeltaV = plan.DeltaV, Raises = plan.PerigeeHeight > orbit.PerigeeHeight }
                : null,
            Deployment = plan.ChangesDrag ? new(deployed, DeployedCraft()) : null,
        };
    }

    public StartingState Start { get; }

    public Mission Mission { get; }

    public DisposalPlan Plan { get; }

    public DecaySimulator Simulator { get; }

    public DecayCase Decay { get; }

    public SatelliteProperties Stated => Start.Satellite.Properties;

    /// <summary>When a plan's burn is made: at the end of the mission, or at once if that is past.</summary>
    public Instant BurnTime => NotBeforeRelease(Mission.End);

    /// <summary>The plan's burn in the central case; null if there is none, or if the satellite is down before it.</summary>
    public DisposalBurn? Burn => Decay.Burn is { } burn && Simulator.OrbitAt(Decay, Draw.Central, burn.Time) is { } orbit
        ? DisposalBurn.Between(orbit, burn.Apply(orbit), Stated)
        : null;

    /// <summary>Where it is left: after the plan's last change, or else on release. Null if it is down before.</summary>
    public DescentCase? Final => Simulator.LastLeg(Decay, Draw.Central, Simulator.End);

    /// <summary>What the plan does, as sentences.</summary>
    public IEnumerable<string> Notes()
    {
        if (Decay.Burn is { Time: var time })
        {
            string propellant = Burn?.Propellant is { } kilograms ? Invariant($", {kilograms:G3} kg of propellant") : "";
            yield return Burn is { } burn
                ? Invariant($"The plan burns on {time.ToUtc():yyyy-MM-dd} to a perigee of {burn.PerigeeHeight / 1000:F1} km ")
                    + Invariant($"({burn.DeltaV:F1} m/s{propellant}).")
                : "In the central case it comes down before the plan's burn.";
        }

        if (Decay.Deployment is { } deployment)
        {
            string change =
                Plan.SailArea is { } area ? Invariant($"a mean cross-section of {area:G4} m²") : $"the attitude {Plan.Attitude}";
            yield return Invariant($"From {deployment.Time.ToUtc():yyyy-MM-dd} the plan gives it {change}, ")
                + Invariant($"and a Cd·A/m of {deployment.Craft.DragAreaOverMass:G3} m²/kg.");
        }
    }

    /// <summary>Where an orbit that is left as the final one is goes in the years that it must keep clear for.</summary>
    public RegionSurvey Survey(DescentCase leg)
    {
        if (!surveys.TryGetValue(leg.Orbit, out RegionSurvey? survey))
        {
            leg = leg with { Horizon = leg.Epoch + DisposalRule.ClearYears * Instant.SecondsPerYear };
            var propagator = Simulator.Propagator(Decay, leg, Draw.Central);
            surveys[leg.Orbit] = survey = new(leg, Descent.Find(leg, propagator), propagator);
        }

        return survey;
    }

    public Instant NotBeforeRelease(Instant time) => time > Mission.Release ? time : Mission.Release;

    private Spacecraft DeployedCraft()
    {
        if (Plan.SailArea is { } area)
        {
            var sail = new Sail(Start.Craft, Stated);
            return sail.With(area / sail.AreaPerDrag ?? throw new DynamicsException("A sail needs the satellite's mass. Give mass_kg."));
        }

        if (Stated is not { StatedShape: { } shape, DragAreaOverMass: null, AreaToMass: null, Area: null })
        {
            throw new DynamicsException("A new attitude needs a shape and a mass, and no stated area or Cd·A/m in their place.");
        }

        shape = shape with { Attitude = Plan.Attitude is { IsTumbling: false } held ? (held.PitchDeg, held.YawDeg) : null };
        return Start.Environment.Start(Start.Satellite with { Properties = Stated with { StatedShape = shape } }).Craft;
    }
}
