namespace Apsis.Analysis.Ballistics;

/// <summary>What thrust is doing to an orbit.</summary>
internal enum OrbitControl
{
    /// <summary>Nothing: it decays freely.</summary>
    Coasting,

    /// <summary>It is being lowered on purpose.</summary>
    Lowering,

    /// <summary>It is newly launched, and is climbing or about to.</summary>
    Climbing,

    /// <summary>It is being kept up, or raised.</summary>
    Holding,
}

/// <summary>Thrust that is at work.</summary>
/// <param name="Control">What it does.</param>
/// <param name="Evidence">What shows it, as a clause.</param>
internal sealed record Thrust(OrbitControl Control, string Evidence)
{
    /// <summary>The loss of height in m/s of a steady descent that is still going on.</summary>
    public double? DescentRate { get; init; }
}
