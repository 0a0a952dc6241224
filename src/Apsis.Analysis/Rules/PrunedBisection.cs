namespace Apsis.Analysis.Rules;

/// <summary>
/// Finds the least remedy for cases that are each propagated. A case that is down in time with one size is taken to be so with any
/// stronger, which spares most propagations. The utmost is tried only if all else fails, as it is the hardest to propagate.
/// </summary>
internal static class PrunedBisection
{
    /// <summary>The least size with which <paramref name="needed"/> of the draws are down in time; null if there is none.</summary>
    public static double? Least(RemedyRange range, IEnumerable<Draw> draws, int needed, Func<DecayCase, Draw, bool> isDown)
    {
        // Cases that are down at the missing end count for good, and those that are up at the meeting end are dropped.
        (List<Draw> open, double missing, double? meeting) = ([.. draws], range.None, null);
        while (Math.Abs((meeting ?? range.Utmost) - missing) > range.Tolerance)
        {
            double trial = (missing + (meeting ?? range.Utmost)) / 2;
            (List<Draw> down, List<Draw> up) = Sort(range.Apply(trial));
            if (down.Count >= needed)
            {
                meeting = trial;
                open.RemoveAll(up.Contains);
            }
            else
            {
                (missing, needed) = (trial, needed - down.Count);
                open.RemoveAll(down.Contains);
            }
        }

        return meeting ?? (Sort(range.Apply(range.Utmost)).Down.Count >= needed ? range.Utmost : null);

        // Stops as soon as the outcome is certain.
        (List<Draw> Down, List<Draw> Up) Sort(DecayCase decay)
        {
            (List<Draw> down, List<Draw> up) = ([], []);
            foreach (Draw draw in open.TakeWhile(_ => down.Count < needed && up.Count <= open.Count - needed))
            {
                (isDown(decay, draw) ? down : up).Add(draw);
            }

            return (down, up);
        }
    }
}
