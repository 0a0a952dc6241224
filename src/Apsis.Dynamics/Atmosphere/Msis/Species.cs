namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>A smooth step in height from 1 below to 0 above, with which a correction fades out. Heights are in km.</summary>
/// <param name="Height">Where it is a half.</param>
/// <param name="Scale">Its width; negative if it rises with height.</param>
/// <param name="SecondScale">A second width, for the steps that are the blend of two.</param>
internal sealed record Fade(double Height, double Scale, double? SecondScale = null);

/// <summary>A fitted departure of a number density's logarithm from diffusive equilibrium, for chemistry and dynamics.</summary>
/// <param name="Size">Its full size at a mean flux of 150.</param>
/// <param name="Fade">How it fades with height.</param>
/// <param name="PerFlux">Its relative change per unit of mean flux.</param>
/// <param name="AtAllHeights">Whether it goes on above the species' mixing ceiling.</param>
internal sealed record Departure(double Size, Fade Fade, double PerFlux = 0, bool AtAllHeights = false);

/// <summary>The ratio to N₂ that a gas is brought to low down, and how that fades with height.</summary>
internal sealed record Mixing(double Ratio, Fade Fade);

/// <summary>One gas of an MSIS model: in diffusive equilibrium high up, and blended into mixed air around its turbopause.</summary>
/// <param name="Parameters">The parameters of its density at 120 km.</param>
/// <param name="MolarMass">In g/mol.</param>
/// <param name="ThermalDiffusion">The factor α.</param>
/// <param name="ReferenceDensity">The number per m³ at 120 km that <see cref="MsisParameters.Scale"/> multiplies.</param>
/// <param name="Turbopause">The height in km at which the diffusive and the mixed profile meet.</param>
/// <param name="Ceiling">The height in km above which mixing is ignored.</param>
internal sealed record Species(
    MsisParameters Parameters, double MolarMass, double ThermalDiffusion, double ReferenceDensity, double Turbopause, double Ceiling)
{
    /// <summary>The mean molar mass of mixed air.</summary>
    public const double MixedMolarMass = 28.95;

    /// <summary>How sharply the diffusive and mixed profiles are joined.</summary>
    public const double JoinSharpness = 28;

    public double LogBaseDensity { get; } = Math.Log(ReferenceDensity * Parameters.Scale);

    public Mixing? Mixing { get; init; }

    public Departure[] Departures { get; init; } = [];
}
