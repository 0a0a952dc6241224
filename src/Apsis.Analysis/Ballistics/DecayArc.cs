using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Ballistics;

/// <summary>What changed the height over an arc.</summary>
internal enum ArcKind
{
    /// <summary>Drag, as far as can be seen.</summary>
    Coast,

    /// <summary>Thrust raised the orbit.</summary>
    Boost,

    /// <summary>Thrust lowered it.</summary>
    Descent,

    /// <summary>Thrust made up for drag.</summary>
    Hold,
}

/// <summary>A stretch of an element history, and the ballistic coefficient that explains its loss of height.</summary>
/// <param name="First">Its first element set.</param>
/// <param name="Last">Its last.</param>
/// <param name="Intervals">The number of its sets, less one.</param>
/// <param name="LossPerCoefficient">The fall in metres that the atmosphere gives for each m²/kg of Cd·A/m.</param>
/// <param name="LossNoise">The error of its loss in metres, from the noise of the sets at its two ends.</param>
internal sealed record DecayArc(TrackPoint First, TrackPoint Last, int Intervals, double LossPerCoefficient, double LossNoise)
{
    /// <summary>Sunlight, heat and leaks change the height of an intact satellite by about so many metres a day.</summary>
    private const double OtherForces = 0.1;

    /// <summary>
    /// The same on a high orbit, times its eccentricity squared: sunlight with a shadow on one side, and the error of a resonance.
    /// </summary>
    private const double OtherForcesHighUp = 30;

    private const double NoiseSigmas = 3;

    public ArcKind Kind { get; init; }

    /// <summary>Whether the fit rests on it.</summary>
    public bool Used { get; init; }

    public Instant Start => First.Time;

    public Instant End => Last.Time;

    public double Days => Last.DaysAfter(First);

    /// <summary>The fall of the semi-major axis in metres, negative where the orbit rose.</summary>
    public double Loss => First.SemiMajorAxis - Last.SemiMajorAxis;

    /// <summary>Cd·A/m in m²/kg.</summary>
    public double Coefficient => Loss / LossPerCoefficient;

    /// <summary>The error of the coefficient, in m²/kg, that the density model is not to blame for.</summary>
    public double Noise => double.Hypot(SetNoise, ForceNoise);

    /// <summary>The part of it that is due to the element sets, and averages out over many arcs.</summary>
    public double SetNoise => LossNoise / LossPerCoefficient;

    /// <summary>The part that is due to faint forces other than drag, and does not.</summary>
    public double ForceNoise => OtherForcesPerDay * Days / LossPerCoefficient;

    private double OtherForcesPerDay =>
        HighOrbit.IsHigh(Last.SemiMajorAxis) ? OtherForcesHighUp * Last.Eccentricity * Last.Eccentricity + OtherForces : OtherForces;

    /// <summary>Whether its coefficient is above a value in m²/kg by more than its noise can explain.</summary>
    public bool Exceeds(double coefficient) => Coefficient - NoiseSigmas * Noise > coefficient;

    public double DaysBefore(Instant time) => (time - End) / Instant.SecondsPerDay;
}
