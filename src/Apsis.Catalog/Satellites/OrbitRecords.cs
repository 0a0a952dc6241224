using Apsis.Analysis.Satellites;
using Apsis.Catalog.Storage;
using Apsis.Dynamics;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Catalog.Satellites;

/// <summary>What tells one element set from every other, a correction with the same epoch included.</summary>
internal readonly record struct ElementSetKey(string SatelliteId, DateTime Epoch, long Digest);

/// <summary>An element set in the units that it is published in: revolutions a day, and degrees.</summary>
internal sealed record ElementSetRecord(
    string SatelliteId, DateTime Epoch,
    double MeanMotion, double E, double I, double Node, double Perigee, double MeanAnomaly, double BStar)
{
    public double? MeanMotionDot { get; init; }

    public string? Name { get; init; }

    /// <summary>The international designator, as <c>1998-067A</c>.</summary>
    public string? Designator { get; init; }

    /// <summary>The record's own date of issue.</summary>
    public DateTime? Created { get; init; }

    /// <summary>The object's type, its radar size and its dates of launch and decay, where the set came with them.</summary>
    public Listing? Listing { get; init; }

    /// <summary>Null if SGP4 was fitted to tracking.</summary>
    public SetOrigin? Origin { get; init; }

    /// <summary>The mass, areas and coefficients that came with it.</summary>
    public SatelliteProperties? Properties { get; init; }

    public ElementSetKey Key => new(SatelliteId, Epoch, Digest.Of(MeanMotion, E, I, Node, Perigee, MeanAnomaly, BStar).Value);

    public Orbit ToOrbit() => Orbit.Of(
        new Tle(
            UtcLabel.ToInstant(Epoch), MeanMotion * Math.Tau / Instant.SecondsPerDay, E,
            I * Angle.Degree, Node * Angle.Degree, Perigee * Angle.Degree, MeanAnomaly * Angle.Degree, BStar),
        Origin);
}

internal enum ElementKind
{
    Osculating,
    Mean,
}

/// <summary>An orbit that a user gave, in GCRF, in kilometres and degrees.</summary>
internal sealed record TypedOrbit(
    DateTime Epoch, ElementKind Kind, double AKm, double E, double I, double Node, double Perigee, double MeanAnomaly)
{
    public Orbit ToOrbit()
    {
        double i = I * Angle.Degree, node = Node * Angle.Degree, perigee = Perigee * Angle.Degree, anomaly = MeanAnomaly * Angle.Degree;
        return Kind == ElementKind.Mean
            ? Orbit.Of(new MeanElements(1000 * AKm, E, i, node, perigee, anomaly), UtcLabel.ToInstant(Epoch))
            : Orbit.Of(new OsculatingElements(1000 * AKm, E, i, node, perigee, anomaly), UtcLabel.ToInstant(Epoch));
    }
}

/// <summary>A row of a user's file: an orbit, properties, or both.</summary>
internal sealed record TypedSatellite(string Id, string? Name, TypedOrbit? Orbit, SatelliteProperties Properties)
{
    /// <summary>The record's own date of issue.</summary>
    public DateTime? Created { get; init; }
}
