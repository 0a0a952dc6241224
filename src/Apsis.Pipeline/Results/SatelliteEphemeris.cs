using Apsis.Analysis.Ephemerides;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Pipeline.Results;

/// <summary>One satellite's ephemeris.</summary>
public sealed class SatelliteEphemeris
{
    private readonly Track track;

    internal SatelliteEphemeris(Track track) => this.track = track;

    /// <summary>For a catalogued object, its number.</summary>
    public string SatelliteId => track.Id;

    /// <summary>The osculating states in GCRF. They end early if it comes down, and there are none if it failed.</summary>
    public IEnumerable<(Instant Time, StateVector State)> States => track.Points.Select(point => (point.Time, point.State));

    /// <summary>When it comes down, if that is within the span.</summary>
    public Instant? Reentry => track.Reentry;

    /// <summary>Cd·A/m in m²/kg; null if no surface force acted.</summary>
    public double? DragAreaOverMass => track.Ballistic?.Craft.DragAreaOverMass;

    /// <summary>Why it failed, or what was assumed and what fell short.</summary>
    public IReadOnlyList<string> Notes => track.Notes;
}
