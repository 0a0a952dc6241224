namespace Apsis.Analysis.Ballistics;

/// <summary>Shortens the list of a satellite that burns every few days, which would otherwise be most of what a forecast stores.</summary>
internal static class RoutineBurns
{
    /// <summary>So many of the newest manoeuvres are always listed one by one.</summary>
    public const int KeptApart = 30;

    /// <summary>A burn that changes the height by fewer metres, and not the plane, is routine.</summary>
    private const double MaxRoutineChange = 1000;

    /// <summary>The manoeuvres, with each run of older routine ones summed as one hold. Both lists are newest first.</summary>
    public static List<Manoeuvre> Merge(IReadOnlyList<Manoeuvre> manoeuvres)
    {
        List<Manoeuvre> merged = [.. manoeuvres.Take(KeptApart)];
        for (int index = KeptApart; index < manoeuvres.Count; index++)
        {
            Manoeuvre older = manoeuvres[index];
            if (index > KeptApart && IsRoutine(older) && IsRoutine(manoeuvres[index - 1]))
            {
                merged[^1] = older with
                {
                    Kind = ManoeuvreKind.Hold,
                    End = merged[^1].End,
                    HeightChange = older.HeightChange + merged[^1].HeightChange,
                    DeltaV = older.DeltaV + merged[^1].DeltaV,
                };
            }
            else
            {
                merged.Add(older);
            }
        }

        return merged;
    }

    private static bool IsRoutine(Manoeuvre manoeuvre) =>
        manoeuvre.InclinationChange == 0 && (manoeuvre.Kind == ManoeuvreKind.Hold || Math.Abs(manoeuvre.HeightChange) < MaxRoutineChange);
}
