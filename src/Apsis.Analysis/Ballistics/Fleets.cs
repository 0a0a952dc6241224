namespace Apsis.Analysis.Ballistics;

/// <summary>A family of spacecraft whose working members keep their orbits with thrust.</summary>
/// <param name="Name">What a message calls one of them.</param>
/// <param name="Prefixes">How the members' names start.</param>
/// <param name="Prior">The Cd·A/m of the members that coast.</param>
internal sealed record Fleet(string Name, string[] Prefixes, DragPrior Prior)
{
    /// <summary>No member that has been in service works below this mean height, in metres.</summary>
    public double LowestWorkingHeight { get; init; } = 400e3;

    /// <summary>Working members keep the eccentricity of their element sets below this.</summary>
    public double MaxHeldEccentricity { get; init; } = 1;
}

/// <summary>
/// The fleets that are known by name. One element set cannot tell their thrust from drag. A status in the SATCAT, the user's word, or a
/// history that shows free decay overrules the name.
/// </summary>
internal static class Fleets
{
    private static readonly Fleet[] All =
    [
        new("Starlink", ["STARLINK"], new(0.03, 0.7, 0.25)) { LowestWorkingHeight = 345e3, MaxHeldEccentricity = 4.5e-4 },
        new("OneWeb", ["ONEWEB"], new(0.045, 0.6, 0.2)),
        new("Kuiper", ["KUIPER"], new(0.07, 0.6, 0.3)),
        new("Qianfan", ["QIANFAN"], new(0.06, 0.6, 0.3)),
        new("Hulianwang", ["HULIANWANG"], new(0.04, 0.6, 0.3)),
        new("space station", ["ISS (", "CSS (", "TIANHE"], new(0.01, 0.5, 0.1)) { LowestWorkingHeight = 320e3 },
    ];

    /// <summary>The fleet that a spacecraft's name puts it in, or null.</summary>
    public static Fleet? Of(string? name) => name is null
        ? null
        : Array.Find(All, fleet => fleet.Prefixes.Any(prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)));
}
