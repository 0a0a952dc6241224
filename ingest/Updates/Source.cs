using static System.FormattableString;

namespace Apsis.Ingest.Updates;

internal enum SourceKind
{
    /// <summary>Any file that <c>ingest</c> reads.</summary>
    File,

    /// <summary>Space-Track's API, under its base address.</summary>
    SpaceTrack,
}

/// <summary>Something to download, and its publisher's rules.</summary>
internal sealed record Source(string Name, string Url)
{
    private const string Issue = "{issue}", Upload = "{upload}", Number = "{number}";

    /// <summary>How many months back an issue is looked for, and how many months after its own it may have been uploaded.</summary>
    private const int OldestIssue = 5, LatestUpload = 4;

    private readonly TimeSpan? timeout;

    public SourceKind Kind { get; init; }

    /// <summary>
    /// Asked instead of <see cref="Url"/> until something has been loaded: the whole history, where that has recent years.
    /// </summary>
    public string? FirstUrl { get; init; }

    public TimeSpan MinInterval { get; init; }

    /// <summary>Whether the publisher wants no retry and no redirect followed, and no further request once it has refused one.</summary>
    public bool StopOnRefusal { get; init; }

    public bool OnlyWithoutGravityModel { get; init; }

    public bool OnlyWithoutSpaceTrack { get; init; }

    /// <summary>For one attempt, to the last byte. Space-Track can take minutes over a query.</summary>
    public TimeSpan Timeout
    {
        get => timeout ?? TimeSpan.FromSeconds(Kind == SourceKind.SpaceTrack ? 900 : 120);
        init => timeout = value;
    }

    public int Retries { get; init; } = 2;

    public long MaxBytes { get; init; } = 200_000_000;

    /// <summary>How many batches of history Space-Track is asked for in a day.</summary>
    public int HistoryRequests { get; init; } = 10;

    /// <summary>The perigee height from which only the user's own satellites get their history.</summary>
    public double HistoryBelowKm { get; init; } = 600;

    public string Host => new Uri(Url).Authority;

    public bool IsLocal => new Uri(Url).IsLoopback;

    /// <summary>Whether the address has a place for the number of each of the user's own satellites.</summary>
    public bool IsByNumber => Url.Contains(Number, StringComparison.Ordinal);

    /// <summary>Whether every request counts against a limit, so that none is retried or redirected.</summary>
    public bool IsStrict => StopOnRefusal || IsByNumber || Kind == SourceKind.SpaceTrack;

    public Uri AddressOf(int number) => new(Url.Replace(Number, Invariant($"{number}")));

    /// <summary>
    /// The addresses to try, the likeliest first. There are several only for a monthly issue whose address has its month
    /// (<c>jan2026</c>) or the month of its upload (<c>2026/02</c>).
    /// </summary>
    public IEnumerable<Uri> Addresses(bool isFirst, DateTime now)
    {
        string url = isFirst && FirstUrl is not null ? FirstUrl : Url;
        var addresses =
            from age in Enumerable.Range(0, OldestIssue + 1)
            from delay in Enumerable.Range(0, Math.Min(age, LatestUpload) + 1).Append(-1)
            select url.Replace(Issue, Invariant($"{now.AddMonths(-age):MMMyyyy}").ToLowerInvariant())
                .Replace(Upload, Invariant($"{now.AddMonths(delay - age):yyyy/MM}"));
        return addresses.Distinct().Select(address => new Uri(address));
    }
}
