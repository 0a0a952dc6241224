using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Ballistics;

internal enum ManoeuvreKind
{
    Raise,
    Lower,

    /// <summary>Thrust that made up for drag, in burns too small to be seen apart.</summary>
    Hold,

    PlaneChange,
}

/// <summary>A change of orbit that drag does not explain.</summary>
/// <param name="Kind">What it did.</param>
/// <param name="Start">The epoch of the last element set before it.</param>
/// <param name="End">The epoch of the first set after it.</param>
/// <param name="SemiMajorAxisBefore">In metres.</param>
/// <param name="HeightChange">The change of the semi-major axis in metres, beyond what drag did in that time.</param>
/// <param name="InclinationChange">In radians.</param>
/// <param name="DeltaV">The least change of speed that does it, in m/s.</param>
internal sealed record Manoeuvre(
    ManoeuvreKind Kind, Instant Start, Instant End, double SemiMajorAxisBefore, double HeightChange, double InclinationChange,
    double DeltaV);
