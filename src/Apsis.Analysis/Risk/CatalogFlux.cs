using Apsis.Analysis.Regions;
using static System.FormattableString;

namespace Apsis.Analysis.Risk;

/// <summary>The catalog's objects as two fluxes: of working satellites, which are taken to avoid collisions, and of the rest.</summary>
internal sealed class CatalogFlux
{
    /// <summary>With fewer objects than this in low orbit, a catalog is somebody's fleet and says nothing of the flux.</summary>
    public const int MinObjects = 1000;

    /// <summary>The public catalogue has had more objects than this in low orbit, working satellites aside, since 2007.</summary>
    private const int MinObjectsOfWholeCatalogue = 8000;

    /// <summary>An object with a lower apogee, in metres, has probably fallen if it was lost so long before the others were seen.</summary>
    private const double ShortLivedApogee = 500e3, LostDays = 90;

    private readonly int workingInLowOrbit, othersInLowOrbit;
    private readonly bool hasStatuses;
    private readonly DateTime date;

    private CatalogFlux(List<TrackedObject> objects, DateTime date)
    {
        ILookup<bool, TrackedObject> byWork = objects.ToLookup(tracked => tracked.IsWorking);
        this.date = date;
        Working = new(byWork[true].Select(tracked => tracked.Orbit));
        Others = new(byWork[false].Select(tracked => tracked.Orbit));
        workingInLowOrbit = byWork[true].Count(IsInLowOrbit);
        othersInLowOrbit = byWork[false].Count(IsInLowOrbit);
        hasStatuses = objects.Exists(tracked => tracked.Listed.IsWorking is not null);
        FileIds = [.. objects.Select(tracked => tracked.FileId).Union(objects.Select(tracked => tracked.ListedIn ?? tracked.FileId))];
    }

    public PopulationFlux Working { get; }

    public PopulationFlux Others { get; }

    /// <summary>The files that the orbits and the statuses are from.</summary>
    public IReadOnlyList<long> FileIds { get; }

    /// <summary>Whether it is plainly less than the public catalogue, so that its flux is too low.</summary>
    public bool IsPartial => othersInLowOrbit < MinObjectsOfWholeCatalogue;

    /// <summary>What a result rests on, as sentences.</summary>
    public IEnumerable<string> Notes
    {
        get
        {
            yield return Invariant($"The flux is that of the catalog's {othersInLowOrbit} objects in low orbit on {date:yyyy-MM-dd}, ")
                + Invariant($"held constant; {workingInLowOrbit} working satellites are counted apart.");
            if (IsPartial)
            {
                yield return "That is only part of the public catalogue, so the collision probability is too low: ingest the whole.";
            }

            if (!hasStatuses)
            {
                yield return "No object has a status, so only the large fleets are known to work (ingest CelesTrak's SATCAT to mend that).";
            }
        }
    }

    /// <summary>The flux of some objects, or null if they are too few.</summary>
    public static CatalogFlux? Of(IReadOnlyList<TrackedObject> objects)
    {
        DateTime[] epochs = [.. objects.Where(IsInLowOrbit).Select(tracked => tracked.Epoch).Order()];
        if (epochs.Length < MinObjects)
        {
            return null;
        }

        // The population is that of one date. Taking out later falls would thin the low shells, which fill again from above.
        DateTime date = epochs[epochs.Length / 2];
        bool IsGone(TrackedObject tracked) => tracked.Decay < DateOnly.FromDateTime(date)
            || (tracked.Orbit.ApogeeHeight < ShortLivedApogee && (date - tracked.Epoch).TotalDays > LostDays);
        var flux = new CatalogFlux([.. objects.Where(tracked => !IsGone(tracked))], date);
        return flux.othersInLowOrbit < MinObjects ? null : flux;
    }

    private static bool IsInLowOrbit(TrackedObject tracked) => tracked.Orbit.PerigeeHeight < ProtectedRegion.Leo.Highest;
}
