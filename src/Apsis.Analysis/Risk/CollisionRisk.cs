namespace Apsis.Analysis.Risk;

/// <summary>What the flux above 10 cm is from.</summary>
internal enum FluxBasis
{
    NotAssessed,
    Table,
    Catalog,

    /// <summary>A catalog with only part of the public catalogue. The probability is a lower bound, and cannot meet a rule.</summary>
    PartialCatalog,
}

/// <summary>The chances of being hit, each as flux × the satellite's own mean cross-section × time. Null is not assessed.</summary>
internal sealed record CollisionRisk
{
    /// <summary>The limit of NASA, the FCC and ESA.</summary>
    public const double Limit = 1e-3;

    public FluxBasis Basis { get; init; }

    /// <summary>In m².</summary>
    public double? Area { get; init; }

    /// <summary>From the orbit's epoch to re-entry or the horizon.</summary>
    public double? Years { get; init; }

    /// <summary>The mean flux above 10 cm over those years, per m² and year. It is known even where the area is not.</summary>
    public double? MeanFlux { get; init; }

    /// <summary>By objects above 10 cm, over the whole life, as NASA and the FCC count it.</summary>
    public double? Large { get; init; }

    /// <summary>The same until the end of the mission.</summary>
    public double? LargeInMission { get; init; }

    /// <summary>By objects above 1 cm, over the whole life.</summary>
    public double? Small { get; init; }

    /// <summary>The same from the end of the mission, as ESA counts it.</summary>
    public double? SmallAfterMission { get; init; }

    /// <summary>By the catalog's objects but for working satellites, whether or not a table stands.</summary>
    public double? Catalogued { get; init; }

    /// <summary>By the catalog's working satellites, if none of them gave way.</summary>
    public double? Working { get; init; }

    /// <summary>What it rests on, and why a part was not assessed, as sentences.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<long> FileIds { get; init; } = [];
}
