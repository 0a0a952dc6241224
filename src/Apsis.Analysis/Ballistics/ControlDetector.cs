using Apsis.Dynamics.Time;
using static System.FormattableString;

namespace Apsis.Analysis.Ballistics;

/// <summary>Tells from a history what thrust is doing to an orbit now.</summary>
internal static class ControlDetector
{
    /// <summary>Only solid metal spheres have a lower Cd·A/m, in m²/kg.</summary>
    public const double MinSpacecraftCoefficient = 0.002;

    /// <summary>A manoeuvre within this many days marks a satellite as manoeuvring.</summary>
    public const double RecentDays = 90;

    /// <summary>Such spheres fly above this perigee height, and have no less than this Cd·A/m.</summary>
    private const double MinSpherePerigee = 700e3, MinSphereCoefficient = 0.001;

    /// <summary>Above this perigee height, drag is too faint for its absence to show thrust.</summary>
    private const double MaxHeldPerigee = 1000e3;

    /// <summary>The decay must fall short by this many times its noise.</summary>
    private const double NoiseSigmas = 2;

    /// <summary>A smaller descent, in metres, trims an orbit or avoids a collision.</summary>
    private const double MinLowering = 1000;

    /// <summary>
    /// A satellite that has sunk so many metres below where it last burned has let go. A known engine is trusted further.
    /// </summary>
    private const double LetGo = 3e3, LetGoWithEngine = 10e3;

    /// <summary>Once its last boost is no longer recent, so many times that boost are enough.</summary>
    private const double LetGoBoosts = 2;

    /// <summary>Whether some arcs lose too little height for a body that coasts.</summary>
    public static bool IsHeld(ArcMean mean, in TrackPoint now, ObjectProfile profile)
    {
        double lowest = profile.Fleet is not null ? profile.Prior.Low / 2
            : now.PerigeeHeight < MinSpherePerigee ? MinSpacecraftCoefficient
            : MinSphereCoefficient;
        return profile.MayHaveEngine && now.PerigeeHeight < MaxHeldPerigee && mean.Value + NoiseSigmas * mean.Noise < lowest;
    }

    /// <summary>The thrust that is at work, or null.</summary>
    /// <param name="manoeuvres">Newest first.</param>
    /// <param name="arcs">Newest first.</param>
    /// <param name="profile">What the object is.</param>
    public static Thrust? Find(IReadOnlyList<Manoeuvre> manoeuvres, IReadOnlyList<DecayArc> arcs, ObjectProfile profile)
    {
        TrackPoint now = arcs[0].Last;
        Manoeuvre? upkeep = manoeuvres.FirstOrDefault(manoeuvre => manoeuvre.Kind is ManoeuvreKind.Raise or ManoeuvreKind.Hold);
        Manoeuvre[] since = [.. manoeuvres.TakeWhile(manoeuvre => manoeuvre != upkeep && IsRecent(manoeuvre, now))];
        Manoeuvre[] descents = Array.FindAll(since, manoeuvre => manoeuvre.Kind == ManoeuvreKind.Lower);
        if (profile.MayHaveEngine && -descents.Sum(descent => descent.HeightChange) > MinLowering)
        {
            return Lowering(descents[0], [.. arcs.TakeWhile(arc => arc.Kind == ArcKind.Descent)]);
        }

        upkeep = Array.Find(since, manoeuvre => manoeuvre.Kind == ManoeuvreKind.PlaneChange) ?? upkeep;
        if (upkeep is null || !IsKeptUp(upkeep, now, profile))
        {
            return null;
        }

        bool isNew = profile.WasLaunchedWithin(ObjectProfile.ClimbDays, now.Time) && upkeep.Kind == ManoeuvreKind.Raise;
        return new(isNew ? OrbitControl.Climbing : OrbitControl.Holding, upkeep.Kind switch
        {
            ManoeuvreKind.Raise => Invariant($"It raised its orbit by {upkeep.End.ToUtc():yyyy-MM-dd}"),
            ManoeuvreKind.PlaneChange => Invariant($"It changed its plane by {upkeep.End.ToUtc():yyyy-MM-dd}"),
            _ => "It is holding its orbit",
        });
    }

    /// <summary>Whether a satellite is still about as high as it was kept, when it last burned to stay up.</summary>
    private static bool IsKeptUp(Manoeuvre upkeep, in TrackPoint now, ObjectProfile profile)
    {
        double sunk = upkeep.SemiMajorAxisBefore - now.SemiMajorAxis;
        return sunk < (profile.HasEngine ? LetGoWithEngine : LetGo)
            && (IsRecent(upkeep, now) || (upkeep.Kind == ManoeuvreKind.Raise && sunk < LetGoBoosts * upkeep.HeightChange && sunk > -LetGo));
    }

    private static bool IsRecent(Manoeuvre manoeuvre, in TrackPoint now) => now.Time - manoeuvre.End < RecentDays * Instant.SecondsPerDay;

    private static Thrust Lowering(Manoeuvre last, DecayArc[] ongoing) => ongoing.Length > 0 && ThrustDetector.IsSteady(ongoing)
        ? new(OrbitControl.Lowering, "It is being lowered by steady thrust")
        {
            DescentRate = ongoing[0].Loss / (ongoing[0].End - ongoing[0].Start),
        }
        : new(OrbitControl.Lowering, Invariant($"It lowered its orbit by {last.End.ToUtc():yyyy-MM-dd}"));
}
