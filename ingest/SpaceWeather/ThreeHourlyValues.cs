using Apsis.Catalog.Sources;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>Gathers Kp and ap that come one interval at a time into days.</summary>
internal sealed class ThreeHourlyValues
{
    private readonly SortedDictionary<DateOnly, (double?[] Kp, double?[] Ap)> days = [];
    private readonly HashSet<DateOnly> provisional = [];

    public void Add(DateOnly date, double hour, double? kp, double? ap, bool definitive)
    {
        if (hour is < 0 or > 21 || hour % 3 != 0)
        {
            throw new BadRecordException(FormattableString.Invariant($"the hour is {hour}, which begins no three-hour interval."));
        }

        if (!days.TryGetValue(date, out var day))
        {
            days[date] = day = (new double?[8], new double?[8]);
        }

        (day.Kp[(int)hour / 3], day.Ap[(int)hour / 3]) = (kp, ap);
        if (!definitive)
        {
            provisional.Add(date);
        }
    }

    public void AddTo(FileContents contents)
    {
        foreach ((DateOnly date, (double?[] kp, double?[] ap)) in days)
        {
            contents.Geomagnetic.AddKnown(Indices.Day(date, null, kp, ap, !provisional.Contains(date)));
        }
    }
}
