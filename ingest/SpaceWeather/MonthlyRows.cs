namespace Apsis.Ingest.SpaceWeather;

/// <summary>Tells the months among the rows that CelesTrak marks as monthly from the days that it sometimes marks so too.</summary>
internal static class MonthlyRows
{
    private const int ShortestMonth = 28;

    /// <summary>The days, and the months, each dated on its first day.</summary>
    public static (List<CelestrakRow> Days, List<CelestrakRow> Months) Sort(List<CelestrakRow> daily, List<CelestrakRow> marked)
    {
        HashSet<int> markedDays = [.. marked.Select(row => row.Date.DayNumber)];
        HashSet<int> allDays = [.. markedDays, .. daily.Select(row => row.Date.DayNumber)];
        bool IsDay(CelestrakRow row)
        {
            int day = row.Date.DayNumber;
            return row.Date.Day == 1
                ? markedDays.Contains(day + 1) || (markedDays.Contains(day - 1) && row.Geomagnetic is not null)
                : allDays.Contains(day - 1) || Enumerable.Range(1, ShortestMonth - 1)
                    .Any(apart => markedDays.Contains(day - apart) || markedDays.Contains(day + apart));
        }

        return (
            [.. daily.Concat(marked.Where(IsDay)).DistinctBy(row => row.Date).OrderBy(row => row.Date)],
            [.. marked.Where(row => !IsDay(row)).Select(row => row with { Date = row.Date.AddDays(1 - row.Date.Day) })]);
    }
}
