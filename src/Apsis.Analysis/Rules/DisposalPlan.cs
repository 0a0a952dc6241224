namespace Apsis.Analysis.Rules;

/// <summary>What is done to dispose of a satellite: a burn when its mission ends, and a change of its drag. Unless set, nothing.</summary>
public sealed record DisposalPlan
{
    /// <summary>
    /// The mean perigee height after the burn, in metres. A lower one takes a burn at apogee. One above the apogee makes a circular orbit.
    /// </summary>
    public double? PerigeeHeight { get; init; }

    /// <summary>In place of a perigee: a burn against the motion at apogee, in m/s.</summary>
    public double? DeltaV { get; init; }

    /// <summary>In place of either: the least burn that meets every rule that such a burn can meet.</summary>
    public bool CheapestBurn { get; init; }

    /// <summary>The mean cross-section in m² with a sail open, the body included.</summary>
    public double? SailArea { get; init; }

    /// <summary>In place of a sail: a new attitude of the satellite's shape.</summary>
    public DisposalAttitude? Attitude { get; init; }

    /// <summary>When the sail opens or the attitude changes, in UTC. Unless set, when the mission ends.</summary>
    public DateTime? DeployDate { get; init; }

    internal bool HasBurn => PerigeeHeight is not null || DeltaV is not null;

    internal bool ChangesDrag => SailArea is not null || Attitude is not null;
}

/// <summary>The direction of flight in the axes of a shape, in degrees, or tumbling.</summary>
/// <param name="PitchDeg">From the x–y plane towards z.</param>
/// <param name="YawDeg">From x towards y.</param>
public sealed record DisposalAttitude(double PitchDeg, double YawDeg)
{
    /// <summary>Every direction equally often.</summary>
    public static DisposalAttitude Tumbling { get; } = new(0, 0) { IsTumbling = true };

    /// <summary>Whether it is <see cref="Tumbling"/>.</summary>
    public bool IsTumbling { get; private init; }

    /// <summary>As it is typed after <c>--new-attitude</c>.</summary>
    public override string ToString() => IsTumbling ? "tumbling" : FormattableString.Invariant($"{PitchDeg},{YawDeg}");
}
