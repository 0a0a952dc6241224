namespace Apsis.Analysis.Ballistics;

/// <summary>
/// The constellations that fly on electric thrust almost all the time. One element set cannot tell that thrust from drag, so the name
/// has to; a history that shows free decay overrules it.
/// </summary>
internal static class Fleets
{
    private static readonly string[] Names = ["Starlink", "OneWeb", "Kuiper", "Qianfan", "Hulianwang"];

    /// <summary>The fleet that a satellite's name puts it in, or null. Debris is in none.</summary>
    public static string? Of(string? name) => name is null || name.Contains(" DEB", StringComparison.OrdinalIgnoreCase)
        ? null
        : Array.Find(Names, fleet => name.StartsWith(fleet, StringComparison.OrdinalIgnoreCase));
}
