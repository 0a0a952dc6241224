using static System.FormattableString;

namespace Apsis.Ingest.Updates;

/// <summary>Something to download, and its publisher's rules.</summary>
internal sealed record Source(string Name, string Url)
{
    private const string Issue = "{issue}", Upload = "{upload}";

    /// <summary>How many months back an issue is looked for, and how many months after its own it may have been uploaded.</summary>
    private const int OldestIssue = 5, LatestUpload = 4;

    /// <summary>
    /// Asked instead of <see cref="Url"/> until something has been loaded: the whole history, where that has recent years.
    /// </summary>
    public string? FirstUrl { get; init; }

    public TimeSpan MinInterval { get; init; }

    /// <summary>Whether the publisher wants no retry and no redirect followed, and no further request once it has refused one.</summary>
    public bool StopOnRefusal { get; init; }

    public bool OnlyWithoutGravityModel { get; init; }

    /// <summary>For one attempt, to the last byte.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(120);

    public int Retries { get; init; } = 2;

    public long MaxBytes { get; init; } = 200_000_000;

    public string Host => new Uri(Url).Authority;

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
