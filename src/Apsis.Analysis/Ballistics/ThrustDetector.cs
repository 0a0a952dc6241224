using Apsis.Dynamics.Orbits;

namespace Apsis.Analysis.Ballistics;

/// <summary>Tells from a history whether a satellite is raising or holding its orbit.</summary>
internal static class ThrustDetector
{
    /// <summary>Only solid metal spheres have a lower Cd·A/m, in m²/kg.</summary>
    public const double MinSpacecraftCoefficient = 0.002;

    /// <summary>Such spheres fly above this perigee height, and have no less than this Cd·A/m.</summary>
    private const double MinSpherePerigee = 700e3, MinSphereCoefficient = 0.001;

    /// <summary>Above this perigee height, drag is too faint for its absence to show thrust.</summary>
    private const double MaxHeldPerigee = 1000e3;

    /// <summary>The decay must fall short by this many times its noise.</summary>
    private const double NoiseSigmas = 2;

    /// <summary>A boost within this many days marks a satellite as manoeuvring.</summary>
    private const double RecentDays = 90;

    /// <summary>The sets of a more eccentric orbit jump about without any burn.</summary>
    private const double MaxBoostEccentricity = 0.1;

    /// <summary>What shows that the satellite is under thrust, as a clause, or null.</summary>
    public static string? Find(RecentArcs arcs, ArcMean mean, double typical, in MeanElements orbit)
    {
        DecayArc? boost = arcs.All.FirstOrDefault(arc => arc.IsBoost && arcs.AgeDays(arc) < RecentDays);
        if (boost is not null && orbit.Eccentricity < MaxBoostEccentricity)
        {
            return FormattableString.Invariant($"It raised its orbit by {boost.End.ToUtc():yyyy-MM-dd}");
        }

        double highestLikely = arcs.Used.Any() ? mean.Value + NoiseSigmas * mean.Noise : typical;
        double lowestPossible = orbit.PerigeeHeight < MinSpherePerigee ? MinSpacecraftCoefficient : MinSphereCoefficient;
        return orbit.PerigeeHeight < MaxHeldPerigee && highestLikely < lowestPossible ? "It is holding its orbit" : null;
    }
}
