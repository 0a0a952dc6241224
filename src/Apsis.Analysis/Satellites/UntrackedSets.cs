namespace Apsis.Analysis.Satellites;

/// <summary>Keeps the element sets that are no evidence of drag out of its estimate, and says what a result rests on.</summary>
internal static class UntrackedSets
{
    /// <summary>The satellite with only the orbits that may be fitted, or null if it has none.</summary>
    public static Satellite? ForDragFit(Satellite satellite) =>
        satellite.Orbits.All(orbit => orbit.Origin is null) ? satellite
        : satellite.Orbits.Where(orbit => orbit.Origin is null).ToArray() is { Length: > 0 } tracked ? satellite with { Orbits = tracked }
        : null;

    /// <summary>Orbits in order of epoch, without the untracked sets that nothing starts from.</summary>
    public static List<Orbit> WithoutEarlierOnes(IReadOnlyList<Orbit> orbits) =>
        [.. orbits.Where((orbit, index) => orbit.Origin is null || index == orbits.Count - 1)];

    public static string? Note(Orbit start) => start.Origin switch
    {
        SetOrigin.Supplemental =>
            "It starts from a supplemental element set, which is the operator's prediction and not tracking; its B* is not used.",
        SetOrigin.OtherTheory =>
            "It starts from an element set whose ephemeris type is not SGP4's, so its height may be kilometres off; its B* is not used.",
        _ => null,
    };
}
