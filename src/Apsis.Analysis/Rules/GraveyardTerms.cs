using Apsis.Analysis.Regions;

namespace Apsis.Analysis.Rules;

/// <summary>What a rule asks of a graveyard orbit, besides keeping clear of the protected regions.</summary>
/// <param name="HasFormula">Whether the perigee must be as high as the IADC's formula says.</param>
/// <param name="MaxEccentricity">The most that the eccentricity may be at the start.</param>
internal sealed record GraveyardTerms(bool HasFormula, double MaxEccentricity)
{
    /// <summary>Metres: the 200 km of the protected region, and 35 km for the Sun, the Moon and the Earth's field.</summary>
    private const double FixedRaise = 235e3;

    /// <summary>The metres by which sunlight moves the perigee, for each m²/kg of Cr·A/m.</summary>
    private const double RaisePerRadiation = 1000e3;

    /// <summary>Whether it is about every orbit above the low region, and accepts one that stays below the geostationary region.</summary>
    public bool AllowsStorageBelow { get; init; }

    /// <summary>The least perigee height in metres above the ring, for a Cr·A/m in m²/kg.</summary>
    public double MinPerigee(double radiationAreaOverMass) => HasFormula
        ? ProtectedRegion.GeostationaryHeight + FixedRaise + RaisePerRadiation * radiationAreaOverMass
        : ProtectedRegion.Geo.Highest;
}
