using Apsis.Analysis.Satellites;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Ballistics;

/// <summary>
/// Tells from one element set what thrust is doing: by the height, the drag term, the eccentricity and the time since launch.
/// </summary>
internal static class SingleSetControl
{
    /// <summary>Below this mean height drag is so plain that a negative drag term means thrust.</summary>
    private const double HighestPlainDrag = 600e3;

    /// <summary>Nothing is parked below this mean height, because an electric thruster cannot hold it there.</summary>
    private const double LowestParking = 260e3;

    /// <summary>A slower change of height, in m/s, may be one small burn among the days that the set was fitted to.</summary>
    private const double SteadyThrustRate = 150 / Instant.SecondsPerDay;

    /// <summary>For so many days after launch a spacecraft may wait in a low orbit of any shape.</summary>
    private const double CheckoutDays = 21, CheckoutPerigee = 350e3;

    /// <summary>A new member of a fleet that is below this mean height has yet to climb.</summary>
    private const double HighestParking = 450e3;

    /// <summary>The thrust that is at work, or null.</summary>
    public static Thrust? Find(in TrackPoint now, DragTerm? term, ObjectProfile profile)
    {
        if (!profile.MayHaveEngine)
        {
            return null;
        }

        double height = now.SemiMajorAxis - Earth.Radius;
        bool mayBeNew = profile.MayHaveBeenLaunchedWithin(ObjectProfile.ClimbDays, now.Time);
        if (term is { Value: < 0 } && (height < HighestPlainDrag || (term.IsClear && -term.LossRate > SteadyThrustRate)))
        {
            return new(mayBeNew ? OrbitControl.Climbing : OrbitControl.Holding, "Its orbit is rising");
        }

        if (term is not null && IsPoweredDescent(term, profile))
        {
            return new(OrbitControl.Lowering, $"Its B* is too large for the drag of {profile.Kind}, so it is being lowered by thrust")
            {
                DescentRate = term.LossRate,
            };
        }

        if (height < LowestParking && profile.HasEngine)
        {
            return null;
        }

        bool isInCheckout = profile.Type == ObjectType.Payload && profile.WasLaunchedWithin(CheckoutDays, now.Time);
        if (isInCheckout && now.PerigeeHeight < CheckoutPerigee)
        {
            return new(OrbitControl.Climbing, "It is newly launched, and is likely to climb");
        }

        return profile switch
        {
            { HasEngine: false } => null,
            { Fleet: null } => new(OrbitControl.Holding, "It is stated to be manoeuvrable, and may hold its orbit"),
            { Fleet: { } fleet } when HasLeftService(now, term, fleet, mayBeNew) => null,
            _ when mayBeNew && height < HighestParking => new(OrbitControl.Climbing, "It is newly launched, and is likely to climb"),
            _ => new(OrbitControl.Holding, $"A working {profile.Fleet.Name} holds its orbit"),
        };
    }

    private static bool IsPoweredDescent(DragTerm term, ObjectProfile profile) =>
        term.IsClear && term.Value > profile.Prior.Ceiling && term.LossRate > SteadyThrustRate && !profile.IsNamedAsSail
        && (profile.HasEngine || profile.IsListedAsWorking
            || (profile.Type == ObjectType.Payload && term.Value > ObjectProfile.MaxSailCoefficient));

    /// <summary>It decays as a coasting member does, and its orbit is one that no working member keeps.</summary>
    private static bool HasLeftService(in TrackPoint now, DragTerm? term, Fleet fleet, bool mayBeNew) =>
        term?.Value > fleet.Prior.Low
        && (now.Eccentricity > fleet.MaxHeldEccentricity || (!mayBeNew && now.SemiMajorAxis - Earth.Radius < fleet.LowestWorkingHeight));
}
