using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Ballistics;

/// <summary>A stretch of an element history, and the ballistic coefficient that explains its loss of height.</summary>
/// <param name="Start">The epoch of its first element set.</param>
/// <param name="End">The epoch of its last.</param>
/// <param name="Loss">The fall of the semi-major axis in metres, negative where the orbit rose.</param>
/// <param name="LossPerCoefficient">The fall that the atmosphere gives for each m²/kg of Cd·A/m.</param>
internal sealed record DecayArc(Instant Start, Instant End, double Loss, double LossPerCoefficient)
{
    /// <summary>Whether it holds a rise that is too large to be noise.</summary>
    public bool IsBoost { get; init; }

    /// <summary>Whether the fit rests on it.</summary>
    public bool Used { get; init; }

    /// <summary>Cd·A/m in m²/kg.</summary>
    public double Coefficient => Loss / LossPerCoefficient;

    public double Days => (End - Start) / Instant.SecondsPerDay;
}
