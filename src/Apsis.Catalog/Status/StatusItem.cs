using Apsis.Catalog.Storage;

namespace Apsis.Catalog.Status;

/// <summary>One thing that a catalog holds or has done, and the days that it covers.</summary>
public sealed record StatusItem
{
    internal StatusItem(string name, DateOnly? first, DateOnly? last, long count, string? detail) =>
        (Name, First, Last, Count, Detail) = (name, first, last, count, detail);

    /// <summary>What it is, such as <c>f107</c> or <c>runs lifetime</c>.</summary>
    public string Name { get; }

    /// <summary>Its first day.</summary>
    public DateOnly? First { get; }

    /// <summary>Its last day, which its age counts from.</summary>
    public DateOnly? Last { get; }

    /// <summary>The number of its days, sets, issues or runs.</summary>
    public long Count { get; }

    /// <summary>Its gaps, or its last failure, in words.</summary>
    public string? Detail { get; internal init; }

    /// <summary>For a daily series, the days between its first and last that have no observation.</summary>
    public long? MissingDays { get; internal init; }

    /// <summary>Its latest date, if that lies in the future. Such rows are left out of <see cref="Last"/>.</summary>
    public DateOnly? FutureDate { get; internal init; }

    /// <summary>Whether its age tells if the nightly job is alive. Sunspots, forecasts and gravity models are old by nature.</summary>
    internal bool IsWatched { get; init; }

    /// <summary>Whether it is a download whose last attempt failed.</summary>
    internal bool HasFailed => Detail?.StartsWith("failed: ", StringComparison.Ordinal) == true;

    /// <summary>The item, given the latest date of all its rows, those of the future included.</summary>
    internal StatusItem Reaching(DateOnly? latest)
    {
        if (latest is not { } day || day == Last)
        {
            return this;
        }

        string remark = $"set aside: dates in the future, to {SqlText.Of(day)}";
        return this with { FutureDate = day, Detail = Detail is null ? remark : $"{Detail}; {remark}" };
    }

    internal int? AgeDays(DateTime now) => DateOnly.FromDateTime(now).DayNumber - Last?.DayNumber;

    internal bool IsStale(DateTime now, double maxDays) => IsWatched && !(AgeDays(now) <= maxDays);
}
