using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Satellites;

namespace Apsis.Analysis.Risk;

/// <summary>An object of the catalog, by its newest element set.</summary>
internal sealed record TrackedObject(OrbitSize Orbit, DateTime Epoch, long FileId)
{
    public string? Name { get; init; }

    public ObjectListing Listed { get; init; } = ObjectListing.None;

    /// <summary>The file that its status is from.</summary>
    public long? ListedIn { get; init; }

    public DateOnly? Decay { get; init; }

    /// <summary>What the user has stated.</summary>
    public bool? Manoeuvrable { get; init; }

    /// <summary>Whether it is taken to avoid collisions: by the user's word, else its listed status, else the name of its fleet.</summary>
    public bool IsWorking => Manoeuvrable ?? (!IsScrap && (Listed.IsWorking ?? Fleets.Of(Name) is not null));

    /// <summary>Whether it is a stage or a fragment, by its listed type or else by its name.</summary>
    public bool IsScrap => Listed.Type is { } type
        ? type != ObjectType.Payload
        : Name is not null && (Name.Contains(" DEB", StringComparison.Ordinal) || Name.Contains("R/B", StringComparison.Ordinal));
}
