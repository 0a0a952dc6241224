namespace Apsis.Analysis.Risk;

/// <summary>Like pieces that survive a re-entry.</summary>
/// <param name="Count">How many.</param>
/// <param name="Area">The mean cross-section of each, in m².</param>
/// <param name="ImpactEnergy">In joules, if it is known.</param>
internal readonly record struct Fragment(int Count, double Area, double? ImpactEnergy)
{
    /// <summary>The square root of a standing person's 0.36 m², as seen from above.</summary>
    private const double PersonWidth = 0.6;

    /// <summary>NASA and the FCC count what lands with more joules than this.</summary>
    private const double HarmlessEnergy = 15;

    /// <summary>The ground in m² on which a person would be struck (NASA-STD-8719.14).</summary>
    public double CasualtyArea => ImpactEnergy <= HarmlessEnergy ? 0 : Count * Math.Pow(PersonWidth + Math.Sqrt(Area), 2);
}
