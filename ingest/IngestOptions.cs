namespace Apsis.Ingest;

/// <summary>What a user can tell about files that do not say it themselves. Null is not stated.</summary>
public sealed record IngestOptions
{
    internal static IngestOptions None { get; } = new();

    /// <summary>The date of issue of a forecast that states none.</summary>
    public DateTime? Issued { get; init; }

    /// <summary>The name of a gravity model, or of a user's solar scenario.</summary>
    public string? Name { get; init; }

    /// <summary>A gravity model's GM in m³/s².</summary>
    public double? Gm { get; init; }

    /// <summary>A gravity model's reference radius in metres.</summary>
    public double? Radius { get; init; }

    /// <summary>The time at which a time-variable gravity model is evaluated.</summary>
    public DateTime? Epoch { get; init; }

    /// <summary>Whether a table of coefficients is fully normalised. Unstated, its C20 tells.</summary>
    public bool? Normalised { get; init; }
}
