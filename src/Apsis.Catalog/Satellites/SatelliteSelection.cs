namespace Apsis.Catalog.Satellites;

/// <summary>Which satellites a run is about.</summary>
/// <param name="Ids">The satellites, or null for every one that has an orbit and is not known to have decayed by the as-of date.</param>
/// <param name="FileIds">The files named with the command. Their typed orbits and properties win over other files'.</param>
internal sealed record SatelliteSelection(IReadOnlyCollection<string>? Ids, IReadOnlyCollection<long> FileIds)
{
    public static SatelliteSelection All { get; } = new(null, []);

    /// <summary>The element sets in those files. A satellite starts from the newest of them, even if the catalog has a later one.</summary>
    public IReadOnlyCollection<ElementSetKey> NamedSets { get; init; } = [];
}

/// <summary>A satellite that is to be analysed, without its orbits, which are read when its turn comes.</summary>
/// <param name="Id">Its id.</param>
/// <param name="Name">Its name as of that time.</param>
/// <param name="AsOf">The time from which its analysis looks ahead.</param>
/// <param name="Epoch">The epoch of the orbit that the analysis starts from, or null if it had none by then.</param>
internal sealed record SatelliteEntry(string Id, string? Name, DateTime AsOf, DateTime? Epoch)
{
    /// <summary>The files with its properties. Each amends those after it.</summary>
    public IReadOnlyList<long> PropertyFiles { get; init; } = [];

    /// <summary>The file with its typed orbit, if the analysis starts from that.</summary>
    public long? OrbitFile { get; init; }

    /// <summary>The element sets at the epoch that are in the named files.</summary>
    public IReadOnlyList<long> NamedDigests { get; init; } = [];

    /// <summary>Whether a named file makes it start from another orbit than the one that stands.</summary>
    public bool IsOverridden { get; init; }

    /// <summary>Whether its name is another than the one that it has now.</summary>
    public bool HasOtherName { get; init; }

    public DateOnly? Launch { get; init; }

    /// <summary>The day on which it came down, if that is before the as-of date.</summary>
    public DateOnly? Fall { get; init; }
}
