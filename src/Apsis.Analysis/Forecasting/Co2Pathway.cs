namespace Apsis.Analysis.Forecasting;

/// <summary>
/// How carbon dioxide goes on from the as-of date. It cools the thermosphere, which thins the air at a given height. The numbered ones
/// are the IPCC's Shared Socioeconomic Pathways.
/// </summary>
public enum Co2Pathway
{
    /// <summary><see cref="Ssp245"/> where the density is corrected. Elsewhere the atmosphere stays as it was published.</summary>
    Auto,

    /// <summary>No further cooling.</summary>
    None,

    /// <summary>SSP1-1.9: very low emissions.</summary>
    Ssp119,

    /// <summary>SSP1-2.6: low emissions.</summary>
    Ssp126,

    /// <summary>SSP2-4.5: the middle of the road.</summary>
    Ssp245,

    /// <summary>SSP3-7.0: high emissions.</summary>
    Ssp370,

    /// <summary>SSP5-8.5: very high emissions.</summary>
    Ssp585,
}
