using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Regions;

/// <summary>How low and how high an orbit goes over a horizon, in metres above the equatorial radius, and where it intrudes.</summary>
/// <param name="LeastPerigee">The least height.</param>
/// <param name="GreatestApogee">The greatest.</param>
/// <param name="EntersLeo">When it is first in the low protected region: the epoch if it starts there, and null if never.</param>
/// <param name="EntersGeo">The same for the geostationary one.</param>
internal sealed record OrbitReach(double LeastPerigee, double GreatestApogee, Instant? EntersLeo, Instant? EntersGeo)
{
    /// <summary>The orbit was not propagated, and the heights are only limits that it keeps within.</summary>
    public bool IsBound { get; init; }
}
