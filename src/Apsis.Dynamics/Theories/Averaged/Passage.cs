using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>What has been averaged out of a waypoint's orbit.</summary>
internal enum Smoothing
{
    /// <summary>The variation within a revolution.</summary>
    Revolution,

    /// <summary>That, and the Moon's monthly wave.</summary>
    Month,

    /// <summary>Nothing: it is the ellipse through the latest perigee and apogee of an integrated path.</summary>
    None,
}

/// <summary>The orbit after one step of the averaged method, or after one integrated revolution.</summary>
internal readonly record struct Waypoint(Instant Time, MeanOrbit Orbit, Smoothing Smoothing);

/// <summary>How a propagation toward a horizon ended, and where the averaged method handed over to the numerical one.</summary>
/// <param name="Reentry">Null if it did not come down.</param>
internal sealed record Passage(Instant? Reentry)
{
    /// <summary>The state from which all the rest was integrated, because the apogee had come too near the Moon.</summary>
    public (Instant Time, StateVector State)? NearMoon { get; init; }

    /// <summary>From when a high orbit's last revolutions were integrated.</summary>
    public Instant? LastRevolutions { get; init; }

    /// <summary>When it left the Earth's sphere of influence.</summary>
    public Instant? Escape { get; init; }
}
