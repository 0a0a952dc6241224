using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;
using static System.FormattableString;

namespace Apsis.Ingest;

/// <summary>
/// Rejects or sets aside what a file states that cannot be true yet, so that it neither looks fresh nor outranks the truth.
/// </summary>
internal static class FutureRecords
{
    /// <summary>The date of issue of a monthly forecast is an estimate, which can lie a little ahead.</summary>
    private const int MaxDaysIssuedAhead = 31;

    /// <summary>Sets of high orbits are published with epochs some days ahead.</summary>
    private const int MaxDaysEpochAhead = 15;

    /// <summary>Rejects the observation that was read last, if its day has not come.</summary>
    public static void RejectLast(FileContents contents, DateTime now, int line, string text)
    {
        var today = DateOnly.FromDateTime(now);
        if ((contents.Flux is [.., var flux] && flux.Date > today)
            || (contents.Geomagnetic is [.., var geomagnetic] && geomagnetic.Date > today)
            || (contents.Sunspots is [.., var sunspots] && sunspots.Date > today)
            || (contents.Months is [.., var month] && month.Date > today)
            || (contents.Orientation is [.., { Predicted: false } orientation] && orientation.Date > today))
        {
            Reject(contents, today, line, text);
        }
    }

    /// <summary>Deals with what shows only once the whole file is read.</summary>
    public static void SetAside(InputFile file, FileContents contents)
    {
        if (file.Now == DateTime.MaxValue)
        {
            return;
        }

        Reject(contents, DateOnly.FromDateTime(file.Now), file.FirstData.Number, "");
        if (contents is { Kind: FileKind.Published, TypedSatellites: [] } && contents.Issued > file.Now.AddDays(MaxDaysIssuedAhead))
        {
            string issued = Invariant($"{contents.Issued:yyyy-MM-dd}");
            throw file.Refusal(null, $"its date of issue, {issued}, is in the future. Check the file and this computer's clock.");
        }

        IgnoreCreationDates(contents, file.Now.AddDays(1));
        if (contents.ElementSets.FindAll(set => set.Epoch > file.Now.AddDays(MaxDaysEpochAhead)) is [var first, ..] early)
        {
            contents.Notes.Add(
                Invariant($"element sets dated in the future: {early.Count}, such as {first.SatelliteId}'s of {first.Epoch:yyyy-MM-dd}. ")
                + "They are set aside until then, unless --as-of asks for them.");
        }
    }

    private static void Reject(FileContents contents, DateOnly today, int line, string text)
    {
        var days = new SortedSet<DateOnly>();
        bool IsFuture(DateOnly day)
        {
            if (day > today)
            {
                days.Add(day);
            }

            return day > today;
        }

        contents.Flux.RemoveAll(reading => IsFuture(reading.Date));
        contents.Geomagnetic.RemoveAll(day => IsFuture(day.Date));
        contents.Sunspots.RemoveAll(day => IsFuture(day.Date));
        contents.Months.RemoveAll(month => IsFuture(month.Date));
        contents.Orientation.RemoveAll(day => !day.Predicted && IsFuture(day.Date));
        foreach (DateOnly day in days)
        {
            contents.HasFutureRecords = true;
            contents.Rejections.Add(
                new(line, Invariant($"the observation is dated {day:O}, in the future. Check the date and this computer's clock."), text));
        }
    }

    private static void IgnoreCreationDates(FileContents contents, DateTime after)
    {
        int ignored = Replace(contents.ElementSets, set => set.Created > after, set => set with { Created = null })
            + Replace(contents.TypedSatellites, row => row.Created > after, row => row with { Created = null });
        if (ignored > 0)
        {
            contents.Notes.Add(Invariant($"records with a CREATION_DATE in the future: {ignored}. They rank as if they had none."));
        }
    }

    private static int Replace<T>(List<T> records, Predicate<T> isWrong, Func<T, T> mend)
    {
        int[] wrong = [.. Enumerable.Range(0, records.Count).Where(index => isWrong(records[index]))];
        Array.ForEach(wrong, index => records[index] = mend(records[index]));
        return wrong.Length;
    }
}
