using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Satellites;

/// <summary>A satellite as it was known at some date.</summary>
/// <param name="Id">For a catalogued object, its number without leading zeros.</param>
/// <param name="Orbits">Its orbits in order of epoch. Analyses start from the last.</param>
public sealed record Satellite(string Id, IReadOnlyList<Orbit> Orbits)
{
    /// <summary>Its name, if it has one.</summary>
    public string? Name { get; init; }

    /// <summary>The day of its launch, if that is known. Some disposal rules count from it.</summary>
    public DateOnly? Launch { get; init; }

    /// <summary>What the user has stated about it.</summary>
    public SatelliteProperties Properties { get; init; } = new();

    /// <summary>What the public catalogues say about it.</summary>
    internal ObjectListing Listed { get; init; } = ObjectListing.None;

    /// <summary>The orbit that analyses start from.</summary>
    internal Orbit Latest => Orbits.Count > 0
        ? Orbits[^1]
        : throw new Dynamics.DynamicsException("It has no orbit from before the as-of date.");

    /// <summary>The satellite without the element sets from a time on. A typed orbit is a plan, and may lie in the future.</summary>
    internal Satellite KnownAt(Instant time) => Orbits is [.., var last] && last.Epoch >= time
        ? this with { Orbits = [.. Orbits.Where(orbit => orbit.ElementSet is null || orbit.Epoch < time)] }
        : this;
}
