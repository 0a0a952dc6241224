using Apsis.Analysis.Satellites;
using Apsis.Dynamics.Time;
using static System.FormattableString;

namespace Apsis.Analysis.Rules;

/// <summary>The dates of a mission that the rules count from, and what had to be assumed for them.</summary>
internal sealed class Mission
{
    private readonly bool isTracked;
    private readonly bool launchIsKnown;
    private readonly SatelliteProperties stated;

    /// <summary>
    /// A typed orbit is the orbit of injection. A tracked object was injected at its launch, where that is known. Unless it is stated,
    /// a satellite can manoeuvre only if it is seen to be under thrust.
    /// </summary>
    public Mission(Orbit orbit, SatelliteProperties stated, DateOnly? launch, bool underThrust)
    {
        Manoeuvrable = stated.Manoeuvrable ?? underThrust;
        (this.stated, isTracked) = (stated, orbit.ElementSet is not null);
        launchIsKnown = isTracked && launch is { } day && Instant.FromUtc(day) <= orbit.Epoch;
        Injection = launchIsKnown ? Instant.FromUtc(launch!.Value) : orbit.Epoch;
        End = stated.MissionYears is { } years ? Injection + years * Instant.SecondsPerYear : orbit.Epoch;
        Release = Manoeuvrable && End > orbit.Epoch ? End : orbit.Epoch;
    }

    public Instant Injection { get; }

    public Instant End { get; }

    /// <summary>When the orbit is left to decay. A satellite that can manoeuvre holds its height until the end of its mission.</summary>
    public Instant Release { get; }

    public double Years => stated.MissionYears ?? (End - Injection) / Instant.SecondsPerYear;

    public bool Manoeuvrable { get; }

    public Instant ClockStart(DisposalRule rule) =>
        rule.Clock == RuleClock.Injection || (rule.Clock == RuleClock.LossOfManoeuvres && !Manoeuvrable) ? Injection : End;

    /// <summary>The assumptions that bear on a rule, as sentences.</summary>
    public IEnumerable<string> Notes(DisposalRule rule)
    {
        if (stated.MissionYears is null && (rule.Clock == RuleClock.EndOfMission || rule == DisposalRule.France || Manoeuvrable))
        {
            yield return "No mission_years was given: assumed that the mission ends at the orbit's epoch.";
        }

        if (stated.Manoeuvrable is null && (rule.Clock == RuleClock.LossOfManoeuvres || stated.MissionYears > 0))
        {
            yield return Manoeuvrable
                ? "It seems to be under thrust: assumed that it can manoeuvre."
                : "Not stated to be manoeuvrable: assumed that it decays from injection.";
        }

        if (isTracked && (stated.MissionYears is not null || rule.Clock != RuleClock.EndOfMission))
        {
            yield return launchIsKnown
                ? Invariant($"Injection is taken to be the launch, on {Injection.ToUtc():yyyy-MM-dd}.")
                : "The launch date is unknown, so the element set's epoch stands for injection (ingest the SATCAT to mend that).";
        }
    }
}
