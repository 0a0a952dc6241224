namespace Apsis.Analysis.Satellites;

internal enum ObjectType
{
    Payload,
    RocketBody,
    Debris,
}

/// <summary>Space-Track's classes of radar cross-section: under 0.1 m², up to 1 m², and above.</summary>
internal enum RadarSize
{
    Small,
    Medium,
    Large,
}

/// <summary>What the public catalogues say about an object, apart from its orbit. Null is not known.</summary>
internal sealed record ObjectListing
{
    public static ObjectListing None { get; } = new();

    public ObjectType? Type { get; init; }

    public RadarSize? Size { get; init; }

    /// <summary>Whether it works, wholly or in part, by CelesTrak's <c>OPS_STATUS_CODE</c>.</summary>
    public bool? IsWorking { get; init; }

    /// <summary>The year in its international designator.</summary>
    public int? LaunchYear { get; init; }

    /// <summary>The day on which it came down, if that is before the as-of date.</summary>
    public DateOnly? Fall { get; init; }
}
