using Apsis.Catalog.Gravity;

namespace Apsis.Pipeline.Requests;

/// <summary>How the spherical harmonics are summed.</summary>
public enum HarmonicSummation
{
    /// <summary>By Clenshaw's recurrence, which is the faster.</summary>
    Clenshaw,

    /// <summary>In Pines's form.</summary>
    Pines,
}

/// <summary>What is the gravity at these points? As <c>apsis gravity</c>.</summary>
public sealed record GravityRequest
{
    /// <summary>A table of Earth-fixed points with the columns x_m, y_m and z_m.</summary>
    public required string PointsFile { get; init; }

    /// <summary>The gravity model, and where to cut it. Without a degree, all of it is used.</summary>
    public GravityChoice Gravity { get; init; } = new();

    /// <summary>How the harmonics are summed.</summary>
    public HarmonicSummation Method { get; init; }

    /// <summary>Whether to leave the central term out of potential and acceleration.</summary>
    public bool NonCentral { get; init; }

    /// <summary>Whether to add the Jacobian of the central and zonal acceleration.</summary>
    public bool Jacobian { get; init; }
}
